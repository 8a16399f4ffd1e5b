//! The small parts that every component is built from.
//!
//! They take and return erased types, so that each is compiled once however often it is used.

use super::state::State;
use crate::figure::{Drawing, Shape};
use crate::refusal::Refusal;
use leptos::prelude::*;
use std::sync::{Arc, Mutex};

pub type Handler<T> = Box<dyn Fn(T)>;
pub type Attribute = Arc<Mutex<dyn FnMut() -> Option<String> + Send>>;

/// A part of the page that is drawn again when a signal that it reads changes. Elements that stay are kept.
pub fn live(draw: impl FnMut() -> AnyView + Send + 'static) -> AnyView {
    let shared: Arc<Mutex<dyn FnMut() -> AnyView + Send>> = Arc::new(Mutex::new(draw));
    shared.into_any()
}

/// A part that is made anew only when its key changes, for one that holds signals or the focus.
pub fn live_on(key: Box<dyn Fn() -> usize + Send + Sync>, draw: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
    let key = Memo::new(move |_| key());
    live(move || {
        // Read, and not only tracked: a memo that was never read has nothing to follow.
        key.get();
        untrack(&draw)
    })
}

/// An attribute that follows the signals that it reads.
pub fn attribute(value: impl FnMut() -> Option<String> + Send + 'static) -> Attribute {
    Arc::new(Mutex::new(value))
}

pub fn effect(run: Box<dyn FnMut()>) {
    Effect::new(run);
}

pub fn nothing() -> AnyView {
    ().into_any()
}

pub fn row(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn span(class: &'static str, text: &str) -> AnyView {
    view! { <span class=class>{text.to_owned()}</span> }.into_any()
}

pub fn paragraph(class: &'static str, text: &str) -> AnyView {
    view! { <p class=class>{text.to_owned()}</p> }.into_any()
}

pub fn title(text: &str) -> AnyView {
    view! { <h2>{text.to_owned()}</h2> }.into_any()
}

pub fn heading(text: &str) -> AnyView {
    view! { <h3>{text.to_owned()}</h3> }.into_any()
}

#[derive(Default)]
pub struct Button<'a> {
    pub class: &'static str,
    pub text: &'a str,
    /// SVG path data on a 16 px grid. With an icon, the text is only the button's name.
    pub icon: Option<&'static str>,
    pub pressed: Option<bool>,
}

impl Button<'_> {
    pub fn on_click(self, action: impl Fn() + 'static) -> AnyView {
        self.draw(Box::new(action))
    }

    fn draw(self, action: Box<dyn Fn()>) -> AnyView {
        let name = self.icon.map(|_| self.text.to_owned());
        let content = match self.icon {
            Some(outline) => {
                view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=outline /></svg> }.into_any()
            }
            None => self.text.to_owned().into_any(),
        };
        let pressed = self.pressed.map(|pressed| if pressed { "true" } else { "false" });
        view! {
            <button type="button" class=self.class title=name.clone() aria-label=name aria-pressed=pressed on:click=move |_| action()>
                {content}
            </button>
        }
        .into_any()
    }
}

pub fn button(text: &str) -> Button<'_> {
    Button { text, ..Button::default() }
}

pub fn toggle(text: &str, pressed: bool) -> Button<'_> {
    Button { text, pressed: Some(pressed), ..Button::default() }
}

pub fn icon_button<'a>(text: &'a str, icon: &'static str) -> Button<'a> {
    Button { class: "plain", text, icon: Some(icon), pressed: None }
}

pub mod icons {
    pub const LEFT: &str = "M10 3 5 8l5 5";
    pub const RIGHT: &str = "m6 3 5 5-5 5";
    pub const PLUS: &str = "M3 8h10M8 3v10";
    pub const MINUS: &str = "M3 8h10";
    pub const CLOSE: &str = "m3 3 10 10m0-10L3 13";
    pub const ENLARGE: &str = "M9 2h5v5m0-5L9.5 6.5M7 14H2V9m0 5 4.5-4.5";
    pub const COPY: &str = "M6 6h8v8H6zM3 10H2V2h8v1";
}

/// A labelled line of text. The caller keeps `value` in step.
pub fn field(label: &str, value: String, on_input: Handler<String>) -> AnyView {
    view! {
        <label class="field">
            {label.to_owned()}
            <input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" prop:value=value
                on:input=move |event| on_input(event_target_value(&event)) />
        </label>
    }
    .into_any()
}

pub fn bound_field(label: &'static str, text: RwSignal<String>) -> AnyView {
    live(move || field(label, text.get(), Box::new(move |typed| text.set(typed))))
}

/// Fields and a button. Enter submits by hand, since a sandboxed frame allows no real form.
pub fn form(mut fields: Vec<AnyView>, verb: &str, submit: impl Fn() + Copy + 'static) -> AnyView {
    fields.push(Button { class: "primary", ..button(verb) }.on_click(submit));
    on_enter("form", fields, Box::new(submit))
}

pub fn on_enter(class: &'static str, children: Vec<AnyView>, submit: Box<dyn Fn()>) -> AnyView {
    let on_key = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() && closest(&event, "input").is_some() {
            submit();
        }
    };
    view! { <div class=class on:keydown=on_key>{children}</div> }.into_any()
}

pub fn menu(label: &str, choices: &[&str], chosen: usize, on_choose: Handler<usize>) -> AnyView {
    let option = |(index, text): (usize, &&str)| view! { <option value=index.to_string() prop:selected=index == chosen>{(*text).to_owned()}</option> };
    view! {
        <label class="field">
            {label.to_owned()}
            <select on:change=move |event| on_choose(event_target_value(&event).parse().unwrap_or(0))>
                {choices.iter().enumerate().map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}

/// Text that can be read in full, selected, and copied.
pub fn copyable(state: State, label: &str, text: String) -> AnyView {
    let rows = (text.len() / 40 + 1).min(4).to_string();
    let area = view! { <label class="field">{label.to_owned()}<textarea readonly rows=rows prop:value=text.clone() /></label> };
    row(
        "copyable",
        vec![
            area.into_any(),
            icon_button(&format!("Copy: {label}"), icons::COPY).on_click(move || state.deliver("copy", &text)),
        ],
    )
}

pub fn alert(refusal: &Refusal) -> AnyView {
    view! { <p class="refusal" role="alert" data-error=refusal.code().name()>{refusal.to_string()}</p> }.into_any()
}

pub fn stroke(class: String, outline: String) -> AnyView {
    view! { <path class=class d=outline /> }.into_any()
}

pub fn shape(shape: &Shape) -> AnyView {
    match shape {
        Shape::Stroke { class, outline } => stroke((*class).to_owned(), outline.clone()),
        Shape::Text { class, x, y, text } => {
            view! { <text class=*class x=*x y=y + 4>{text.to_string()}</text> }.into_any()
        }
    }
}

pub fn picture(drawing: &Drawing, description: &str) -> AnyView {
    let Drawing { width, height, shapes } = drawing;
    view! {
        <svg class="picture" role="img" aria-label=description.to_owned() width=*width height=*height viewBox=format!("0 0 {width} {height}")>
            {shapes.iter().map(shape).collect_view()}
        </svg>
    }
    .into_any()
}

/// The nearest element at or above the event's target that matches `selector`.
pub fn closest(event: &web_sys::Event, selector: &str) -> Option<web_sys::Element> {
    event_target::<web_sys::Element>(event).closest(selector).ok()?
}

/// The number in the attribute `name` of the nearest element that has it.
pub fn index_at(event: &web_sys::Event, name: &str) -> Option<usize> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)?.parse().ok()
}
