//! Scenes as files. No text of the user's reaches them: only numbers, and our own words.

pub mod forest;
pub mod svg;

use super::{Scene, Subject};
use crate::notation::write::{self, Alphabet};
use crate::words::{Text, msg};

/// One tree of a figure, with the lines that stand above it.
#[derive(Clone)]
pub struct Plate {
    pub scene: Scene,
    pub lines: Vec<Text>,
}

impl Plate {
    pub fn new(subject: &Subject, scene: Scene, alphabet: Alphabet) -> Self {
        let place =
            msg!(fraction_at, fraction = write::fraction(subject.fraction.pair(), 12), address = subject.address());
        let path = subject.path(alphabet, 36).map(|path| msg!(path_is, path));
        Self { scene, lines: [Some(place), path, subject.caveat()].into_iter().flatten().collect() }
    }
}
