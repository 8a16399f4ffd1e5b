//! The ten lessons. Each is a pure function from the selection and the reader's progress to a [`Page`].

mod addable;
mod calculator;
mod countable;
mod families;
mod fibonacci;
mod growth;
mod linking_loop;
mod locate;
mod markup;
mod matrices;
mod page;
mod s_to_sc;

pub use page::{Action, Block, Page};

use super::selection::Selection;
use super::settings::LESSON_IDS;
use crate::figure::Subject;
use crate::notation::write::Alphabet;
use crate::number::Fraction;
use crate::topics::calculator::Key;
use crate::tree::Tree;

pub struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    /// The trees that it is mainly about, which come first on a phone.
    pub trees: &'static [Tree],
    /// The fraction that the texts in its fields select, if they select one.
    pub selects: fn(&[String]) -> Option<Fraction>,
    write: fn(&Context, &mut Page),
}

/// In the order of [`LESSON_IDS`].
pub static LESSONS: [Lesson; LESSON_IDS.len()] = [
    countable::LESSON,
    growth::LESSON,
    locate::LESSON,
    linking_loop::LESSON,
    s_to_sc::LESSON,
    addable::LESSON,
    families::LESSON,
    matrices::LESSON,
    fibonacci::LESSON,
    calculator::LESSON,
];

/// What the reader has done in the open lesson.
#[derive(Clone, Default)]
pub struct Progress {
    pub step: usize,
    pub choice: usize,
    pub fields: Vec<String>,
    /// The selection when the fields were last typed in, or the one that they made.
    pub typed_for: Option<Fraction>,
    pub keys: Vec<Key>,
    pub is_playing: bool,
    /// Counts presses of Play, so that an earlier one's timer stops.
    pub plays: u32,
}

impl Progress {
    pub fn follow(&mut self, selection: &Fraction) {
        (self.step, self.is_playing) = (0, false);
        self.typed_for.take_if(|typed_for| typed_for != selection);
    }
}

struct Context<'a> {
    selection: &'a Selection,
    fraction: &'a Fraction,
    progress: &'a Progress,
    alphabet: Alphabet,
}

impl Context<'_> {
    fn subject(&self, tree: Tree) -> &Subject {
        self.selection.subject(tree)
    }

    /// The S-tree's vertex, after saying so if it is the reciprocal.
    fn in_s_tree(&self, page: &mut Page) -> &Subject {
        let subject = self.subject(Tree::S);
        if subject.is_reciprocal {
            let (own, shown) = (page::f(self.fraction.pair()), page::f(subject.fraction.pair()));
            page.say(&format!("{own} is above 1, so it is not in the S-tree. We use its reciprocal, {shown}."));
        }
        subject
    }
}

/// Two fields that hold whole numbers.
fn two_numbers(fields: &[String]) -> Option<[num_bigint::BigUint; 2]> {
    let [first, second] = fields else { return None };
    Some([crate::notation::read::read_whole(first).ok()?, crate::notation::read::read_whole(second).ok()?])
}

pub fn page(lesson: usize, selection: &Selection, progress: &Progress, alphabet: Alphabet) -> Page {
    let mut page = Page::new(&LESSONS[lesson], progress.step);
    (LESSONS[lesson].write)(&Context { selection, fraction: &selection.fraction, progress, alphabet }, &mut page);
    page
}

#[cfg(test)]
mod tests;
