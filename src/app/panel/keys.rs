//! The keyboard, in a tree that has the focus.

use super::Panel;
use super::canvas::open_fold;
use super::motion::Motion;
use super::roaming::{STRIDE, steer};
use crate::app::state::{Cause, State};
use crate::refusal::Code;
use crate::tree::{Path, Place, Tree, Turn};
use leptos::prelude::*;

pub const KEYS: [(&str, &str); 10] = [
    ("Tab", "Go to the next tree or control"),
    ("← →", "Select the left or the right child"),
    ("↑", "Select the parent"),
    ("↓", "Go back down the way you came"),
    ("Home", "Select the root, 1/1"),
    ("P N", "Select the previous or the next vertex, row by row"),
    ("F", "Open the longest fold"),
    ("Enter", "Enlarge the tree, or put it back"),
    ("+ −", "Zoom an enlarged tree; Shift with an arrow moves it"),
    ("Esc", "Close a side panel, or an enlarged tree"),
];

pub fn step_in_reading_order(state: State, tree: Tree, direction: Turn) {
    let place = state.selected().subject(tree).place.in_reading_order(direction);
    let first = || Code::NotInTree.because("1/1 is the first vertex: nothing comes before it.".into());
    state.select(Cause::Keys, Box::new(move || place.ok_or_else(first)?.fraction()));
}

pub fn press(panel: Panel, motion: Motion, event: &web_sys::KeyboardEvent) {
    if event.ctrl_key() || event.alt_key() || event.meta_key() {
        return;
    }
    let Panel { state, tree, .. } = panel;
    // The selection itself, even where a lesson draws another vertex here.
    let (place, is_enlarged) =
        (state.selected().subject(tree).place.clone(), state.enlarged.get_untracked() == Some(tree));
    let go = |to: Option<Place>| {
        to.into_iter().for_each(|place| state.select(Cause::Keys, Box::new(move || place.fraction())))
    };
    let pans = is_enlarged && event.shift_key();
    match event.key().as_str() {
        "ArrowLeft" if pans => steer(panel, STRIDE, 0.0, None),
        "ArrowRight" if pans => steer(panel, -STRIDE, 0.0, None),
        "ArrowUp" if pans => steer(panel, 0.0, -1.0, None),
        "ArrowDown" if pans => steer(panel, 0.0, 1.0, None),
        "+" | "=" if is_enlarged => steer(panel, 0.0, 1.0, None),
        "-" if is_enlarged => steer(panel, 0.0, -1.0, None),
        "ArrowLeft" => go(Some(place.child(Turn::Left))),
        "ArrowRight" => go(Some(place.child(Turn::Right))),
        "ArrowUp" => go(climbing(panel, &place).parent()),
        "Home" => go(Some(Place::from_route(climbing(panel, &place).tree(), Path::default()))),
        "ArrowDown" => go(way_back(panel, &place).map(|turn| place.child(turn))),
        "p" | "P" => step_in_reading_order(state, tree, Turn::Left),
        "n" | "N" => step_in_reading_order(state, tree, Turn::Right),
        "f" | "F" => open_longest_fold(panel, motion),
        "Enter" => state.enlarged.set((!is_enlarged).then_some(tree)),
        _ => return,
    }
    // This also tells `glue/keys.js` to keep the key from the host.
    event.prevent_default();
}

/// The next turn towards where the reader climbed from, if they are still on that path.
fn way_back(panel: Panel, place: &Place) -> Option<Turn> {
    let (above, below) = panel.viewpoint.read_untracked().climbed_from.split(place.depth());
    below.first().filter(|_| above == place.route())
}

/// Notes where a climb starts.
fn climbing(panel: Panel, place: &Place) -> &Place {
    if way_back(panel, place).is_none() {
        panel.viewpoint.write_untracked().climbed_from = place.route();
    }
    place
}

fn open_longest_fold(panel: Panel, motion: Motion) {
    let Some(scene) = motion.shown.get_untracked() else { return };
    if let Some(span) = scene.longest_fold() {
        open_fold(panel, span);
    }
}
