//! How a setting's value is read and written.

use crate::tree::Tree;
use crate::words::{Text, msg};
use std::ops::Deref;
use std::sync::Arc;

pub trait Value: Sized {
    fn parse(text: &str) -> Option<Self>;

    fn write(&self) -> String;

    /// What it must be, for the notice about a bad one.
    fn wanted() -> Text;
}

/// The text of a number. Whether it can be read is found out later, since that may be slow.
impl Value for Arc<str> {
    fn parse(text: &str) -> Option<Self> {
        Some(text.into())
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn wanted() -> Text {
        msg!(wanted_number)
    }
}

impl Value for Option<usize> {
    fn parse(text: &str) -> Option<Self> {
        text.parse().ok().map(Some)
    }

    fn write(&self) -> String {
        self.map(|number| number.to_string()).unwrap_or_default()
    }

    fn wanted() -> Text {
        msg!(wanted_whole_number)
    }
}

/// At least one tree, and none twice.
#[derive(Clone, Debug, PartialEq)]
pub struct TreeList(Vec<Tree>);

impl TreeList {
    pub fn all() -> Self {
        Self(Tree::ALL.to_vec())
    }

    /// The last tree stays. One that comes back takes its place in the loop's order.
    pub fn toggle(&mut self, tree: Tree) {
        if !self.contains(&tree) {
            let earlier = self.iter().take_while(|&&other| (other as usize) < tree as usize).count();
            self.0.insert(earlier, tree);
        } else if self.len() > 1 {
            self.0.retain(|&other| other != tree);
        }
    }
}

impl Deref for TreeList {
    type Target = [Tree];

    fn deref(&self) -> &[Tree] {
        &self.0
    }
}

impl Value for TreeList {
    fn parse(text: &str) -> Option<Self> {
        let mut trees = Vec::new();
        for id in text.split(',') {
            let tree = id.trim().parse().ok()?;
            if !trees.contains(&tree) {
                trees.push(tree);
            }
        }
        Some(Self(trees))
    }

    fn write(&self) -> String {
        self.iter().map(|tree| tree.id()).collect::<Vec<_>>().join(",")
    }

    fn wanted() -> Text {
        msg!(wanted_list, values = Tree::ids())
    }
}
