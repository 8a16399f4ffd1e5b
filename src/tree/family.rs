//! A vertex's relatives: parent, children, ancestors, neighbours and addends.

use super::{Path, Place, Turn};
use crate::number::{Fraction, Pair, big};
use num_bigint::BigUint;

impl Place {
    pub(crate) fn parent(&self) -> Option<Self> {
        let mut route = self.route();
        route.pop()?;
        Some(Self::from_route(self.tree(), route))
    }

    /// Both turns lead from the S-tree's 1/1 to its only child.
    pub(crate) fn child(&self, turn: Turn) -> Self {
        Self::from_route(self.tree(), self.route().then(&Path::single(turn)))
    }

    /// The vertex of the path in this level, if the path reaches it.
    pub(crate) fn ancestor(&self, level: &BigUint) -> Option<Self> {
        let root_level = big(self.tree().definition().root_level);
        (root_level <= *level && *level <= self.level()).then(|| self.at_depth(&(level - &root_level)))
    }

    pub(crate) fn at_depth(&self, depth: &BigUint) -> Self {
        Self::from_route(self.tree(), self.route().split(depth).0)
    }

    pub(crate) fn common_ancestor(&self, other: &Self) -> Self {
        Self::from_route(self.tree(), self.route().common_start(&other.route()))
    }

    /// The previous (left) or next (right) vertex when the tree is read row by row.
    pub(crate) fn in_reading_order(&self, direction: Turn) -> Option<Self> {
        let path = self.path().and_then(|path| path.beside(direction));
        if path.is_some() {
            return Some(Self::new(self.tree(), path));
        }
        let depth = match direction {
            Turn::Right => self.depth() + 1u32,
            Turn::Left if *self.depth() == BigUint::ZERO => return None,
            Turn::Left => self.depth() - 1u32,
        };
        Some(Self::from_route(self.tree(), Path::of(direction.other(), &depth)))
    }
}

/// The two fractions whose mediant this is: first the older, which is its last
/// convergent but one, then its parent in Stern–Brocot and the SC-tree.
pub fn addends(fraction: &Fraction) -> [Pair; 2] {
    let older = fraction.previous_convergent().clone();
    let parent = Pair { p: fraction.numerator() - &older.p, q: fraction.denominator() - &older.q };
    [older, parent]
}

/// The addends, with the lower first.
pub fn bounds(fraction: &Fraction) -> [Pair; 2] {
    let mut bounds = addends(fraction);
    // Convergents fall on alternate sides, starting from 1/0.
    if fraction.terms().len() % 2 == 1 {
        bounds.reverse();
    }
    bounds
}
