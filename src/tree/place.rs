//! A vertex's address in one tree: its path, level, position and rank.

use super::{Path, Tree, Turn};
use crate::number::{Fraction, big, small};
use crate::refusal::{Code, Result};
use crate::words::msg;
use num_bigint::BigUint;

/// Below this depth a position has too many digits to be worth writing out.
pub const MAX_NUMBERED_DEPTH: usize = 4096;

/// Where a vertex is in one tree.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    tree: Tree,
    path: Option<Path>,
    depth: BigUint,
}

impl Place {
    pub(crate) fn new(tree: Tree, path: Option<Path>) -> Self {
        let depth = path.as_ref().map_or(BigUint::ZERO, |path| path.length() + u32::from(tree.has_stem()));
        Self { tree, path, depth }
    }

    pub(crate) fn at(tree: Tree, level: &BigUint, position: &BigUint) -> Result<Self> {
        let root_level = big(tree.definition().root_level);
        if *level < root_level {
            return Err(Code::NotInTree.because(msg!(level_zero)));
        }
        let depth = level - &root_level;
        let stem = big(usize::from(tree.has_stem()));
        let length = if depth < stem { BigUint::ZERO } else { &depth - &stem };
        let index = (*position != BigUint::ZERO).then(|| position - 1u32);
        let Some(index) = index.filter(|index| BigUint::from(index.bits()) <= length) else {
            let last = match small(&length) {
                Some(length @ ..=20) => (1 << length).to_string(),
                _ => format!("2^{length}"),
            };
            return Err(Code::NotInTree.because(msg!(position_out_of_range, level, tree = tree.name(), last)));
        };
        let zeros = Path::of(Turn::Left, &(&length - &BigUint::from(index.bits())));
        Ok(Self::new(tree, (depth >= stem).then(|| zeros.then(&Path::from_binary(&index, index.bits())))))
    }

    /// The place that these turns reach from 1/1, counting the S-tree's stem as a left turn.
    pub(crate) fn from_route(tree: Tree, route: Path) -> Self {
        let path = if tree.has_stem() { route.first().map(|_| route.split(&BigUint::ONE).1) } else { Some(route) };
        Self::new(tree, path)
    }

    /// One turn for each edge from 1/1: the path, with the S-tree's stem in front as a left turn.
    pub(crate) fn route(&self) -> Path {
        let stem = Path::of(Turn::Left, &big(usize::from(self.tree.has_stem())));
        self.path.as_ref().map_or_else(Path::default, |path| stem.then(path))
    }

    /// The tree that it is in.
    pub fn tree(&self) -> Tree {
        self.tree
    }

    /// The number of edges from 1/1.
    pub fn depth(&self) -> &BigUint {
        &self.depth
    }

    /// The path. Only 1/1 in the S-tree has none, since paths there start at 1/2.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_ref()
    }

    /// The paper's row number: 1/1 is in level 0 of the S-tree and Calkin–Wilf, and in level 1 of the others.
    pub fn level(&self) -> BigUint {
        &self.depth + &big(self.tree.definition().root_level)
    }

    /// The place in the level, from the left, from 1. `None` past depth 4,096.
    pub fn position(&self) -> Option<BigUint> {
        (self.depth <= big(MAX_NUMBERED_DEPTH))
            .then(|| self.path.as_ref().map_or(BigUint::ZERO, Path::to_binary) + 1u32)
    }

    /// The place when the tree is read row by row, with 1/1 as 1. `None` past depth 4,096.
    pub fn rank(&self) -> Option<BigUint> {
        let position = self.position()?;
        let above = match &self.path {
            Some(path) => (BigUint::ONE << small(&path.length())?) - u32::from(!self.tree.has_stem()),
            None => BigUint::ZERO,
        };
        Some(above + &position)
    }

    /// The fraction that is here.
    ///
    /// # Errors
    ///
    /// [`Code::TooLarge`] if it has more than 100,000 digits, as a child of a fraction near the limit may.
    pub fn fraction(&self) -> Result<Fraction> {
        self.path.as_ref().map_or_else(|| Ok(Fraction::one()), |path| self.tree.follow(path))
    }
}
