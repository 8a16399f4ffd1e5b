use leptos::ev::{Event, InputEvent, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// A labelled line of text.
#[component]
pub fn Field(
    label: String,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
    /// Enter is handled here, since a sandboxed frame allows no real form.
    #[prop(optional, into)]
    on_enter: Option<Callback<()>>,
) -> impl IntoView {
    let on_key = move |event: KeyboardEvent| {
        if let Some(on_enter) = on_enter.filter(|_| event.key() == "Enter" && !event.is_composing()) {
            on_enter.run(());
        }
    };
    // What an input method is still composing is not yet the reader's text.
    let on_change = move |event: Event| {
        if !event.dyn_ref::<InputEvent>().is_some_and(InputEvent::is_composing) {
            on_input.run((event_target_value(&event),));
        }
    };
    view! {
        <label class="field">
            {label}
            <input
                type="text"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                prop:value=value
                on:input=on_change
                on:compositionend=move |event| on_input.run((event_target_value(&event),))
                on:keydown=on_key
            />
        </label>
    }
}
