//! The tools that are lists: the forms of a number, the lessons, and the keys.

use crate::app::entry::example;
use crate::app::lessons::LESSONS;
use crate::app::panel::KEYS;
use crate::app::settings::Options;
use crate::app::state::{Cause, State};
use crate::app::widgets::{Button, button, heading, paragraph, row, span};
use leptos::prelude::*;

/// Each kind of text, and its examples, parted by `|`.
const FORMS: [(&str, &str); 11] = [
    ("Fractions and ratios", "7/16|5|5:8|¾"),
    ("Decimals", "0.4375|0,75|2e-3|1 000.5"),
    ("Repeating decimals", "0.1(6)|0.121212..."),
    ("Percentages", "12.5%|33 1/3%"),
    ("Mixed numbers", "1 1/2|3¼"),
    ("Arithmetic", "1/2 + 1/3|2^10/3^5|1/10^18"),
    ("LaTeX", "\\frac{3}{4}|0.\\overline{3}"),
    ("Continued fractions", "[0; 2, 3, 2]|[2,1,1,1,3]"),
    ("Paths, after sb:, sc:, s: or cw:", "sc:101001|s:0^63 1^5 0"),
    ("Stern–Brocot paths in L and R", "LLRRRL|L^2 R^3 L"),
    ("Irrational numbers", "pi|e|phi|sqrt(2)|(1+√7)/3|[1; (2)]"),
];

pub fn forms(state: State) -> AnyView {
    let line = |(kind, examples): (&str, &str)| {
        row(
            "chips",
            [span("kind", kind)].into_iter().chain(examples.split('|').map(|text| example(state, text))).collect(),
        )
    };
    row("list", FORMS.into_iter().map(line).collect())
}

pub fn lessons(state: State) -> AnyView {
    let line = |index: usize| {
        let open = move || {
            state.set_options(Options { lesson: Some(index), ..state.options.get_untracked() }, Cause::Click);
            state.tool.set(None);
            state.focus_soon(".pane");
        };
        let title = format!("{}. {}", index + 1, LESSONS[index].title);
        row(
            "",
            vec![
                Button { class: "link strong", ..button(&title) }.on_click(move || state.run_at_pace(Box::new(open))),
                paragraph("hint", LESSONS[index].summary),
            ],
        )
    };
    row("list", (0..LESSONS.len()).map(line).collect())
}

pub fn help() -> AnyView {
    let reading = [
        "Each tree lists fractions, and lists each just once. A path says how to walk down to one: 0 is a step left, and 1 a step right.",
        "The top of each tree is drawn in full. The shaded part carries the path on from there. A dashed edge such as 0 × 63 folds many steps into one: click it to open it.",
        "⊕ is the mediant: a/b ⊕ c/d = (a+c)/(b+d). A position counts from the left of its level, from 1. Dots inside a number stand for digits left out: In full has them all.",
    ];
    let keys = KEYS.into_iter().map(|(keys, effect)| row("key", vec![span("strong", keys), span("", effect)]));
    let parts = [heading("Reading the picture")].into_iter().chain(reading.into_iter().map(|text| paragraph("", text)));
    row("list", parts.chain([heading("Keys, when a tree has the focus")]).chain(keys).collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_is_read() {
        for text in super::FORMS.iter().flat_map(|(_, examples)| examples.split('|')) {
            assert!(crate::notation::read::read(text).is_ok(), "{text}");
        }
    }
}
