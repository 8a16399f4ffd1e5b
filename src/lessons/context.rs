//! What a lesson is written about.

use super::Page;
use super::writing::fraction;
use crate::figure::Subject;
use crate::notation::write::Alphabet;
use crate::number::Fraction;
use crate::tree::{PerTree, Tree};
use crate::words::msg;
use std::sync::Arc;

pub struct Context<'a> {
    pub fraction: &'a Fraction,
    pub subjects: &'a PerTree<Arc<Subject>>,
    pub alphabet: Alphabet,
}

impl Context<'_> {
    pub fn subject(&self, tree: Tree) -> &Subject {
        &self.subjects[tree]
    }

    /// The same, after saying so if the tree has only the reciprocal.
    pub fn introduce(&self, tree: Tree, page: &mut Page) -> &Subject {
        let subject = self.subject(tree);
        if subject.is_reciprocal {
            page.say(msg!(using_reciprocal, own = self.written(), reciprocal = fraction(subject.fraction.pair())));
        }
        subject
    }

    /// The selection, as a lesson writes it.
    pub fn written(&self) -> String {
        fraction(self.fraction.pair())
    }
}
