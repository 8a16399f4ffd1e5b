//! The parts of a scene, each as all that its SVG elements show.

use super::motion::Shown;
use crate::figure::{Area, BASELINES, Edge, EdgeKind, HALF_HEIGHT, Role, Shape, Vertex};
use crate::number::Pair;
use crate::view::shapes::ShapeView;
use leptos::prelude::*;
use num_bigint::BigUint;
use std::ops::Range;

/// `data-fraction` holds numbers of up to 100 digits, which have at most this many bits.
const HOOK_BITS: u64 = 333;
const RING_MARGIN: i32 = 3;

#[derive(Clone, PartialEq)]
pub enum Sprite {
    Edge { class: String, outline: String },
    Shape(Shape),
    Fold { edge: usize, area: Area, caption: Shape },
    Vertex(Label),
}

#[derive(Clone, PartialEq)]
pub struct Label {
    index: usize,
    class: String,
    area: Area,
    half_bar: i32,
    lines: [String; 2],
    fraction: Option<String>,
    is_on_path: bool,
    is_selected: bool,
    has_ring: bool,
}

pub fn edges(Shown { scene, stage }: &Shown, pointed_term: Option<usize>) -> Vec<Sprite> {
    let terms = stage.lesson().map_or(&[][..], |lesson| &lesson.terms);
    let sprite = |edge| Sprite::Edge { class: edge_class(edge, terms, pointed_term), outline: scene.outline(edge) };
    scene.edges.iter().map(sprite).collect()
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

pub fn backdrop(shown: &Shown) -> Vec<Sprite> {
    shown.scene.backdrop.iter().cloned().map(Sprite::Shape).collect()
}

pub fn captions(Shown { scene, .. }: &Shown) -> Vec<Sprite> {
    let sprite = |(index, edge): (usize, &Edge)| {
        let words = edge.caption.as_ref()?;
        let area = scene.caption_area(edge, words);
        let caption = Shape::text("caption", area.x, area.y, words.text.clone());
        Some(if edge.kind == EdgeKind::Fold {
            Sprite::Fold { edge: index, area, caption }
        } else {
            Sprite::Shape(caption)
        })
    };
    scene.edges.iter().enumerate().filter_map(sprite).collect()
}

pub fn vertices(Shown { scene, stage }: &Shown, hovered: Option<&Pair>) -> Vec<Sprite> {
    // 0/1 and 1/0 are laid out last. Here they go first, so that they keep their places when the spine changes.
    let is_pseudo = |(_, vertex): &(usize, &Vertex)| vertex.role == Role::Pseudo;
    let ordered = scene.labelled().filter(is_pseudo).chain(scene.labelled().filter(|entry| !is_pseudo(entry)));
    ordered
        .map(|(index, vertex)| label(index, vertex, hovered == Some(&vertex.value), stage.is_stand_in))
        .map(Sprite::Vertex)
        .collect()
}

fn label(index: usize, vertex: &Vertex, is_hovered: bool, shows_stand_in: bool) -> Label {
    let is_selected = vertex.role == Role::Selected;
    let mut class = vertex.class().to_owned();
    for (applies, name) in
        [(vertex.marked, " marked"), (is_hovered, " hovered"), (is_selected && shows_stand_in, " stand-in")]
    {
        if applies {
            class += name;
        }
    }
    Label {
        index,
        class,
        area: vertex.area(),
        half_bar: vertex.half_bar(),
        lines: vertex.label.clone(),
        fraction: (vertex.value.bits() <= HOOK_BITS).then(|| vertex.value.to_string()),
        is_on_path: vertex.is_on_path(),
        is_selected,
        has_ring: is_selected || is_hovered || vertex.marked,
    }
}

#[component]
pub fn SpriteView(sprite: Sprite) -> impl IntoView {
    match sprite {
        Sprite::Edge { class, outline } => view! { <path class=class d=outline /> }.into_any(),
        Sprite::Shape(shape) => view! { <ShapeView shape /> }.into_any(),
        Sprite::Fold { edge, area, caption } => view! {
            <g class="fold" data-fold=edge.to_string()>
                <Frame class="" area />
                <ShapeView shape=caption />
            </g>
        }
        .into_any(),
        Sprite::Vertex(label) => view! { <LabelView label /> }.into_any(),
    }
}

#[component]
fn LabelView(label: Label) -> impl IntoView {
    let Label { area, half_bar, lines: [numerator, denominator], .. } = label;
    let around =
        move |margin| Area { x: 0, y: 0, half_width: area.half_width + margin, half_height: HALF_HEIGHT + margin };
    view! {
        <g
            class=label.class
            transform=format!("translate({} {})", area.x, area.y)
            data-vertex=label.index.to_string()
            data-fraction=label.fraction
            data-on-path=label.is_on_path.then_some("")
            aria-current=label.is_selected.then_some("true")
        >
            <Frame class="label" area=around(0) />
            <text y=BASELINES[0]>{numerator}</text>
            <path d=format!("M-{half_bar} 0H{half_bar}") />
            <text y=BASELINES[1]>{denominator}</text>
            {label.has_ring.then(|| view! { <Frame class="ring" area=around(RING_MARGIN) /> })}
        </g>
    }
}

#[component]
fn Frame(class: &'static str, area: Area) -> impl IntoView {
    let Area { x, y, half_width, half_height } = area;
    view! { <rect class=class x=x - half_width y=y - half_height width=2 * half_width height=2 * half_height rx="8" /> }
}
