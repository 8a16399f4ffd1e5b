//! The components that load later: lessons, tools, sharing and the number line.
//!
//! Everything reaches them through [`load`]. So with the `split` feature, whatever only they
//! use goes into a second wasm file, which is fetched when it is first wanted.

mod forms;
mod lesson;
mod menus;
mod pictures;
mod share;
mod side_pane;
mod tools;

use super::explorer::Extras;
use crate::lessons::LessonId;
use leptos::prelude::*;
use pictures::NumberLinePicture;
use share::ShareDialog;
use side_pane::SidePane;

static EXTRAS: Extras = Extras {
    course: LessonId::about,
    side_pane: || view! { <SidePane /> }.into_any(),
    share_dialog: || view! { <ShareDialog /> }.into_any(),
    number_line: || view! { <NumberLinePicture /> }.into_any(),
};

#[cfg(not(feature = "split"))]
pub async fn load() -> Option<&'static Extras> {
    Some(&EXTRAS)
}

#[cfg(feature = "split")]
pub async fn load() -> Option<&'static Extras> {
    use wasm_split_helpers::{SplitLoaderError, wasm_split};

    #[wasm_split(extras, fallible)]
    fn fetch() -> Result<&'static Extras, SplitLoaderError> {
        Ok(&EXTRAS)
    }

    fetch().await.ok()
}
