//! What ties a part of a lesson's picture to the trees, so that pointing at either lights up both.

use super::Effect;
use super::writing::fraction;
use crate::figure::pictures::{Picture, Rectangle};
use crate::number::Pair;
use crate::tree::{PerTree, Tree};
use crate::words::{Text, msg};
use num_bigint::BigUint;
use std::ops::Range;

#[derive(Clone)]
pub struct Link {
    /// What the part is, for whoever points at it.
    pub label: Text,
    /// Where it is in its picture, if it is in view.
    pub area: Option<Rectangle>,
    /// Its edges on the lit path, by the depths that they lie between.
    pub edges: PerTree<Option<Range<BigUint>>>,
    pub vertex: Option<Pair>,
    /// The term whose colour it has.
    pub term: Option<usize>,
    /// What a click on it does.
    pub effect: Option<Effect>,
}

impl Link {
    pub fn new(label: Text) -> Self {
        Self { label, area: None, edges: PerTree::default(), vertex: None, term: None, effect: None }
    }

    /// A click selects the vertex.
    pub fn to_vertex(label: Text, vertex: &Pair) -> Self {
        let effect = (!vertex.is_pseudo()).then(|| Effect::Select(vertex.clone()));
        Self { vertex: Some(vertex.clone()), effect, ..Self::new(label) }
    }

    /// One for each of a picture's points.
    pub fn to_vertices(picture: &Picture) -> Vec<Self> {
        let link = |vertex: &Pair| Self::to_vertex(msg!(point_is, vertex = fraction(vertex)), vertex);
        picture.spots.iter().filter_map(|spot| spot.vertex.as_ref()).map(link).collect()
    }

    /// Gives it the edge that starts at this depth.
    pub fn on_edge(mut self, tree: Tree, depth: BigUint) -> Self {
        self.edges[tree] = Some(depth.clone()..depth + 1u32);
        self
    }

    pub fn meets(&self, tree: Tree, span: &Range<BigUint>) -> bool {
        self.edges[tree].as_ref().is_some_and(|own| own.start < span.end && span.start < own.end)
    }
}
