//! One value for each tree.

use super::Tree;
use std::ops::{Index, IndexMut};

#[derive(Clone, Default, PartialEq)]
pub struct PerTree<T>([T; Tree::ALL.len()]);

impl<T> PerTree<T> {
    pub fn new(value: impl FnMut(Tree) -> T) -> Self {
        Self(Tree::ALL.map(value))
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.0.iter()
    }
}

impl<T> Index<Tree> for PerTree<T> {
    type Output = T;

    fn index(&self, tree: Tree) -> &T {
        &self.0[tree as usize]
    }
}

impl<T> IndexMut<Tree> for PerTree<T> {
    fn index_mut(&mut self, tree: Tree) -> &mut T {
        &mut self.0[tree as usize]
    }
}
