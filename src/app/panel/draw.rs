//! A scene as SVG elements.

use crate::app::lessons::Page;
use crate::app::widgets::{shape, stroke};
use crate::figure::{Area, BASELINES, Edge, EdgeKind, HALF_HEIGHT, Role, Scene, Shape, Vertex};
use crate::number::Pair;
use leptos::prelude::*;

/// `data-fraction` holds numbers of up to 100 digits, which have at most this many bits.
const HOOK_BITS: u64 = 333;

/// What is stressed for now, beyond the selection.
pub struct Emphasis<'a> {
    pub hovered: Option<Pair>,
    pub lesson: Option<&'a Page>,
    pub term: Option<usize>,
    /// Set where the lit vertex is not the selection itself, but its reciprocal or its square.
    pub is_stand_in: bool,
}

pub fn scene(scene: &Scene, emphasis: &Emphasis) -> AnyView {
    let edges = scene.edges.iter().map(|edge| stroke(edge_class(scene, edge, emphasis), scene.outline(edge)));
    let captions = scene.edges.iter().enumerate().filter_map(|(index, edge)| caption(scene, index, edge));
    let vertices = scene.labelled().map(|(index, each)| vertex(index, each, emphasis));
    let layers: Vec<Vec<AnyView>> =
        vec![edges.collect(), scene.backdrop.iter().map(shape).collect(), captions.collect(), vertices.collect()];
    layers.into_iter().map(|layer| view! { <g aria-hidden="true">{layer}</g> }.into_any()).collect_view().into_any()
}

/// An edge takes the colour of the term that it belongs to, and a fold stands out for any term within it.
fn edge_class(scene: &Scene, edge: &Edge, emphasis: &Emphasis) -> String {
    let mut class = edge.class().to_owned();
    let (Some(span), Some(page)) = (&edge.span, emphasis.lesson) else { return class };
    for (term, block) in page.blocks_of_terms[scene.tree as usize].iter().enumerate() {
        if block.start <= span.start && span.end <= block.end {
            class += &format!(" term term-{term}");
        }
        if emphasis.term == Some(term) && block.start < span.end && span.start < block.end && !block.is_empty() {
            class += " pointed";
        }
    }
    class
}

fn frame(class: &'static str, Area { x, y, half_width, half_height }: Area) -> AnyView {
    view! { <rect class=class x=x - half_width y=y - half_height width=2 * half_width height=2 * half_height rx="8" /> }
        .into_any()
}

fn caption(scene: &Scene, index: usize, edge: &Edge) -> Option<AnyView> {
    let caption = edge.caption.as_ref()?;
    let area = scene.caption_area(edge, caption);
    let text = shape(&Shape::text("caption", area.x, area.y, caption.text.clone()));
    Some(match edge.kind {
        EdgeKind::Fold => view! { <g class="fold" data-fold=index.to_string()>{frame("", area)}{text}</g> }.into_any(),
        _ => text,
    })
}

fn vertex(index: usize, vertex: &Vertex, emphasis: &Emphasis) -> AnyView {
    let (is_selected, is_hovered) = (vertex.role == Role::Selected, emphasis.hovered.as_ref() == Some(&vertex.value));
    let flags =
        [(vertex.marked, " marked"), (is_hovered, " hovered"), (is_selected && emphasis.is_stand_in, " stand-in")];
    let class =
        flags.iter().filter(|(is_set, _)| *is_set).fold(vertex.class().to_owned(), |class, (_, name)| class + name);
    let around =
        |margin: i32| Area { x: 0, y: 0, half_width: vertex.half_width() + margin, half_height: HALF_HEIGHT + margin };
    let line = |which: usize| shape(&Shape::text("", 0, BASELINES[which] - 4, &vertex.label[which]));
    let bar = vertex.half_bar();
    let mut parts =
        vec![frame("label", around(0)), line(0), stroke(String::new(), format!("M-{bar} 0H{bar}")), line(1)];
    parts.extend((is_selected || is_hovered || vertex.marked).then(|| frame("ring", around(3))));
    let fraction = (vertex.value.bits() <= HOOK_BITS).then(|| vertex.value.to_string());
    view! {
        <g class=class transform=format!("translate({} {})", vertex.x, vertex.y) data-vertex=index.to_string() data-fraction=fraction
            data-on-path=vertex.is_on_path().then_some("") aria-current=is_selected.then_some("true")>
            {parts}
        </g>
    }
    .into_any()
}
