//! A panel's heading: the tree's name and rule, and the selection's level, position and path.

use crate::model::{Action, Walk, facts};
use crate::notation::write::WHOLE;
use crate::tree::{Tree, Turn};
use crate::view::controls::{Button, Icon, Line};
use crate::view::explorer::use_explorer;
use crate::view::words::{show, t};
use leptos::prelude::*;

const PATH_WIDTH: usize = 32;
/// Stands on each side of a value within a sentence.
const VALUE: char = '\u{E000}';

#[component]
pub fn Heading(tree: Tree, is_enlarged: Memo<bool>) -> impl IntoView {
    let caveat = use_explorer().watch(move |model| model.caveat(tree).as_ref().map(show));
    view! {
        <div class="heading">
            <Title tree is_enlarged />
            <p class="rule">{show(&facts::rule(tree))}</p>
            <Line class="caveat" text=caveat />
            <Address tree caveat />
            <PathLine tree />
        </div>
    }
}

#[component]
fn Title(tree: Tree, is_enlarged: Memo<bool>) -> impl IntoView {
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
fn Address(tree: Tree, caveat: Memo<Option<String>>) -> impl IntoView {
    let subject = use_explorer().watch(move |model| model.viewpoints[tree].subject.clone());
    let content = move || {
        let (position, decimal) = facts::position(&subject.read());
        let (level, position) = (as_value(&subject.read().level()), as_value(&position));
        let sentence = match *caveat.read() {
            Some(_) => t!(its_level_and_position, level, position),
            None => t!(level_and_position, level, position),
        };
        view! {
            <WithValues sentence />
            <span class="decimal">{decimal.map(|decimal| format!(" = {decimal}"))}</span>
        }
    };
    view! { <div class="address">{content}</div> }
}

#[component]
fn PathLine(tree: Tree) -> impl IntoView {
    let explorer = use_explorer();
    let subject = explorer.watch(move |model| model.viewpoints[tree].subject.clone());
    let notation = explorer.watch(|model| model.settings.notation);
    let has_path = explorer.watch(move |model| model.viewpoints[tree].subject.place.path().is_some());
    let sentence = move || match subject.read().path(notation.get(), PATH_WIDTH) {
        Some(path) if path.ends_with(':') => t!(path_is_empty, path = as_value(&path)),
        Some(path) => t!(path_is, path = as_value(&path)),
        None => t!(no_path),
    };
    let copy = move || {
        let path = subject.read_untracked().path(notation.get_untracked(), WHOLE);
        explorer.deliver("copy", &path.unwrap_or_default());
    };
    view! {
        <div class="path">
            {move || view! { <WithValues sentence=sentence() /> }}
            {move || has_path.get().then(|| view! { <Button class="plain" label=t!(copy_path, tree = tree.name()) icon=Icon::COPY on_click=copy /> })}
        </div>
    }
}

fn as_value(text: &str) -> String {
    format!("{VALUE}{text}{VALUE}")
}

/// A sentence whose values stand out, wherever its language puts them.
#[component]
fn WithValues(sentence: String) -> impl IntoView {
    let parts = sentence.split(VALUE).zip(["", "value"].into_iter().cycle());
    parts.map(|(text, class)| view! { <span class=class>{text.to_owned()}</span> }).collect_view()
}
