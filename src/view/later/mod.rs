//! The components that load later: all that the first picture does not need.
//!
//! Everything reaches them through [`load`]. So with the `split` feature, whatever only they
//! use goes into a second wasm file, which is fetched when it is first wanted.

mod convergents;
mod forms;
mod lesson;
mod menus;
mod pictures;
mod roaming;
mod share;
mod side_pane;
mod tools;

use super::explorer::{Extra, Extras};
use crate::lessons::LessonId;
use convergents::ConvergentStrip;
use leptos::prelude::*;
use roaming::Roaming;
use share::ShareDialog;
use side_pane::SidePane;

static EXTRAS: Extras = Extras {
    course: LessonId::about,
    view: |extra| match extra {
        Extra::SidePane => view! { <SidePane /> }.into_any(),
        Extra::ShareDialog => view! { <ShareDialog /> }.into_any(),
        Extra::Convergents => view! { <ConvergentStrip /> }.into_any(),
        Extra::Roaming(tree) => view! { <Roaming tree /> }.into_any(),
    },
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
