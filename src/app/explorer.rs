//! The whole explorer, as the page, the element and the Share dialog's preview all mount it.

use super::lessons::{self, Page};
use super::state::State;
use super::tools::{self, Tool};
use super::widgets::{live, nothing, paragraph, row};
use super::{convergents, entry, facts, lesson_pane, panel, share};
use leptos::prelude::*;
use std::sync::Arc;

/// The open lesson's page, for the selected fraction.
pub type OpenLesson = Memo<Option<Arc<Page>>>;

#[component]
pub fn Root(state: State) -> impl IntoView {
    let dialog = live(move || if state.tool.get() == Some(Tool::Share) { share::dialog(state) } else { nothing() });
    view! {
        <div class="rational-trees" lang="en" data-theme=move || state.options.read().theme>
            {explorer(state)} {dialog}
            <p class="unseen" role="status" aria-live="polite">{move || state.announcement.get()}</p>
        </div>
    }
}

pub fn explorer(state: State) -> AnyView {
    let lesson: OpenLesson = Memo::new_with_compare(
        move |_| {
            let options = state.options.read();
            Some(Arc::new(lessons::page(
                options.lesson?,
                &state.selection.read(),
                &state.progress.read(),
                options.alphabet,
            )))
        },
        |before, now| before.is_none_or(Option::is_some) || now.is_some_and(Option::is_some),
    );
    let class = move || {
        let options = state.options.read();
        let has_pane = options.lesson.is_some() || state.tool.get().is_some_and(|tool| tool != Tool::Share);
        let (pane, enlarged) =
            (if has_pane { " has-pane" } else { "" }, if state.enlarged.get().is_some() { " is-enlarged" } else { "" });
        format!("explorer ui-{} trees-{}{pane}{enlarged}", options.ui, options.trees.len())
    };
    let ui = Memo::new(move |_| state.options.read().ui);
    let trees = Memo::new(move |_| state.options.read().trees.clone());
    let tool = Memo::new(move |_| state.tool.get().filter(|&tool| tool != Tool::Share));
    // Keyed, since a panel owns signals and an observer that must not pass to another tree.
    let panels = view! { <For each=move || trees.get() key=|tree| *tree children=move |tree| panel::panel(state, tree, lesson) /> };
    let pane =
        live(move || tool.get().map_or_else(|| lesson_pane::pane(state, lesson), |tool| tools::pane(state, tool)));
    let on_key = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Escape" {
            match state.tool.get_untracked() {
                Some(_) => tools::close(state),
                None => state.enlarged.set(None),
            }
        }
    };
    let parts = vec![
        live(move || top(state, ui.get())),
        entry::feedback(state),
        convergents::strip(state),
        row("stage", vec![pane, row("forest", vec![facts::summary(state), row("trees", vec![panels.into_any()])])]),
        live(move || if ui.get() == "full" { facts::footnote() } else { nothing() }),
        live(move || paragraph("toast", &state.toast.read())),
    ];
    view! { <div class=class node_ref=state.root on:keydown=on_key>{parts}</div> }.into_any()
}

fn top(state: State, ui: &str) -> AnyView {
    let role = (!state.host().is_page()).then_some("none");
    let title = view! { <h1 class=if ui == "full" { "" } else { "unseen" } role=role>"Rational Trees"</h1> }.into_any();
    row(
        "top",
        match ui {
            "full" => {
                vec![title, entry::text_box(state), tools::bar(state), entry::invitation(state), facts::line(state)]
            }
            "compact" => vec![title, entry::text_box(state), facts::line(state)],
            _ => vec![title],
        },
    )
}
