//! Control flow, compiled once for all its uses. Leptos would compile each closure's effect afresh.

use leptos::prelude::*;

/// Works out its children again when a signal that they read changes, and writes only what differs.
#[component]
pub fn Redrawn(children: ChildrenFn) -> impl IntoView {
    move || children()
}

/// As `Show`.
#[component]
pub fn When(#[prop(into)] holds: Signal<bool>, children: ChildrenFn) -> impl IntoView {
    let holds = Memo::new(move |_| holds.get());
    view! { <Redrawn>{holds.get().then(|| untrack(|| children()))}</Redrawn> }
}
