//! The lessons. Each is a value that writes a [`Page`] about the selection, and whose buttons carry its next value.

mod context;
pub mod markup;
mod mathml;
mod page;
mod writing;

pub use context::Context;
pub use page::{Block, Effect, Field, InTree, Offer, Page, Steps};

use crate::number::Fraction;
use crate::tree::Tree;
use crate::words::Text;
use std::sync::Arc;

macro_rules! course {
    ($($id:literal => $module:ident,)+) => {
        $(mod $module;)+

        // Two lists, so that reading an address does not need the lessons' code, which loads later.
        const IDS: &[&str] = &[$($id),+];
        const ABOUT: &[About] = &[$($module::ABOUT),+];
    };
}

course! {
    "countable" => countable,
    "growth" => growth,
    "locate" => locate,
    "loop" => linking_loop,
    "s-to-sc" => s_to_sc,
    "addable" => addable,
    "families" => families,
    "matrices" => matrices,
    "fibonacci" => fibonacci,
    "calculator" => calculator,
}

/// What is known of a lesson before it is opened.
pub struct About {
    pub title: fn() -> Text,
    pub summary: fn() -> Text,
    /// The trees that it is mainly about, which come first on a phone.
    pub trees: &'static [Tree],
    pub start: fn() -> Arc<dyn Lesson>,
}

/// A lesson, with whatever the reader has done in it.
pub trait Lesson: Send + Sync {
    fn write(&self, context: &Context, page: &mut Page);

    /// What follows when its fields come to hold these texts. Only a lesson with fields needs this.
    fn edited(&self, _texts: Vec<String>, _selected: &Fraction) -> Option<Edited> {
        None
    }
}

pub struct Edited {
    pub lesson: Arc<dyn Lesson>,
    pub selects: Option<Fraction>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LessonId(usize);

impl LessonId {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..IDS.len()).map(Self)
    }

    /// Its name in an address.
    pub fn name(self) -> &'static str {
        IDS[self.0]
    }

    /// Its place in the course, from 1.
    pub fn number(self) -> usize {
        self.0 + 1
    }

    pub fn about(self) -> &'static About {
        &ABOUT[self.0]
    }
}

#[cfg(test)]
mod tests;
