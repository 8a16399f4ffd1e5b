//! The Share dialog: options, a live preview, text to paste, and files to save.

mod snippets;

use super::explorer::{explorer, theme};
use super::settings::{Settings, Ui};
use super::state::{Cause, State};
use super::tools::options::controls;
use super::widgets::{
    attribute, button, copyable, effect, heading, icon_button, icons, live, menu, paragraph, row, title,
};
use crate::figure::export::{Plate, forest, svg};
use crate::notation::write;
use leptos::{html::Dialog, prelude::*};
use std::rc::Rc;
use wasm_bindgen::prelude::Closure;

pub fn dialog(state: State) -> AnyView {
    // The preview is a second explorer, and what it shows is what is shared.
    let preview = State::new(state.host(), true);
    preview.selection.set(state.selected());
    preview.draft.set(state.selected().text.clone());
    preview.options.set(state.options.get_untracked());
    let node = NodeRef::<Dialog>::new();
    effect(Box::new(move || node.get().into_iter().for_each(|dialog| drop(dialog.show_modal()))));
    let close = move || node.get_untracked().iter().for_each(|dialog| dialog.close());
    let options = live(move || {
        controls(preview.options.get(), true, Rc::new(move |options| preview.set_options(options, Cause::Script)))
    });
    let class = attribute(move || {
        let is_whole_page = preview.options.with(|options| options.ui == Ui::Full || options.lesson.is_some());
        Some(if is_whole_page { "preview thumbnail" } else { "preview" }.to_owned())
    });
    let shown = view! {
        <div class=class inert><div class="rational-trees" data-theme=theme(preview)>{explorer(preview)}</div></div>
    };
    let script = find_script(state);
    let parts = vec![
        row("title", vec![title("Share"), icon_button("Close", icons::CLOSE).on_click(close)]),
        row(
            "columns",
            vec![
                row("list", vec![options, shown.into_any()]),
                row("list", vec![live(move || texts(state, preview, &script.read())), figures(state)]),
            ],
        ),
        live(move || paragraph("toast", &state.toast.read())),
    ];
    view! { <dialog class="share" aria-label="Share" node_ref=node on:close=move |_| state.tool.set(None)>{parts}</dialog> }.into_any()
}

/// Where `embed.js` is, as far as the host knows.
#[derive(Clone, PartialEq)]
enum Script {
    Sought,
    At(String),
    /// It has no address, but can be saved.
    Carried,
    Missing,
}

fn find_script(state: State) -> RwSignal<Script> {
    let script = RwSignal::new(Script::Sought);
    state.host().find_script(Closure::once_into_js(move |exists: bool, address: Option<String>| {
        script.try_set(if exists { address.map_or(Script::Carried, Script::At) } else { Script::Missing });
    }));
    script
}

fn texts(state: State, preview: State, script: &Script) -> AnyView {
    let settings = Settings { options: preview.options.get(), ..preview.settings() };
    let (fraction, fragment) = (write::fraction(preview.selected().fraction.pair(), 12), settings.fragment(true));
    let link = state.host().link_to(&fragment);
    let is_local =
        |address: &String| ["file:", "http://127.", "http://localhost"].iter().any(|start| address.starts_with(start));
    let iframe = |source: &str| copyable(state, "Iframe", snippets::iframe(source, &settings, &fraction));
    let element = |source: &str| copyable(state, "Element", snippets::element(source, &settings));

    let mut parts = Vec::new();
    let script_address = if let Script::At(address) = script { Some(address) } else { None };
    if link.iter().chain(script_address).any(is_local) {
        parts.push(paragraph("caveat", "This copy is not on a public web site, so its address works only here."));
    }
    match &link {
        Some(link) => parts.extend([copyable(state, "Link", link.clone()), iframe(link)]),
        None => parts.extend([
            iframe(&format!("rational-trees.html#{fragment}")),
            paragraph(
                "hint",
                "This explorer has no address to link to. For the iframe, put the HTML file beside your page.",
            ),
        ]),
    }
    let html_file = button("Download as one HTML file").on_click(move || state.deliver("html", &fragment));
    match script {
        Script::Sought => {}
        Script::At(address) => parts.extend([element(address), row("chips", vec![html_file])]),
        Script::Carried => parts.extend([
            element("embed.js"),
            paragraph("hint", "For the element, put embed.js beside your page."),
            row("chips", vec![html_file, button("Download embed.js").on_click(move || state.deliver("js", ""))]),
        ]),
        Script::Missing => parts
            .push(paragraph("hint", "The element and the HTML file need embed.js, which was not found on this site.")),
    }
    row("list", parts)
}

fn figures(state: State) -> AnyView {
    let trees = state.enlarged.get_untracked().map_or_else(|| state.options.get_untracked().trees, |tree| vec![tree]);
    let names: Vec<String> = trees.iter().map(|tree| tree.name().to_string()).collect();
    let names: Vec<&str> = ["All that are shown"].into_iter().chain(names.iter().map(String::as_str)).collect();
    let chosen = RwSignal::new(None::<usize>);
    let export = |name, kind, write: fn(&[Plate]) -> String| {
        let trees = trees.clone();
        button(name).on_click(move || {
            let wanted = chosen.get_untracked().map_or(&trees[..], |index| &trees[index..=index]);
            state.deliver(kind, &write(&wanted.iter().filter_map(|&tree| state.plate(tree)).collect::<Vec<_>>()));
        })
    };
    let buttons = vec![
        export("Download SVG", "svg", svg::write),
        export("Download PNG", "png", svg::write),
        export("Download LaTeX", "tex", forest::write),
        export("Copy LaTeX", "copy", forest::write),
    ];
    let choice = menu("Trees in the figure", &names, 0, Box::new(move |index| chosen.set(index.checked_sub(1))));
    row("list", vec![heading("The picture on the page, as a figure"), choice, row("chips", buttons)])
}
