//! The closest fractions under a bound: Brocot's gear problem.

use super::go_to::whole_in;
use crate::app::state::State;
use crate::app::widgets::{self, alert, bound_field, button, live, nothing, paragraph, row, span};
use crate::notation::{read::read, write};
use crate::number::approximate::{Bounds, Closest, approximate};
use crate::number::{Pair, Real};
use crate::refusal::Result;
use leptos::prelude::*;

/// A side's name, its fraction, and what to say about it.
type Line = (&'static str, Pair, String);

pub fn form(state: State) -> AnyView {
    let [number, denominator, numerator] =
        [state.selected().text.clone(), "1000".to_owned(), String::new()].map(RwSignal::new);
    let answer = RwSignal::new(None::<Result<Vec<Line>>>);
    let work = move || {
        let has_numerator = !numerator.read_untracked().trim().is_empty();
        let numerator = has_numerator.then(|| whole_in("Largest numerator", numerator)).transpose()?;
        lines(
            &read(&number.read_untracked())?.number,
            &Bounds { denominator: whole_in("Largest denominator", denominator)?, numerator },
        )
    };
    let find = move || {
        state.run(
            true,
            Box::new(move || {
                if !answer.is_disposed() {
                    answer.set(Some(work()))
                }
            }),
        )
    };
    find();
    let line = move |(side, pair, remark): Line| {
        let text = write::fraction(&pair, 20);
        let fraction = if pair.is_pseudo() {
            span("strong", &text)
        } else {
            button(&text).on_click(move || state.select_pair(pair.clone()))
        };
        row("chips", vec![span("strong", side), fraction, span("", &remark)])
    };
    let fields =
        [("Number", number), ("Largest denominator", denominator), ("Largest numerator (optional)", numerator)];
    row(
        "list",
        vec![
            paragraph(
                "",
                "Brocot, a clockmaker, wanted gears with few teeth whose ratio comes closest to a given number. These are the best fractions on each side.",
            ),
            widgets::form(fields.into_iter().map(|(label, text)| bound_field(label, text)).collect(), "Find", find),
            live(move || match answer.get() {
                Some(Ok(lines)) => {
                    view! { <div class="list" role="status">{lines.into_iter().map(line).collect_view()}</div> }
                        .into_any()
                }
                Some(Err(refusal)) => alert(&refusal),
                None => nothing(),
            }),
        ],
    )
}

fn lines(number: &Real, bounds: &Bounds) -> Result<Vec<Line>> {
    let Closest { lower, upper, nearest } = approximate(number, bounds)?;
    if lower == upper {
        return Ok(vec![("Exactly", lower, "no difference: the number itself is within the bounds".to_owned())]);
    }
    let line = |(side, pair): (&'static str, Pair)| {
        if pair.is_pseudo() {
            return Ok((side, pair, "no fraction on this side is allowed".to_owned()));
        }
        // With its side, the rounded error is monotonic, as `decide` needs.
        let (_, error) = number.decide(&|x| (x.compare(&pair), write::rounded(&x.distance(&pair), 4)))?;
        let remark = format!("error ≈ {error}{}", if pair == nearest { ", the nearest" } else { "" });
        Ok((side, pair, remark))
    };
    [("Below", lower), ("Above", upper)].into_iter().map(line).collect()
}
