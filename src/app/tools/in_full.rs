//! Every number of the selection, with nothing left out, to read and to copy.

use crate::app::state::State;
use crate::app::widgets::{copyable, heading, paragraph, row};
use crate::notation::write::{self, WHOLE};
use crate::tree::Tree;
use leptos::prelude::*;

/// A position has a power for each run, each about as long as the depth. Past this many bits in all, the path must do.
const MOST_BITS_OF_POWERS: u64 = 2_000_000;

pub fn values(state: State) -> AnyView {
    let (selection, alphabet) = (state.selection.get(), state.options.read().alphabet);
    let fraction = &selection.fraction;
    let mut parts = vec![
        copyable(state, "In lowest terms", fraction.to_string()),
        copyable(state, "Terms of the continued fraction", write::continued_fraction(fraction.terms(), WHOLE)),
        copyable(state, "Depth", fraction.depth().to_string()),
    ];
    for subject in Tree::ALL.map(|tree| selection.subject(tree)) {
        let place = &subject.place;
        parts.push(heading(&subject.tree().name().to_string()));
        parts.extend(subject.caveat().map(|caveat| paragraph("caveat", &caveat.to_string())));
        let has_short_powers = subject.route.runs().len() as u64 * place.depth().bits() <= MOST_BITS_OF_POWERS;
        let values = [
            ("Level", Some(place.level().to_string())),
            ("Position", place.position().map(|position| position.to_string())),
            ("Position in powers of two", has_short_powers.then(|| write::powers(place, WHOLE, WHOLE))),
            ("Rank", place.rank().map(|rank| rank.to_string())),
            ("Path", subject.path(alphabet, WHOLE)),
        ];
        parts.extend(values.into_iter().filter_map(|(label, text)| Some(copyable(state, label, text?))));
        if place.position().is_none() {
            parts.push(paragraph(
                "hint",
                "Past depth 4,096 the position is not written in decimal. It is the path read in binary, plus 1.",
            ));
        }
    }
    row("list", parts)
}
