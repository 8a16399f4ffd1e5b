//! What one tree's picture is about.

use crate::notation::write::{self, Alphabet};
use crate::number::Fraction;
use crate::tree::{Path, Place, Tree, Walker};

pub struct Subject {
    /// The vertex to light up: the selection, or its reciprocal if the tree lacks the selection.
    pub fraction: Fraction,
    pub is_reciprocal: bool,
    pub place: Place,
    pub route: Path,
    pub walker: Walker,
}

impl Subject {
    pub fn new(tree: Tree, selection: &Fraction) -> Self {
        let fraction = tree.stand_in(selection);
        let place = tree.locate_stand_in(&fraction);
        Self {
            is_reciprocal: fraction != *selection,
            route: place.route(),
            walker: Walker::at(tree, &fraction),
            place,
            fraction,
        }
    }

    pub fn tree(&self) -> Tree {
        self.place.tree()
    }

    pub fn level(&self) -> String {
        write::number(&self.place.level(), 20)
    }

    /// "level 7, position 15".
    pub fn address(&self) -> String {
        format!("level {}, position {}", self.level(), write::position(&self.place))
    }

    /// The path with its prefix, in about `most` characters.
    pub fn path(&self, alphabet: Alphabet, most: usize) -> Option<String> {
        self.place.path().map(|path| write::path(self.tree(), path, alphabet, most))
    }

    /// Says that the picture shows a reciprocal, if it does.
    pub fn caveat(&self) -> Option<String> {
        self.is_reciprocal.then(|| {
            format!("Holds only (0, 1]. Showing the reciprocal, {}.", write::fraction(self.fraction.pair(), 8))
        })
    }
}
