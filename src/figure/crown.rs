//! The crown: the top of a tree, with every vertex drawn. Each vertex of a row has an equal slot.

use super::{Cast, Role, SHORT_LABEL, Scene, Subject, Vertex, label_width};
use crate::number::big;
use crate::tree::{Turn, Walker};

pub const MAX_DEPTH: usize = 10;
/// Room on the left for a level's number of one digit.
const GUTTER: i32 = 14;
const MARGIN: i32 = 2;
const LABEL_GAP: i32 = 1;

/// The room that a label needs at this depth, where the largest number is a Fibonacci number.
fn slot(depth: usize) -> i32 {
    let digits = match depth {
        ..=4 => 1,
        5..=9 => 2,
        _ => 3,
    };
    label_width(digits) + LABEL_GAP
}

pub fn width_for(depth: usize) -> i32 {
    GUTTER + (slot(depth) << depth) + MARGIN
}

#[cfg(any(feature = "app", test))]
pub fn deepest_within(width: i32) -> usize {
    (1..=MAX_DEPTH).take_while(|&depth| width_for(depth) <= width).count()
}

/// Draws a row at each height, into an empty scene.
pub fn draw(scene: &mut Scene, heights: &[i32]) {
    let room = scene.size.width - GUTTER - MARGIN;
    let vertex = |walker: &Walker, place: usize, count: usize, y: i32| {
        let x = GUTTER + room * (2 * place as i32 + 1) / (2 * count as i32);
        Vertex::new(walker.value(), Role::Plain, SHORT_LABEL).at(x, y)
    };
    let root = Walker::root(scene.tree);
    let mut row = vec![(scene.add(vertex(&root, 0, 1, heights[0])), root)];
    for (above, &y) in heights[1..].iter().enumerate() {
        let is_stem = above == 0 && scene.tree.has_stem();
        let choices = &Turn::BOTH[..if is_stem { 1 } else { 2 }];
        let count = row.len() * choices.len();
        let mut below = Vec::new();
        for (parent, walker) in &row {
            for &turn in choices {
                let child = walker.child(turn);
                let index = scene.add_child(*parent, (!is_stem).then_some(turn), vertex(&child, below.len(), count, y));
                below.push((index, child));
            }
        }
        row = below;
    }
}

/// The vertices of a subject's path, in a crown of this depth. The edge down to vertex `n` is edge `n − 1`.
pub fn vertices_on(subject: &Subject, depth: usize) -> Vec<usize> {
    let mut vertices = vec![0];
    for (above, turn) in subject.route.first_turns(depth).into_iter().enumerate() {
        let parent = vertices[above];
        let first_child = if subject.tree().has_stem() { (2 * parent).max(1) } else { 2 * parent + 1 };
        vertices.push(first_child + turn as usize);
    }
    vertices
}

pub fn trace_paths(scene: &mut Scene, cast: &Cast, crown_depth: usize) {
    for subject in cast.subjects() {
        let lit_depth = cast.lit_depth(subject);
        for (depth, vertex) in vertices_on(subject, crown_depth).into_iter().enumerate() {
            let role = cast.role(&big(depth), lit_depth.as_ref());
            scene.vertices[vertex].role = role;
            if depth > 0 {
                scene.trace(vertex - 1, big(depth - 1)..big(depth), role != Role::OnTrail);
            }
        }
    }
}
