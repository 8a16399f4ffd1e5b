//! A panel's heading: the tree's name and rule, and the selection's level, position and path.

use super::{Panel, step_in_reading_order};
use crate::app::widgets::{icon_button, icons, nothing, paragraph, row, span, title};
use crate::notation::write::{self, WHOLE};
use crate::tree::{Tree, Turn};
use leptos::prelude::*;

fn rule(tree: Tree) -> &'static str {
    match tree {
        Tree::SternBrocot => "between a/b and c/d comes (a+c)/(b+d)",
        Tree::Sc => "v = l ⊕ r has the children l ⊕ v and r ⊕ v",
        Tree::S => "m/n → m/(m+n) and n/(m+n)",
        Tree::CalkinWilf => "a/b → a/(a+b) and (a+b)/b",
    }
}

pub fn header(panel: Panel) -> AnyView {
    let Panel { state, tree, .. } = panel;
    let (subject, alphabet, is_enlarged) = (panel.subject.get(), state.options.read().alphabet, panel.is_enlarged());
    let name = tree.name();
    let step = |word: &str, icon, turn| {
        icon_button(&format!("{word} vertex in the {name}"), icon)
            .on_click(move || step_in_reading_order(state, tree, turn))
    };
    let (verb, icon) = if is_enlarged { ("Close the enlarged", icons::CLOSE) } else { ("Enlarge the", icons::ENLARGE) };
    let first_line = vec![
        title(&name.to_string()),
        row("steps", vec![step("Previous", icons::LEFT, Turn::Left), step("Next", icons::RIGHT, Turn::Right)]),
        icon_button(&format!("{verb} {name}"), icon)
            .on_click(move || state.enlarged.set((!is_enlarged).then_some(tree))),
    ];

    let caveat =
        panel.substitute().map(|square| format!("The calculator's path, to {}.", write::fraction(square.pair(), 8)));
    let caveat = caveat.or_else(|| subject.caveat().map(|caveat| caveat.to_string()));
    let position = write::position(&subject.place);
    let decimal = subject
        .place
        .position()
        .map(|decimal| write::number(&decimal, 24))
        .filter(|_| position.contains(crate::notation::SUPERSCRIPTS));
    let address = vec![
        span("", if caveat.is_some() { "its level " } else { "level " }),
        span("value", &subject.level()),
        span("", ", position "),
        span("value", &position),
        decimal.map_or_else(nothing, |decimal| span("decimal", &format!(" = {decimal}"))),
    ];

    let path = match subject.path(alphabet, 32) {
        Some(path) => {
            let is_empty = path.ends_with(':');
            let copy =
                move || state.deliver("copy", &panel.subject.get_untracked().path(alphabet, WHOLE).unwrap_or_default());
            let remark = span("", if is_empty { " (empty)" } else { "" });
            vec![
                span("", "path "),
                span("value", &path),
                remark,
                icon_button(&format!("Copy the path in the {name}"), icons::COPY).on_click(copy),
            ]
        }
        None => vec![span("", "no path: paths start at 1/2")],
    };
    let second_line = caveat.map_or_else(
        || paragraph("rule", rule(tree)),
        |caveat| row("", vec![paragraph("rule", rule(tree)), paragraph("caveat", &caveat)]),
    );
    row("heading", vec![row("title", first_line), second_line, row("address", address), row("path", path)])
}
