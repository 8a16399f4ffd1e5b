//! A question's tree. While the question is open it shows only its top, and where the reader has been.

use super::answer::Answer;
use super::question::Given;
use super::{Kind, Question, Round};
use crate::figure::annotations::{Hidden, locate_marks};
use crate::figure::export::{Order, Sheet};
use crate::figure::rows::Rows;
use crate::figure::{Cast, Role, Scene, Subject, Theme, overview};
use crate::notation::write::Alphabet;
use crate::number::{Fraction, Pair, big};
use crate::words::Words;

const WIDTH: i32 = 330;
/// Enough to recall the rule by, and above every answer.
const CROWN_DEPTH: usize = 2;
/// In millimetres.
const PAPER_WIDTH: i32 = 60;

fn fractions(pairs: &[Pair]) -> Vec<Fraction> {
    pairs.iter().filter_map(|pair| Fraction::from_pair(pair).ok()).collect()
}

impl Round {
    pub fn scene(&self, alphabet: Alphabet, words: Words) -> Option<Scene> {
        let (question, sitting) = self.question().zip(self.sitting.as_ref())?;
        let (tree, is_open) = (question.tree(), self.is_open());
        let stand = if is_open { sitting.stand.fraction().ok()? } else { question.fraction.clone() };
        let mut marked = sitting.response.as_ref().map_or(Vec::new(), |response| response.shown.clone());
        if let (false, Given::Ends(ends)) = (is_open, &question.given) {
            marked.extend_from_slice(ends);
        }
        let (lit, marks) = (Subject::new(tree, &stand), locate_marks(tree, &marked));
        let children = match Answer::about(Kind::Children, &lit.place, &stand) {
            Answer::Children(children) => children.to_vec(),
            _ => Vec::new(),
        };
        let casts = [Cast { tree, lit: Some(&lit), marks: marks.iter().collect() }];
        let depth = if is_open && question.kind == Kind::Reach { 0 } else { CROWN_DEPTH };
        let has_children = is_open || question.kind == Kind::Children;
        let mut scene =
            overview::lay_out(&casts[0], &Rows::unfolded(&casts, WIDTH, depth, has_children), alphabet, words);

        let rings: Vec<&Pair> = marked.iter().map(Fraction::pair).collect();
        let mut blanks = if is_open && matches!(question.kind, Kind::Children | Kind::Reach) {
            fractions(&children)
        } else {
            Vec::new()
        };
        blanks.retain(|blank| !marked.contains(blank));
        scene.annotate(&rings, &blanks, Hidden::default());
        if is_open {
            // A sibling of the path might be the answer.
            let crown_size = scene.crown_size;
            scene.keep_only(&|index, vertex| {
                index < crown_size || vertex.role != Role::Plain || children.contains(&vertex.value)
            });
        }
        Some(scene)
    }
}

impl Question {
    /// A tree with blanks to fill in, for the kinds that have one on paper.
    pub(super) fn on_paper(&self, alphabet: Alphabet, words: Words) -> Option<Sheet> {
        let tree = self.tree();
        let (ends, blanks) = match (self.right_answer(), &self.given) {
            (Answer::Children(children), _) => (fractions(&children), fractions(&children)),
            (Answer::Fraction(_), Given::Path(_)) => (vec![self.fraction.clone()], fractions(&self.walk()[2..])),
            _ => return None,
        };
        let marks = locate_marks(tree, &ends);
        let order = Order {
            casts: vec![Cast { tree, lit: None, marks: marks.iter().collect() }],
            depth: 1,
            alphabet,
            words,
            theme: Theme::Print,
            blanks: &blanks,
            hidden: Hidden { caption: true, ..Hidden::default() },
            rings: Vec::new(),
            pinned: (0..self.walk().len()).map(big).collect(),
            caveats: Vec::new(),
            width: Some(PAPER_WIDTH),
        };
        order.lay_out().ok()
    }
}
