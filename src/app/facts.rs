//! What is said about the selection outside the panels.

use super::state::State;
use super::tools::{self, Tool};
use super::widgets::{live, row, span};
use crate::notation::write;
use crate::number::{Pair, decimal::digit_count};
use leptos::prelude::*;

const DIGITS: usize = 17;

/// Shortened numbers of different lengths look alike, so their lengths are given.
fn lengths(pair: &Pair) -> String {
    let [top, bottom] = [&pair.p, &pair.q].map(digit_count);
    if top.max(bottom) > DIGITS { format!("({top} over {bottom} digits)") } else { String::new() }
}

/// The fraction, its continued fraction, its decimal and its depth.
pub fn line(state: State) -> AnyView {
    let facts = live(move || {
        let fraction = state.selection.read().fraction.clone();
        let depth = write::number(&fraction.depth(), 20);
        let facts = vec![
            span("fraction", &write::fraction(fraction.pair(), DIGITS)),
            span("hint", &lengths(fraction.pair())),
            span("", &format!("= {}", write::continued_fraction(fraction.terms(), 44))),
            span("", &write::decimal(fraction.pair())),
            span("depth", &format!("depth {depth} below 1/1")),
        ];
        row("values", facts)
    });
    row("facts", vec![facts, tools::opener(state, Tool::InFull), live(move || super::entry::remark(state))])
}

/// The positions in a few lines, for a screen on which the trees are stacked.
pub fn summary(state: State) -> AnyView {
    live(move || {
        let selection = state.selection.read();
        let line = |&tree| {
            let subject = selection.subject(tree);
            let place = if subject.is_reciprocal {
                "not in it: it holds only (0, 1]".to_owned()
            } else {
                subject.address().to_string()
            };
            row(super::panel::tint(tree), vec![span("name", &tree.name().to_string()), span("", &place)])
        };
        row("summary", state.options.read().trees.iter().map(line).collect())
    })
}

pub fn footnote() -> AnyView {
    view! {
        <p class="footnote">
            "Levels differ by one because Stern–Brocot and the SC-tree count 0/1 and 1/0 as level 0. "
            "A path's 0 or L is left, 1 or R right. a/b ⊕ c/d is (a+c)/(b+d). After " <a href="https://arxiv.org/abs/2401.02434" target="_blank" rel="noreferrer">"Wang, Guo and Zhu"</a> "."
        </p>
    }
    .into_any()
}
