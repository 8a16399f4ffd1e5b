//! A panel's heading: the tree's name and rule, and the selection's level, position and path.

use crate::model::{Action, Walk, facts};
use crate::notation::write::{self, WHOLE};
use crate::tree::{Tree, Turn};
use crate::view::controls::{Button, Icon, Line, When};
use crate::view::explorer::use_explorer;
use crate::view::words::{show, t};
use leptos::prelude::*;

const PATH_WIDTH: usize = 32;
/// Stands on each side of a value within a sentence.
const VALUE: char = '\u{E000}';

#[component]
pub fn Heading(tree: Tree, is_enlarged: Signal<bool>) -> impl IntoView {
    let caveat = use_explorer().any_words(move |model| model.caveat(tree).as_ref().map(show));
    view! {
        <div class="heading">
            <Title tree is_enlarged />
            <Line class="caveat" text=caveat />
            <p class="rule">{show(&facts::rule(tree))}</p>
            <Address tree caveat />
            <PathLine tree />
        </div>
    }
}

#[component]
fn Title(tree: Tree, is_enlarged: Signal<bool>) -> impl IntoView {
    let explorer = use_explorer();
    let step = move |turn| explorer.sender(Action::Walk(tree, Walk::Along(turn)));
    let label = move || {
        if is_enlarged.get() { t!(close_enlarged, tree = tree.name()) } else { t!(enlarge, tree = tree.name()) }
    };
    let icon = move || if is_enlarged.get() { Icon::CLOSE } else { Icon::ENLARGE };
    let toggle = move || explorer.send(Action::Enlarge((!is_enlarged.get_untracked()).then_some(tree)));
    view! {
        <div class="title">
            <h2>{show(&tree.name())}</h2>
            <div class="steps">
                <Button class="plain" label=t!(previous_vertex_in, tree = tree.name()) icon=Icon::LEFT on_click=step(Turn::Left) />
                <Button class="plain" label=t!(next_vertex_in, tree = tree.name()) icon=Icon::RIGHT on_click=step(Turn::Right) />
            </div>
            <Button class="plain" label=Signal::derive(label) icon=Signal::derive(icon) on_click=toggle />
        </div>
    }
}

#[component]
fn Address(tree: Tree, caveat: Signal<Option<String>>) -> impl IntoView {
    let subject = use_explorer().watch(move |model| model.viewpoints[tree].subject.clone());
    let sentence = Signal::derive(move || {
        let level = as_value(&subject.read().level());
        let position = as_value(&write::position(&subject.read().place));
        match *caveat.read() {
            Some(_) => t!(its_level_and_position, level, position),
            None => t!(level_and_position, level, position),
        }
    });
    let decimal = Signal::derive(move || facts::in_decimal(&subject.read().place).unwrap_or_default());
    view! {
        <div class="address">
            <WithValues sentence />
            <span class="decimal">{decimal}</span>
        </div>
    }
}

#[component]
fn PathLine(tree: Tree) -> impl IntoView {
    let explorer = use_explorer();
    let subject = explorer.watch(move |model| model.viewpoints[tree].subject.clone());
    let notation = explorer.watch(|model| model.settings.notation);
    let has_path = explorer.whether(move |model| model.viewpoints[tree].subject.place.path().is_some());
    let sentence = Signal::derive(move || match subject.read().path(notation.get(), PATH_WIDTH) {
        Some(path) if path.ends_with(':') => t!(path_is_empty, path = as_value(&path)),
        Some(path) => t!(path_is, path = as_value(&path)),
        None => t!(no_path),
    });
    let copy = move || {
        let path = explorer.peek(|model| model.viewpoints[tree].subject.path(model.settings.notation, WHOLE));
        explorer.deliver("copy", &path.unwrap_or_default());
    };
    view! {
        <div class="path">
            <WithValues sentence />
            <When holds=has_path>
                <Button class="plain" label=t!(copy_path, tree = tree.name()) icon=Icon::COPY on_click=copy />
            </When>
        </div>
    }
}

fn as_value(text: &str) -> String {
    format!("{VALUE}{text}{VALUE}")
}

/// A sentence whose values stand out, wherever its language puts them.
#[component]
fn WithValues(sentence: Signal<String>) -> impl IntoView {
    move || {
        let sentence = sentence.get();
        let parts = sentence.split(VALUE).zip(["", "value"].into_iter().cycle());
        parts.map(|(text, class)| view! { <span class=class>{text.to_owned()}</span> }).collect_view()
    }
}
