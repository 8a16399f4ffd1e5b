use super::When;
use crate::refusal::Refusal;
use crate::view::words::show;
use leptos::prelude::*;

/// A paragraph that is there only while it has something to say.
#[component]
pub fn Line(#[prop(into)] class: Signal<String>, #[prop(into)] text: Signal<Option<String>>) -> impl IntoView {
    let words = Signal::derive(move || text.get().unwrap_or_default());
    view! {
        <When holds=Signal::derive(move || text.read().is_some())>
            <p class=class>{words}</p>
        </When>
    }
}

/// A refusal that a screen reader speaks at once.
#[component]
pub fn Alert(refusal: Refusal) -> impl IntoView {
    view! {
        <p class="refusal" role="alert" data-error=refusal.code().name()>
            {show(refusal.message())}
        </p>
    }
}
