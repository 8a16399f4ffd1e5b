//! A scene as SVG elements, which outlive what they show.
//!
//! The browser's work is what makes a keystroke slow. So each layer is a plain list of one kind of element, which
//! Leptos matches by place, and in which it writes only what has changed. The crown comes first and keeps its labels,
//! and the spine reuses the rest. `For` would not do: it keeps a little memory for every row that it has ever had.

use super::motion::Shown;
use crate::figure::{Area, BASELINES, Edge, EdgeKind, HALF_HEIGHT, Role, Scene, TEXT_DROP, Vertex};
use crate::number::Pair;
use crate::view::explorer::use_explorer;
use crate::view::shapes::ShapeView;
use crate::view::words::show;
use leptos::prelude::*;
use num_bigint::BigUint;
use std::ops::Range;
use std::sync::Arc;

/// `data-fraction` holds numbers of up to 100 digits, which have at most this many bits.
const HOOK_BITS: u64 = 333;
const RING_MARGIN: i32 = 3;

#[component]
pub fn Layers(shown: ReadSignal<Option<Arc<Shown>>>) -> impl IntoView {
    let explorer = use_explorer();
    let hovered = explorer.watch(|model| model.hovered.clone());
    let pointed_term = explorer.watch(|model| model.lesson.as_ref()?.pointed_term);
    let below_vertices = move |shown: &Shown| {
        view! {
            <g>{edges(shown, pointed_term.get())}</g>
            <g>{shown.scene.backdrop.iter().map(|shape| view! { <ShapeView shape=shape.clone() /> }).collect_view()}</g>
            <g>{digits(&shown.scene)}</g>
            <g>{folds(&shown.scene)}</g>
        }
    };
    view! {
        <g aria-hidden="true">
            {move || shown.read().as_deref().map(below_vertices)}
            <g>{move || shown.read().as_deref().map(|shown| vertices(shown, hovered.read().as_deref()))}</g>
        </g>
    }
}

/// Edges that look alike are one element. The thin ones come first, and so lie underneath.
fn edges(Shown { scene, stage }: &Shown, pointed_term: Option<usize>) -> impl IntoView + use<> {
    let terms = stage.lesson().map_or(&[][..], |lesson| &lesson.terms);
    let mut strokes: Vec<(String, String)> = Vec::new();
    for edge in &scene.edges {
        let class = edge_class(edge, terms, pointed_term);
        let place = strokes.iter().position(|(known, _)| *known >= class).unwrap_or(strokes.len());
        match strokes.get_mut(place).filter(|(known, _)| *known == class) {
            Some((_, outline)) => *outline += &scene.outline(edge),
            None => strokes.insert(place, (class, scene.outline(edge))),
        }
    }
    strokes.into_iter().map(|(class, outline)| view! { <path class=class d=outline /> }).collect_view()
}

/// An edge takes the colour of the term that it belongs to, and a fold stands out for any term within it.
fn edge_class(edge: &Edge, terms: &[Range<BigUint>], pointed_term: Option<usize>) -> String {
    let mut class = edge.class().to_owned();
    let Some(span) = &edge.span else { return class };
    for (term, block) in terms.iter().enumerate() {
        if block.start <= span.start && span.end <= block.end {
            class += &format!(" term term-{term}");
        }
        if pointed_term == Some(term) && block.start < span.end && span.start < block.end && !block.is_empty() {
            class += " pointed";
        }
    }
    class
}

/// Each edge of this kind that has a caption: its index, and the caption's place and words.
fn captions(scene: &Scene, kind: EdgeKind) -> impl Iterator<Item = (usize, Area, String)> {
    scene.edges.iter().enumerate().filter_map(move |(index, edge)| {
        let caption = edge.caption.as_ref().filter(|_| edge.kind == kind)?;
        Some((index, scene.caption_area(edge, caption), show(&caption.text)))
    })
}

fn digits(scene: &Scene) -> impl IntoView + use<> {
    captions(scene, EdgeKind::Step).map(|(_, area, words)| view! { <Caption area words /> }).collect_view()
}

fn folds(scene: &Scene) -> impl IntoView + use<> {
    let fold = |(edge, area, words): (usize, Area, String)| {
        view! {
            <g class="fold" data-fold=edge.to_string()>
                <Frame class="" area />
                <Caption area words />
            </g>
        }
    };
    captions(scene, EdgeKind::Fold).map(fold).collect_view()
}

fn vertices(Shown { scene, stage }: &Shown, hovered: Option<&Pair>) -> impl IntoView + use<> {
    // 0/1 and 1/0 are laid out last. Here they go first, so that they keep their places when the spine changes.
    let is_pseudo = |(_, vertex): &(usize, &Vertex)| vertex.role == Role::Pseudo;
    let ordered = scene.labelled().filter(is_pseudo).chain(scene.labelled().filter(|entry| !is_pseudo(entry)));
    ordered
        .map(|(index, vertex)| label(index, vertex, hovered == Some(&vertex.value), stage.is_stand_in))
        .collect_view()
}

fn label(index: usize, vertex: &Vertex, is_hovered: bool, shows_stand_in: bool) -> impl IntoView + use<> {
    let is_selected = vertex.role == Role::Selected;
    let states = [(vertex.marked, " marked"), (is_hovered, " hovered"), (is_selected && shows_stand_in, " stand-in")];
    let class =
        states.into_iter().filter(|(holds, _)| *holds).fold(vertex.class().to_owned(), |class, (_, name)| class + name);
    let has_ring = is_selected || is_hovered || vertex.marked;
    let around =
        |margin| Area { x: 0, y: 0, half_width: vertex.half_width() + margin, half_height: HALF_HEIGHT + margin };
    let [numerator, denominator] = vertex.label.clone();
    let half_bar = vertex.half_bar();
    view! {
        <g
            class=class
            transform=format!("translate({} {})", vertex.x, vertex.y)
            data-vertex=index.to_string()
            data-fraction={(vertex.value.bits() <= HOOK_BITS).then(|| vertex.value.to_string())}
            data-on-path=vertex.is_on_path().then_some("")
            aria-current=is_selected.then_some("true")
        >
            <Frame class="label" area=around(0) />
            <text y=BASELINES[0]>{numerator}</text>
            <path d=format!("M-{half_bar} 0H{half_bar}") />
            <text y=BASELINES[1]>{denominator}</text>
            {has_ring.then(|| view! { <Frame class="ring" area=around(RING_MARGIN) /> })}
        </g>
    }
}

#[component]
fn Caption(area: Area, words: String) -> impl IntoView {
    view! { <text class="caption" x=area.x y=area.y + TEXT_DROP>{words}</text> }
}

#[component]
fn Frame(class: &'static str, area: Area) -> impl IntoView {
    let Area { x, y, half_width, half_height } = area;
    view! { <rect class=class x=x - half_width y=y - half_height width=2 * half_width height=2 * half_height rx="8" /> }
}
