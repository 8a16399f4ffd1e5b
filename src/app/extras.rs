//! The parts that a first look at the trees does not need: lessons, tools, sharing and the number line.
//!
//! Everything reaches them through [`Extras`]. So with the `split` feature, whatever only they
//! use goes into a second wasm file, which `index.html` fetches when it is first wanted.

use super::explorer::OpenLesson;
use super::lessons::{self, Page, Progress};
use super::selection::Selection;
use super::state::State;
use super::tools::{self, Tool};
use super::{lesson_pane, share};
use crate::figure::{Drawing, Size, Subject, number_line};
use crate::notation::write::Alphabet;
use leptos::prelude::AnyView;

pub struct Extras {
    pub lesson_page: fn(usize, &Selection, &Progress, Alphabet) -> Page,
    pub lesson_pane: fn(State, OpenLesson) -> AnyView,
    pub tool_pane: fn(State, Tool) -> AnyView,
    pub share_dialog: fn(State) -> AnyView,
    pub number_line: fn(&Subject, Size, bool) -> Option<Drawing>,
}

static EXTRAS: Extras = Extras {
    lesson_page: lessons::page,
    lesson_pane: lesson_pane::pane,
    tool_pane: tools::pane,
    share_dialog: share::dialog,
    number_line: number_line::draw,
};

impl State {
    #[cfg(not(feature = "split"))]
    pub fn extras(self) -> Option<&'static Extras> {
        Some(&EXTRAS)
    }

    /// `None` until they have arrived, and then whatever asked is drawn again.
    #[cfg(feature = "split")]
    pub fn extras(self) -> Option<&'static Extras> {
        use leptos::prelude::*;
        use wasm_split_helpers::{SplitLoaderError, wasm_split};

        #[wasm_split(extras, fallible)]
        fn fetch() -> Result<&'static Extras, SplitLoaderError> {
            Ok(&EXTRAS)
        }

        self.fetched_extras.get().or_else(|| {
            leptos::task::spawn_local(async move {
                match fetch().await {
                    Ok(extras) if self.fetched_extras.get_untracked().is_none() => {
                        self.fetched_extras.set(Some(extras))
                    }
                    Ok(_) => {}
                    Err(_) => {
                        self.tool.set(None);
                        self.feedback.write().notices =
                            vec!["The lessons and tools did not load. Check the connection, and try again.".to_owned()];
                    }
                }
            });
            None
        })
    }
}
