//! A vertex's relatives: parent, children, ancestors and neighbours.

use super::{Path, Place, Turn};
use crate::number::big;
use num_bigint::BigUint;

impl Place {
    /// The vertex above. 1/1 has none.
    pub fn parent(&self) -> Option<Self> {
        let mut route = self.route();
        route.pop()?;
        Some(Self::from_route(self.tree(), route))
    }

    /// The vertices below, from left to right. 1/1 has only one in the S-tree.
    ///
    /// ```
    /// use rational_trees::Tree;
    ///
    /// let place = Tree::CalkinWilf.locate(&"2/3".parse()?)?;
    /// let children: Result<Vec<_>, _> = place.children().map(|child| child.fraction()).collect();
    /// assert_eq!(children?, ["2/5".parse()?, "5/3".parse()?]);
    /// # Ok::<(), rational_trees::Refusal>(())
    /// ```
    pub fn children(&self) -> impl Iterator<Item = Self> {
        let count = if self.path().is_some() { 2 } else { 1 };
        Turn::BOTH.into_iter().take(count).map(|turn| self.child(turn))
    }

    /// The vertex below on one side. Both turns lead from the S-tree's 1/1 to its only child.
    pub fn child(&self, turn: Turn) -> Self {
        Self::from_route(self.tree(), self.route().then(&Path::single(turn)))
    }

    /// The vertex of the path in this level, if the path reaches it. In its own level, a vertex is its own ancestor.
    pub fn ancestor(&self, level: &BigUint) -> Option<Self> {
        let root_level = big(self.tree().definition().root_level);
        (root_level <= *level && *level <= self.level()).then(|| self.at_depth(&(level - &root_level)))
    }

    pub(crate) fn at_depth(&self, depth: &BigUint) -> Self {
        Self::from_route(self.tree(), self.route().split(depth).0)
    }

    /// The lowest vertex on both paths. Places in different trees have none.
    pub fn common_ancestor(&self, other: &Self) -> Option<Self> {
        (self.tree() == other.tree()).then(|| self.parting_from(other))
    }

    /// The same, for a place in the same tree.
    pub(crate) fn parting_from(&self, other: &Self) -> Self {
        Self::from_route(self.tree(), self.route().common_start(&other.route()))
    }

    /// The previous (left) or next (right) vertex when the tree is read row by row.
    #[cfg(any(feature = "app", test))]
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
