//! The parts that a first look at the trees does not need: lessons, tools, sharing and the number line.
//!
//! Everything reaches them through [`Extras`]. So with the `split` feature, whatever only they
//! use goes into a second wasm file, which is loaded when it is first wanted.

use super::explorer::OpenLesson;
use super::lessons::{self, Page, Progress};
use super::selection::Selection;
use super::state::State;
use super::tools::{self, Tool};
use super::widgets::{button, nothing};
use super::{lesson_pane, share};
use crate::figure::{Drawing, Size, Subject, number_line};
use crate::notation::write::Alphabet;
use leptos::prelude::*;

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
        use wasm_split_helpers::{SplitLoaderError, wasm_split};

        #[wasm_split(extras, fallible)]
        fn fetch() -> Result<&'static Extras, SplitLoaderError> {
            Ok(&EXTRAS)
        }

        self.fetched_extras.get().or_else(|| {
            // Several parts may ask at once, and one download serves them all.
            if self.failed_load.get().is_none() && !self.is_loading_extras.get_value() {
                self.is_loading_extras.set_value(true);
                leptos::task::spawn_local(async move { self.receive(fetch().await.ok()) });
            }
            None
        })
    }

    #[cfg(feature = "split")]
    fn receive(self, extras: Option<&'static Extras>) {
        if self.is_loading_extras.is_disposed() {
            return;
        }
        self.is_loading_extras.set_value(false);
        if extras.is_some() {
            self.fetched_extras.set(extras);
        } else {
            let tool = self.tool.get_untracked();
            self.failed_load.set(Some(FailedLoad { tool, is_outdated: self.host().is_outdated() }));
            self.tool.set(None);
        }
    }
}

#[derive(Clone, Copy)]
pub struct FailedLoad {
    /// The tool that the reader wanted, if it was one.
    tool: Option<Tool>,
    is_outdated: bool,
}

/// Says that the extras did not load, and offers what may help.
pub fn failure_notice(state: State) -> AnyView {
    let Some(FailedLoad { tool, is_outdated }) = state.failed_load.get() else { return nothing() };
    let retry = button("Try again").on_click(move || {
        state.failed_load.set(None);
        state.tool.set(tool);
    });
    let message = if is_outdated {
        "The lessons and tools did not load: the site may have been updated. Reloading keeps your place."
    } else {
        "The lessons and tools did not load. Check the connection."
    };
    let reload = is_outdated.then(|| button("Reload the page").on_click(move || state.host().reload()));
    view! { <div class="notice chips" role="status">{message} {reload} {retry}</div> }.into_any()
}
