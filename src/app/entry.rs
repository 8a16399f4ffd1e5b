//! The text box, the invitation to use it, and what the explorer says back.

use super::settings::quoted;
use super::state::{Cause, Feedback, State};
use super::tools::{self, Tool};
use super::widgets::{Button, alert, button, field, live, on_enter, paragraph, row, span};
use crate::notation::read::{Reading, read_if_quick};
use crate::notation::write;
use crate::number::Real;
use crate::refusal::{Code, Refusal};
use leptos::prelude::*;

const EXAMPLES: [&str; 6] = ["7/16", "328/853", "355/113", "55/89", "0.(27)", "π"];

pub fn text_box(state: State) -> AnyView {
    let input =
        live(move || field("Fraction", state.draft.get(), Box::new(move |text| state.enter(&text, Cause::Typing))));
    on_enter("entry", vec![input], Box::new(move || state.confirm()))
}

pub fn example(state: State, text: &str) -> AnyView {
    offer(state, text, text)
}

fn offer(state: State, label: &str, text: &str) -> AnyView {
    let text = text.to_owned();
    Button { class: "example", ..button(label) }.on_click(move || state.enter(&text, Cause::Click))
}

/// A reading comes with its value, for "1.000" is itself a thousand to many readers.
fn reading(state: State, text: &str) -> AnyView {
    let shown = if text.len() > 60 { quoted(text) } else { text.to_owned() };
    match read_if_quick(text) {
        Some(Ok(Reading { number: Real::Rational(value), .. })) => {
            offer(state, &format!("{shown} = {}", write::fraction(value.pair(), 12)), text)
        }
        _ => offer(state, &shown, text),
    }
}

pub fn invitation(state: State) -> AnyView {
    let line = span("", "Type a fraction or click a vertex, and see where it sits in four trees of fractions. Try");
    let examples = EXAMPLES.iter().map(|text| example(state, text));
    row("invitation", [line].into_iter().chain(examples).chain([tools::opener(state, Tool::Forms)]).collect())
}

pub fn feedback(state: State) -> AnyView {
    live(move || {
        let Feedback { refusal, is_quiet, notices, .. } = state.feedback.get();
        let notices =
            notices.into_iter().map(|notice| view! { <p class="notice" role="status">{notice}</p> }.into_any());
        let mut parts: Vec<AnyView> = notices.collect();
        if let Some(refusal) = refusal.filter(|refusal| !is_quiet || refusal.code() == Code::Ambiguous) {
            parts.push(if is_quiet { paragraph("", &refusal.to_string()) } else { alert(&refusal) });
            parts.extend(pointer(&state.draft.read_untracked(), &refusal));
            if !refusal.readings().is_empty() {
                parts.push(span("", "Did you mean:"));
                parts.extend(refusal.readings().iter().map(|text| reading(state, text)));
            }
        }
        row("feedback", parts)
    })
}

/// The text around a syntax error, with the place marked.
fn pointer(text: &str, refusal: &Refusal) -> Option<AnyView> {
    const CONTEXT: usize = 16;
    let place = refusal.place()?;
    let part = |from: usize, count: usize| text.chars().skip(from).take(count).collect::<String>();
    let start = place.saturating_sub(CONTEXT);
    let fault = Some(part(place, 1)).filter(|fault| !fault.is_empty()).unwrap_or_else(|| " ".to_owned());
    Some(row(
        "pointer",
        vec![span("", &part(start, place - start)), span("fault", &fault), span("", &part(place + 1, CONTEXT))],
    ))
}

/// One short remark beside the facts: that work is under way, that the picture is of earlier text, or what was read.
pub fn remark(state: State) -> AnyView {
    let (feedback, selection) = (state.feedback.read(), state.selection.read());
    if feedback.is_busy {
        span("remark busy", "Working…")
    } else if feedback.refusal.is_some() {
        span("remark waiting", &format!("Still showing {}.", write::fraction(selection.fraction.pair(), 8)))
    } else {
        span("remark", selection.note.as_deref().unwrap_or_default())
    }
}
