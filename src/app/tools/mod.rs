//! The tools that open beside the trees, and the buttons that open them.

mod approximate;
mod go_to;
mod in_full;
mod lists;
pub mod options;

use super::state::{Cause, State};
use super::widgets::{self, Button, icon_button, icons, live, row, toggle};
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    Forms,
    InFull,
    Lessons,
    GoTo,
    Approximate,
    View,
    Help,
    Share,
}

impl Tool {
    fn name(self) -> &'static str {
        ["What can I type?", "In full", "Lessons", "Go to", "Approximate", "View", "Help", "Share"][self as usize]
    }
}

pub fn opener(state: State, tool: Tool) -> AnyView {
    live(move || {
        let is_open = state.tool.get() == Some(tool);
        let class = if matches!(tool, Tool::Forms | Tool::InFull) { "link opener" } else { "opener" };
        Button { class, ..toggle(tool.name(), is_open) }.on_click(move || {
            state.run_at_pace(Box::new(move || {
                state.failed_load.set(None);
                state.tool.set((!is_open).then_some(tool));
            }))
        })
    })
}

pub fn bar(state: State) -> AnyView {
    let tools = [Tool::Lessons, Tool::GoTo, Tool::Approximate, Tool::View, Tool::Help, Tool::Share];
    row("toolbar", tools.into_iter().map(|tool| opener(state, tool)).collect())
}

/// Closes the open tool, and gives the focus back to its button.
pub fn close(state: State) {
    state.focus(".opener[aria-pressed=true]");
    state.tool.set(None);
}

pub fn pane(state: State, tool: Tool) -> AnyView {
    let body = match tool {
        Tool::Forms => lists::forms(state),
        Tool::InFull => live(move || in_full::values(state)),
        Tool::Lessons => lists::lessons(state),
        Tool::GoTo => go_to::forms(state),
        Tool::Approximate => approximate::form(state),
        Tool::View => live(move || {
            options::controls(
                state.options.get(),
                false,
                std::rc::Rc::new(move |options| state.set_options(options, Cause::Click)),
            )
        }),
        Tool::Help | Tool::Share => lists::help(),
    };
    state.focus_soon(".pane");
    frame(tool.name(), None, body, Box::new(move || close(state)))
}

/// The box beside the trees that holds a tool or a lesson.
pub fn frame(title: &'static str, lesson: Option<&'static str>, body: AnyView, on_close: Box<dyn Fn()>) -> AnyView {
    let title_row = row("title", vec![widgets::title(title), icon_button("Close", icons::CLOSE).on_click(on_close)]);
    view! { <div class="pane" role="group" tabindex="-1" aria-label=title data-lesson=lesson>{title_row}{body}</div> }
        .into_any()
}
