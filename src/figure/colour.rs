//! The themes, and each tree's colour, for the page and for saved figures.

use crate::listed::listed;
use crate::tree::Tree;

listed! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Theme {
        Auto,
        Light,
        Dark,
        /// Black on white.
        Print,
    }
}

impl Theme {
    pub fn id(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Light => "light",
            Self::Dark => "dark",
            Self::Print => "print",
        }
    }
}

/// In hexadecimal. The trees' colours stay apart under the three kinds of colour blindness; a browser test checks that.
pub struct Colour {
    pub on_light: &'static str,
    pub on_dark: &'static str,
}

pub fn colour(tree: Tree) -> Colour {
    match tree {
        Tree::SternBrocot => Colour { on_light: "1d56d8", on_dark: "6f9bff" },
        Tree::Sc => Colour { on_light: "701a5e", on_dark: "e57fa8" },
        Tree::S => Colour { on_light: "b84e00", on_dark: "ffc857" },
        Tree::CalkinWilf => Colour { on_light: "0b7a5a", on_dark: "9cf5e0" },
    }
}
