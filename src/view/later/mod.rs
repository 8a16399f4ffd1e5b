//! The components that load later: all that the first picture does not need.

mod annotations;
mod convergents;
mod course;
mod forms;
mod gestures;
mod lesson;
mod menus;
mod pictures;
mod practice;
mod roaming;
mod share;
mod side_pane;
mod tools;

use super::explorer::{Extra, Extras};
use crate::model::EXTRA_LOGIC;
use convergents::ConvergentStrip;
use leptos::prelude::*;
use lesson::LinkedEdges;
use practice::Practice;
use roaming::Roaming;
use share::ShareDialog;
use side_pane::SidePane;

pub static EXTRAS: Extras = Extras {
    logic: &EXTRA_LOGIC,
    view: |extra| match extra {
        Extra::SidePane => view! { <SidePane /> }.into_any(),
        Extra::ShareDialog => view! { <ShareDialog /> }.into_any(),
        Extra::Convergents => view! { <ConvergentStrip /> }.into_any(),
        Extra::Practice => view! { <Practice /> }.into_any(),
        Extra::Roaming(tree, frame) => view! { <Roaming tree frame /> }.into_any(),
        Extra::LinkedEdges(shown) => view! { <LinkedEdges shown /> }.into_any(),
    },
};
