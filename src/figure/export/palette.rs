//! A figure's colours, in hexadecimal. They follow `style/colours.css`.

use crate::figure::{Theme, colour};
use crate::tree::Tree;

pub struct Palette {
    pub paper: &'static str,
    pub ink: &'static str,
    pub soft: &'static str,
    pub edge: &'static str,
    pub marker: &'static str,
}

impl Theme {
    pub(super) fn palette(self) -> Palette {
        match self {
            Self::Auto | Self::Light => {
                Palette { paper: "ffffff", ink: "1c2333", soft: "525c70", edge: "8a94a8", marker: "ffe79a" }
            }
            Self::Dark => Palette { paper: "1c212c", ink: "e9ecf3", soft: "aab3c5", edge: "717c94", marker: "5a4a10" },
            Self::Print => Palette { paper: "ffffff", ink: "000000", soft: "000000", edge: "666666", marker: "dddddd" },
        }
    }

    pub(super) fn tint(self, tree: Tree) -> &'static str {
        match self {
            Self::Auto | Self::Light => colour(tree).on_light,
            Self::Dark => colour(tree).on_dark,
            Self::Print => self.palette().ink,
        }
    }
}
