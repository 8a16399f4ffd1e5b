//! One tree's panel: its heading, its drawing, and the ways to move about in it.

mod canvas;
mod draw;
mod gestures;
mod header;
mod keys;
mod measure;
mod motion;
mod roaming;

pub use keys::{KEYS, step_in_reading_order};

use super::explorer::OpenLesson;
use super::state::State;
use super::widgets::{attribute, live};
use crate::figure::camera::Camera;
use crate::figure::{Size, Subject};
use crate::number::Fraction;
use crate::tree::{Path, Tree};
use leptos::prelude::*;
use num_bigint::BigUint;
use std::sync::Arc;

/// The class that gives an element its tree's colour.
pub fn tint(tree: Tree) -> &'static str {
    ["tree-sb", "tree-sc", "tree-s", "tree-cw"][tree as usize]
}

/// What the reader has done to one panel's view. None of it is in the address.
#[derive(Clone, Default)]
struct Viewpoint {
    /// The frame, in the page's pixels.
    frame: Size,
    opened: Vec<BigUint>,
    /// `None` until the reader enlarges the tree.
    camera: Option<Camera>,
    /// Whether the last change should show at once, as a drag must.
    is_direct: bool,
    /// The route from which the reader last climbed.
    climbed_from: Path,
    shows_line: bool,
    shows_circles: bool,
}

#[derive(Clone, Copy)]
struct Panel {
    state: State,
    tree: Tree,
    subject: Memo<Arc<Subject>>,
    lesson: OpenLesson,
    viewpoint: RwSignal<Viewpoint>,
}

impl Panel {
    fn is_enlarged(self) -> bool {
        self.state.enlarged.get() == Some(self.tree)
    }

    /// The fraction that a lesson shows here in place of the selection.
    fn substitute(self) -> Option<Fraction> {
        substitute(self.lesson, self.tree)
    }
}

fn substitute(lesson: OpenLesson, tree: Tree) -> Option<Fraction> {
    lesson.read().as_ref().and_then(|page| page.square.clone()).filter(|_| tree == Tree::S)
}

pub fn panel(state: State, tree: Tree, lesson: OpenLesson) -> AnyView {
    let subject = Memo::new_with_compare(
        move |_| {
            substitute(lesson, tree).map_or_else(
                || state.selection.read().subject(tree).clone(),
                |square| Arc::new(Subject::new(tree, &square)),
            )
        },
        |before, now| {
            before.map(|subject| (&subject.fraction, subject.is_reciprocal))
                != now.map(|subject| (&subject.fraction, subject.is_reciprocal))
        },
    );
    let panel = Panel { state, tree, subject, lesson, viewpoint: RwSignal::default() };
    let class = attribute(move || {
        let is_topic = lesson.read().as_ref().is_some_and(|page| page.lesson.trees.contains(&tree));
        Some(format!(
            "panel {}{}{}",
            tint(tree),
            if panel.is_enlarged() { " enlarged" } else { "" },
            if is_topic { " topic" } else { "" }
        ))
    });
    // The hooks describe the selection itself, so they are absent where the tree lacks it.
    let hook = move |value: fn(&Subject) -> Option<BigUint>| {
        attribute(move || {
            Some(state.selection.read().subject(tree).clone())
                .filter(|own| !own.is_reciprocal)
                .and_then(|own| value(&own))
                .map(|n| n.to_string())
        })
    };
    let parts = vec![live(move || header::header(panel)), canvas::canvas(panel), roaming::controls(panel)];
    view! {
        <div class=class role="group" aria-label=tree.name().to_string() data-tree=tree.id()
            data-level=hook(|subject| Some(subject.place.level())) data-position=hook(|subject| subject.place.position())>
            {parts}
        </div>
    }
    .into_any()
}
