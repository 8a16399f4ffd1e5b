//! The fractions whose paths are drawn in one tree.

use super::{Role, Subject};
use crate::tree::Tree;
use num_bigint::BigUint;

pub struct Cast<'a> {
    pub tree: Tree,
    /// The selection, unless it is hidden.
    pub lit: Option<&'a Subject>,
    pub marks: Vec<&'a Subject>,
}

impl<'a> Cast<'a> {
    /// The lit one comes last, so that it is drawn over the others.
    pub fn subjects(&self) -> impl Iterator<Item = &'a Subject> {
        self.marks.iter().copied().chain(self.lit)
    }

    /// How far a subject's path goes with the selection's.
    pub fn lit_depth(&self, subject: &Subject) -> Option<BigUint> {
        self.lit.map(|lit| lit.shared_depth(subject))
    }

    /// The role of the vertex at `depth` of a path that goes with the selection's as far as `lit_depth`.
    pub fn role(&self, depth: &BigUint, lit_depth: Option<&BigUint>) -> Role {
        match self.lit.filter(|_| lit_depth.is_some_and(|lit_depth| depth <= lit_depth)) {
            Some(lit) if lit.place.depth() == depth => Role::Selected,
            Some(_) => Role::OnPath,
            None => Role::OnTrail,
        }
    }
}
