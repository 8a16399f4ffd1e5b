//! An irrational number: its endless path, and the convergents on it.

use super::settings::quoted;
use super::state::{Cause, State};
use super::widgets::{button, field, form, live, nothing, paragraph, row, toggle};
use crate::notation::write;
use crate::number::{Irrational, Matrix};
use crate::refusal::Code;
use leptos::prelude::*;
use num_bigint::BigUint;

/// How many convergents are offered on each side of the selected one.
const NEARBY: usize = 2;

pub fn strip(state: State) -> AnyView {
    let wanted = RwSignal::new(String::new());
    let choose = move |index: usize| {
        let text = state.selected().text.clone();
        state.draft.set(text.clone());
        state.read(text, Some(index), Cause::Keys);
    };
    let jump = move || match wanted.read_untracked().trim().parse() {
        Ok(index) => choose(index),
        Err(_) => {
            state.refuse(Code::BadArgument.because("A convergent's number is a whole number, such as 1000.".into()))
        }
    };
    live(move || {
        let selection = state.selection.get();
        let Some((irrational, index)) = &selection.irrational else { return nothing() };
        let (index, terms) = (*index, irrational.terms((index + NEARBY + 1).max(8)));
        let start: Vec<String> = terms.iter().take(8).map(|term| write::number(term, 10)).collect();
        let expansion = format!("[{}; {}, …]", start[0], start[1..].join(", "));
        let about = format!(
            "{} = {expansion} is irrational: it has no vertex, but an endless path. The trees show convergent {index}: the terms up to a{} = {}.",
            quoted(selection.text.trim()),
            write::subscript(index),
            write::number(&terms[index], 10)
        );
        let aside = if index > 0 && terms[index] == BigUint::ONE { " A final 1 joins the term before it." } else { "" };
        let mut controls = vec![
            button("Previous convergent").on_click(move || choose(index.saturating_sub(1))),
            button("Next convergent").on_click(move || choose(index + 1)),
            form(
                vec![field("Convergent number", wanted.get_untracked(), Box::new(move |text| wanted.set(text)))],
                "Show",
                jump,
            ),
        ];
        let offer = |(other, text): (usize, String)| toggle(&text, other == index).on_click(move || choose(other));
        controls.insert(2, row("chips", nearby(irrational, &terms, index).into_iter().map(offer).collect()));
        row("convergents", vec![paragraph("", &(about + aside)), row("chips", controls)])
    })
}

fn nearby(irrational: &Irrational, terms: &[BigUint], index: usize) -> Vec<(usize, String)> {
    let first = index.saturating_sub(NEARBY + 1).max(irrational.first_convergent());
    let mut convergents = Matrix::of_terms(&terms[..first]);
    let next = |other: usize| {
        convergents = convergents.times(&Matrix::of_terms(&terms[other..=other]));
        (other, write::fraction(&convergents.clone().into_columns()[0], 6))
    };
    (first..terms.len().min(index + NEARBY + 1)).map(next).collect()
}
