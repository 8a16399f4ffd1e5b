//! The way back: from a place in a tree to its fraction.

use crate::app::panel::step_in_reading_order;
use crate::app::state::{Cause, State};
use crate::app::widgets::{alert, bound_field, button, form, live, menu, nothing, paragraph, row};
use crate::notation::read::{read_path, read_whole};
use crate::number::Fraction;
use crate::refusal::{Refusal, Result};
use crate::tree::{Tree, Turn};
use leptos::prelude::*;
use num_bigint::BigUint;

/// The number in a field. A refusal names the field.
pub fn whole_in(name: &str, text: RwSignal<String>) -> Result<BigUint> {
    read_whole(&text.read_untracked()).map_err(|refusal| {
        let reason = if refusal.code() == crate::Code::Empty {
            "Type a whole number here.".to_owned()
        } else {
            refusal.to_string()
        };
        refusal.code().because(format!("{name}: {reason}").into())
    })
}

pub fn forms(state: State) -> AnyView {
    let [level, position, rank, path] = [(); 4].map(|()| RwSignal::new(String::new()));
    let (chosen, problem) =
        (RwSignal::new(state.options.read().trees.first().map(|&tree| tree as usize)), RwSignal::new(None::<Refusal>));
    let tree = move || Tree::ALL[chosen.get_untracked().unwrap_or(0)];
    let go = move |find: Box<dyn FnOnce() -> Result<Fraction>>| {
        // Any of these may be slow, and the tool may be closed in the meantime.
        state.run(
            true,
            Box::new(move || match (!problem.is_disposed()).then(find) {
                Some(Ok(fraction)) => {
                    problem.set(None);
                    state.select(Cause::Click, Box::new(move || Ok(fraction)));
                }
                Some(Err(refusal)) => problem.set(Some(refusal)),
                None => {}
            }),
        );
    };
    let by_position =
        move || go(Box::new(move || tree().vertex_at(&whole_in("Level", level)?, &whole_in("Position", position)?)));
    let by_rank = move || go(Box::new(move || tree().nth(&whole_in("Rank", rank)?)));
    let by_path = move || go(Box::new(move || read_path(&path.read_untracked(), tree())));
    let step = |name, turn| button(name).on_click(move || step_in_reading_order(state, tree(), turn));
    row(
        "list",
        vec![
            menu(
                "Tree",
                &Tree::ALL.map(|tree| tree.name().to_string()).each_ref().map(String::as_str),
                tree() as usize,
                Box::new(move |index| chosen.set(Some(index))),
            ),
            form(vec![bound_field("Level", level), bound_field("Position", position)], "Go to position", by_position),
            form(vec![bound_field("Rank", rank)], "Go to rank", by_rank),
            form(vec![bound_field("Path", path)], "Follow path", by_path),
            live(move || problem.read().as_ref().map_or_else(nothing, alert)),
            paragraph(
                "hint",
                "A position counts along its level, and a rank through the whole tree, row by row. Both start at 1, and may be sums such as 2^68+2^5+2. A path is written like 101001, LLR or 0^63 1^5 0.",
            ),
            row("chips", vec![step("Previous vertex", Turn::Left), step("Next vertex", Turn::Right)]),
        ],
    )
}
