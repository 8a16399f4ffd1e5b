use super::Icon;
use leptos::prelude::*;

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    /// With an icon, the label is only the button's name.
    #[prop(optional, into)]
    icon: Option<Signal<Icon>>,
    #[prop(optional)] class: &'static str,
    /// Makes it a toggle.
    #[prop(optional, into)]
    pressed: MaybeProp<bool>,
    #[prop(into)] on_click: Callback<()>,
) -> impl IntoView {
    let name = move || icon.map(|_| label.get());
    view! {
        <button
            type="button"
            class=class
            title=name
            aria-label=name
            aria-pressed=move || pressed.get().map(|is_pressed| is_pressed.to_string())
            on:click=move |_| on_click.run(())
        >
            {move || match icon {
                Some(icon) => {
                    view! {
                        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
                            <path d=icon.get().0 />
                        </svg>
                    }
                        .into_any()
                }
                None => label.get().into_any(),
            }}
        </button>
    }
}
