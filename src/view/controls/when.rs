use leptos::prelude::*;

/// `Show`, compiled once for all its uses.
#[component]
pub fn When(#[prop(into)] holds: Signal<bool>, children: ChildrenFn) -> impl IntoView {
    view! { <Show when=move || holds.get()>{children()}</Show> }
}
