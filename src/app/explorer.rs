//! The whole explorer, as the page, the element and the Share dialog's preview all mount it.

use super::lessons::Page;
use super::settings::Ui;
use super::state::State;
use super::tools::{self, Tool};
use super::widgets::{Attribute, attribute, live, live_on, nothing, paragraph, row};
use super::{convergents, entry, extras, facts, panel};
use leptos::prelude::*;
use std::sync::Arc;

/// The open lesson's page, for the selected fraction.
pub type OpenLesson = Memo<Option<Arc<Page>>>;

#[component]
pub fn Root(state: State) -> impl IntoView {
    let sharing = move || state.tool.get().filter(|&tool| tool == Tool::Share).and_then(|_| state.extras());
    let dialog = live_on(
        Box::new(move || sharing().is_some().into()),
        Box::new(move || sharing().map_or_else(nothing, |extras| (extras.share_dialog)(state))),
    );
    view! {
        <div class="rational-trees" lang="en" data-theme=theme(state)>
            {explorer(state)} {dialog}
            <p class="unseen" role="status" aria-live="polite">{live(move || state.announcement.get().into_any())}</p>
        </div>
    }
}

pub fn theme(state: State) -> Attribute {
    attribute(move || Some(state.options.read().theme.to_owned()))
}

pub fn explorer(state: State) -> AnyView {
    let lesson: OpenLesson = Memo::new_with_compare(
        move |_| {
            let options = state.options.read();
            let lesson = options.lesson?;
            Some(Arc::new((state.extras()?.lesson_page)(
                lesson,
                &state.selection.read(),
                &state.progress.read(),
                options.alphabet,
            )))
        },
        |before, now| before.is_none_or(Option::is_some) || now.is_some_and(Option::is_some),
    );
    let side_tool = move || state.tool.get().filter(|&tool| tool != Tool::Share);
    let shown_lesson = move || state.options.read().lesson.filter(|_| state.failed_load.read().is_none());
    let has_pane = move || shown_lesson().is_some() || side_tool().is_some();
    let class = attribute(move || {
        let options = state.options.read();
        let pane = match (side_tool(), shown_lesson()) {
            (Some(_), _) => " has-pane",
            (None, Some(_)) => " has-pane has-lesson",
            (None, None) => "",
        };
        let enlarged = if state.enlarged.get().is_some() { " is-enlarged" } else { "" };
        Some(format!("explorer ui-{} trees-{}{pane}{enlarged}", options.ui.name(), options.trees.len()))
    });
    let ui = move || state.options.read().ui;
    let panels = live_on(
        Box::new(move || state.options.read().trees.iter().fold(0, |key, &tree| key * 8 + 1 + tree as usize)),
        Box::new(move || {
            row("trees", state.options.get().trees.into_iter().map(|tree| panel::panel(state, tree, lesson)).collect())
        }),
    );
    let pane = live_on(
        Box::new(move || match has_pane().then(|| state.extras()) {
            None => 0,
            Some(None) => 1,
            Some(Some(_)) => side_tool().map_or(2, |tool| 3 + tool as usize),
        }),
        Box::new(move || match (has_pane().then(|| state.extras()), side_tool()) {
            (None, _) => nothing(),
            (Some(None), _) => paragraph("pane hint", "Loading…"),
            (Some(Some(extras)), Some(tool)) => (extras.tool_pane)(state, tool),
            (Some(Some(extras)), None) => live(move || (extras.lesson_pane)(state, lesson)),
        }),
    );
    let on_key = move |event: web_sys::KeyboardEvent| {
        if event.key() != "Escape" {
            return;
        }
        match (state.tool.get_untracked(), state.enlarged.get_untracked()) {
            (Some(_), _) => tools::close(state),
            (None, Some(_)) => state.enlarged.set(None),
            (None, None) => return,
        }
        event.prevent_default();
    };
    let parts = vec![
        live_on(Box::new(move || ui() as usize), Box::new(move || top(state, ui()))),
        entry::feedback(state),
        live(move || extras::failure_notice(state)),
        convergents::strip(state),
        row("stage", vec![pane, row("forest", vec![facts::summary(state), panels])]),
        live(move || if ui() == Ui::Full { facts::footnote() } else { nothing() }),
        live(move || paragraph("toast", &state.toast.read())),
    ];
    view! { <div class=class node_ref=state.root on:keydown=on_key>{parts}</div> }.into_any()
}

fn top(state: State, ui: Ui) -> AnyView {
    let role = (!state.host().is_page()).then_some("none");
    let title =
        view! { <h1 class=if ui == Ui::Full { "" } else { "unseen" } role=role>"Rational Trees"</h1> }.into_any();
    row(
        "top",
        match ui {
            Ui::Full => {
                vec![title, entry::text_box(state), tools::bar(state), entry::invitation(state), facts::line(state)]
            }
            Ui::Compact => vec![title, entry::text_box(state), facts::line(state)],
            Ui::Figure => vec![title],
        },
    )
}
