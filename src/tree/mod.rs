//! The four trees: their rules, where a fraction is, and what is at a place.

mod calkin_wilf;
pub mod family;
pub mod link;
mod path;
#[cfg(any(feature = "app", test))]
mod per_tree;
mod place;
pub mod powers;
mod s_tree;
mod sc_tree;
mod stern_brocot;
mod walker;

pub use path::{Path, Run, Turn};
#[cfg(any(feature = "app", test))]
pub use per_tree::PerTree;
pub use place::{MAX_NUMBERED_DEPTH, Place};
pub use walker::Walker;

use crate::listed::listed;
use crate::number::{Fraction, big};
use crate::refusal::{Code, Result};
use crate::words::{Text, msg};
use num_bigint::BigUint;

listed! {
    /// One of the four trees. It displays as its id, `sb`, `sc`, `s` or `cw`, and is parsed from that.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Tree {
        /// Each vertex is the mediant of its two bounds.
        SternBrocot,
        /// The vertex `l ⊕ r` has children with the addends `(l, l⊕r)` and `(r, l⊕r)`.
        Sc,
        /// `m/n` has the children `m/(m+n)` and `n/(m+n)`. It holds only the fractions up to 1.
        S,
        /// `a/b` has the children `a/(a+b)` and `(a+b)/b`.
        CalkinWilf,
    }
}

/// Everything that sets one tree apart. Each tree's file holds its own.
pub struct Definition {
    pub id: &'static str,
    pub name: fn() -> Text,
    /// The paper's number for the row of 1/1.
    pub root_level: usize,
    /// Whether 1/1 has one child only, so that paths start at 1/2.
    pub has_stem: bool,
    /// The two pseudo-fractions whose mediant is 1/1, in a tree that grows by mediants.
    pub addends: Option<[(usize, usize); 2]>,
    /// A left turn always takes `(x, y)` to `(x, x+y)`. A right turn gives `(y, x+y)` if this is set, else `(x+y, y)`.
    pub right_turn_swaps: bool,
    /// The locating theorem, for a fraction that has a path in this tree.
    pub path: fn(&Fraction) -> Path,
}

impl Tree {
    pub(crate) fn definition(self) -> &'static Definition {
        match self {
            Self::SternBrocot => &stern_brocot::DEFINITION,
            Self::Sc => &sc_tree::DEFINITION,
            Self::S => &s_tree::DEFINITION,
            Self::CalkinWilf => &calkin_wilf::DEFINITION,
        }
    }

    pub(crate) fn id(self) -> &'static str {
        self.definition().id
    }

    pub(crate) fn name(self) -> Text {
        (self.definition().name)()
    }

    pub(crate) fn has_stem(self) -> bool {
        self.definition().has_stem
    }

    /// All the ids, for a message.
    pub(crate) fn ids() -> String {
        Self::ALL.map(Self::id).join(", ")
    }

    pub(crate) fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tree| tree.id().eq_ignore_ascii_case(id))
    }

    /// The fraction, or its reciprocal if only that is in this tree.
    pub(crate) fn stand_in(self, fraction: &Fraction) -> Fraction {
        if self.has_stem() { fraction.at_most_one() } else { fraction.clone() }
    }

    /// Where `fraction` is. The S-tree refuses a fraction above 1.
    ///
    /// ```
    /// use rational_trees::Tree;
    ///
    /// let place = Tree::S.locate(&"328/853".parse()?)?;
    /// assert_eq!(place.level(), 70u32.into());
    /// assert_eq!(place.position(), Some(63u32.into()));
    /// # Ok::<(), rational_trees::Refusal>(())
    /// ```
    pub fn locate(self, fraction: &Fraction) -> Result<Place> {
        if self.has_stem() && fraction.is_above_one() {
            return Err(Code::NotInTree.because(msg!(above_one)));
        }
        Ok(self.locate_stand_in(fraction))
    }

    pub(crate) fn locate_stand_in(self, fraction: &Fraction) -> Place {
        let has_path = !(self.has_stem() && fraction.is_one());
        Place::new(self, has_path.then(|| (self.definition().path)(&self.stand_in(fraction))))
    }

    /// The fraction at the end of `path`. In the S-tree the empty path is 1/2.
    ///
    /// ```
    /// use rational_trees::{Path, Tree, Turn};
    ///
    /// let mut path = Path::default();
    /// path.push(Turn::Left, &999_999_999u32.into());
    /// assert_eq!(Tree::SternBrocot.follow(&path)?.to_string(), "1/1000000000");
    /// # Ok::<(), rational_trees::Refusal>(())
    /// ```
    pub fn follow(self, path: &Path) -> Result<Fraction> {
        stern_brocot::fraction(&link::to_stern_brocot(self, path)?)
    }

    /// The fraction at a level and a position in it, counted from the left from 1.
    pub fn vertex_at(self, level: &BigUint, position: &BigUint) -> Result<Fraction> {
        Place::at(self, level, position)?.fraction()
    }

    /// The fraction of this rank, when the tree is read row by row with 1/1 as 1.
    pub fn nth(self, rank: &BigUint) -> Result<Fraction> {
        if *rank == BigUint::ZERO {
            return Err(Code::NotInTree.because(msg!(rank_zero)));
        }
        // Apart from a stem, a rank in binary is 1 followed by the path.
        let marked = rank - &big(usize::from(self.has_stem()));
        let path = marked.bits().checked_sub(1).map(|length| Path::from_binary(&marked, length));
        Place::new(self, path).fraction()
    }
}

#[cfg(test)]
mod tests;
