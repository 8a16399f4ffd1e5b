use crate::model::{Action, Tool};
use crate::view::controls::Button;
use crate::view::explorer::use_explorer;
use crate::view::words::show;
use leptos::prelude::*;
use std::sync::Arc;

/// Puts its text in the box.
#[component]
pub fn Example(#[prop(into)] text: Arc<str>, #[prop(optional)] label: Option<String>) -> impl IntoView {
    let label = label.unwrap_or_else(|| text.to_string());
    view! { <Button class="example" label on_click=use_explorer().sender(Action::Enter(text)) /> }
}

/// Opens a tool, or closes it again.
#[component]
pub fn Opener(tool: Tool, #[prop(optional)] is_link: bool) -> impl IntoView {
    let explorer = use_explorer();
    view! {
        <Button
            class=if is_link { "link opener" } else { "opener" }
            label=show(&tool.name())
            pressed=explorer.whether(move |model| model.tool == Some(tool))
            on_click=explorer.sender(Action::ToggleTool(tool))
        />
    }
}
