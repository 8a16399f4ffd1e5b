//! What is said about the selection outside the panels.

use super::buttons::Opener;
use crate::model::Tool;
use crate::model::facts::{Facts, Remark};
use crate::tree::Tree;
use crate::view::explorer::use_explorer;
use crate::view::shapes::Tinted;
use crate::view::words::{show, t};
use leptos::prelude::*;

/// The fraction, its continued fraction, its decimal and its depth.
#[component]
pub fn FactLine() -> impl IntoView {
    let explorer = use_explorer();
    let selection = explorer.watch(|model| model.selection.clone());
    let values = move || {
        let facts = Facts::of(&selection.read().fraction);
        view! {
            <span class="fraction">{facts.fraction}</span>
            {facts.lengths.map(|lengths| view! { <span class="hint">{show(&lengths)}</span> })}
            <span>{facts.continued_fraction}</span>
            <span>{facts.decimal}</span>
            <span class="depth">{show(&facts.depth)}</span>
        }
    };
    let remark = explorer.watch(|model| model.remark().map(class_and_words));
    view! {
        <div class="facts">
            {values}
            <Opener tool=Tool::InFull is_link=true />
            {move || remark.get().map(|(class, words)| view! { <span class=class>{words}</span> })}
        </div>
    }
}

fn class_and_words(remark: Remark) -> (&'static str, String) {
    match remark {
        Remark::Busy => ("remark busy", t!(working)),
        Remark::StillShowing(fraction) => ("remark waiting", t!(still_showing, fraction)),
        Remark::Note(note) => ("remark", show(&note)),
    }
}

/// One tree's line of the positions, for a screen on which the trees are stacked.
#[component]
pub fn Summary(tree: Tree) -> impl IntoView {
    let selection = use_explorer().watch(|model| model.selection.clone());
    let place = move || {
        let subject = &selection.read().subjects[tree];
        if subject.is_reciprocal { t!(not_in_s_tree) } else { show(&subject.address()) }
    };
    view! {
        <Tinted tree>
            <span class="name">{show(&tree.name())}</span>
            <span>{Signal::derive(place)}</span>
        </Tinted>
    }
}
