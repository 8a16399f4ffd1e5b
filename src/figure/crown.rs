//! The crown: the top of a tree, with every vertex drawn.

use super::{Role, SHORT_LABEL, Scene, Subject, Vertex, label_width};
use crate::number::big;
use crate::tree::{Turn, Walker};

pub const MAX_DEPTH: usize = 10;
const MARGIN: i32 = 4;
const LABEL_GAP: i32 = 2;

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
    (slot(depth) << depth) + 2 * MARGIN
}

pub fn deepest_within(width: i32) -> usize {
    (1..=MAX_DEPTH).take_while(|&depth| width_for(depth) <= width).count()
}

/// Draws the rows down to `depth`, and returns the last vertex in them of the subject's path.
pub fn draw(scene: &mut Scene, subject: &Subject, depth: usize, top: i32, pitch: i32) -> usize {
    let turns = subject.route.first_turns(depth + 1);
    let role = |on_path: bool, row: usize| match on_path {
        true if row == turns.len() => Role::Selected,
        true => Role::OnPath,
        false => Role::Plain,
    };
    let width = scene.size.width;
    let root = Walker::root(scene.tree);
    let mut last_on_path = scene.add(Vertex::new(root.value(), role(true, 0), SHORT_LABEL).at(width / 2, top));
    let mut row = vec![(last_on_path, root)];
    for above in 0..depth {
        let is_stem = above == 0 && scene.tree.has_stem();
        let choices = &Turn::BOTH[..if is_stem { 1 } else { 2 }];
        let count = (row.len() * choices.len()) as i32;
        let y = top + pitch * (above as i32 + 1);
        let path_parent = last_on_path;
        let mut below = Vec::new();
        for (parent, walker) in &row {
            for &turn in choices {
                let on_path = *parent == path_parent && turns.get(above) == Some(&turn);
                let x = MARGIN + (width - 2 * MARGIN) * (2 * below.len() as i32 + 1) / (2 * count);
                let child = walker.child(turn);
                let vertex = Vertex::new(child.value(), role(on_path, above + 1), SHORT_LABEL).at(x, y);
                let index = scene.add_child(*parent, (!is_stem).then_some(turn), vertex, on_path.then(|| big(above)));
                if on_path {
                    last_on_path = index;
                }
                below.push((index, child));
            }
        }
        row = below;
    }
    last_on_path
}
