//! Shows a lesson's page, and sends on what the reader does there.
//!
//! A new page is written over the last one, so a button or a field that stays keeps its element, and the focus.

mod block;
mod controls;
mod inline;

use crate::model::{Action, LessonAction};
use crate::view::controls::index_at;
use crate::view::explorer::use_explorer;
use block::BlockView;
use leptos::prelude::*;

#[component]
pub fn LessonBody() -> impl IntoView {
    let explorer = use_explorer();
    let page = explorer.watch(|model| model.lesson.as_ref().map(|open| open.page.clone()));
    let pointed_term = explorer.watch(|model| model.lesson.as_ref()?.pointed_term);
    let point_at = move |term| {
        if pointed_term.try_get_untracked().is_some_and(|pointed| pointed != term) {
            explorer.send(Action::InLesson(LessonAction::PointAt(term)));
        }
    };
    let blocks = move || {
        page.get()
            .map(|page| page.blocks.iter().map(|block| view! { <BlockView block=block.clone() /> }).collect_view())
    };
    view! {
        <div
            class="lesson"
            data-pointed=move || pointed_term.get().map(|term| term.to_string())
            on:pointermove=move |event| point_at(index_at(&event, "data-term"))
            on:focusin=move |event| point_at(index_at(&event, "data-term"))
            on:pointerleave=move |_| point_at(None)
            on:focusout=move |_| point_at(None)
        >
            {blocks}
        </div>
    }
}
