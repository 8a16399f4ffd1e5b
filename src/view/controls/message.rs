use crate::refusal::Refusal;
use crate::view::words::show;
use leptos::prelude::*;

/// A paragraph that is there only while it has something to say.
#[component]
pub fn Line(#[prop(optional)] class: &'static str, #[prop(into)] text: MaybeProp<String>) -> impl IntoView {
    move || text.get().map(|text| view! { <p class=class>{text}</p> })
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
