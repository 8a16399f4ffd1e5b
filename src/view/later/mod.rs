//! The components that load later: all that the first picture does not need.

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

pub static EXTRAS: Extras = Extras {
    course: LessonId::about,
    view: |extra| match extra {
        Extra::SidePane => view! { <SidePane /> }.into_any(),
        Extra::ShareDialog => view! { <ShareDialog /> }.into_any(),
        Extra::Convergents => view! { <ConvergentStrip /> }.into_any(),
        Extra::Roaming(tree) => view! { <Roaming tree /> }.into_any(),
    },
};
