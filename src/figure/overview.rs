//! A whole path in one frame: the crown, then the spine, then the selection's children.

use super::{EdgeKind, HALF_HEIGHT, ROW, Scene, Shape, Size, Subject, crown, folds, spine};
use crate::notation::write::Alphabet;
use crate::number::{big, small};
use crate::tree::{Path, Tree, Walker};
use num_bigint::BigUint;
use std::ops::Range;

pub use super::crown::MAX_DEPTH;

/// Anything smaller is laid out at this size.
pub const LEAST: Size = Size { width: 120, height: 200 };
/// Anything larger is laid out at this size on screen, which bounds the number of elements.
pub const MOST: Size = Size { width: 2000, height: 1200 };

/// The root stands low enough for 0/1 and 1/0 to show above it.
const ROOT_Y: i32 = HALF_HEIGHT + 22;
const BOTTOM_MARGIN: i32 = HALF_HEIGHT + 5;
const WIDEST_ROW: i32 = 96;
/// The extra room in which the dotted line recentres the path.
const ECHO_GAP: i32 = 10;

#[derive(Clone, Default)]
pub struct Options {
    /// The greatest depth to draw in full.
    pub depth: Option<usize>,
    pub alphabet: Alphabet,
    /// Depths of the path to show, within the frame if they can be.
    pub pinned: Vec<BigUint>,
    /// Depths that the reader has unfolded. The scene grows taller for them.
    pub opened: Vec<BigUint>,
}

/// A frame in which nothing stops the crown short of `depth`.
pub fn size_for(depth: usize) -> Size {
    Size { width: crown::width_for(depth).max(330), height: 400 + ROW * depth as i32 }
}

pub fn lay_out(subject: &Subject, size: Size, options: &Options) -> Scene {
    let size = Size { width: size.width.max(LEAST.width), height: size.height.max(LEAST.height) };
    let mut scene = Scene::new(subject.tree(), size);
    let room = size.height - ROOT_Y - BOTTOM_MARGIN;
    let gaps = (room / ROW) as usize;
    let widest = crown::deepest_within(size.width).min(options.depth.unwrap_or(MAX_DEPTH));
    match small(subject.place.depth()).filter(|&depth| depth <= widest && depth < gaps) {
        Some(depth) => within_crown(&mut scene, subject, widest.min(gaps), depth, room),
        None => {
            // Unless asked for a depth, leave the spine half of the rows.
            let most = if options.depth.is_some() { gaps.saturating_sub(4) } else { (gaps - 2) / 2 };
            with_spine(&mut scene, subject, widest.min(most), room, options);
        }
    }
    add_top_row(&mut scene);
    scene
}

fn within_crown(scene: &mut Scene, subject: &Subject, crown_depth: usize, depth: usize, room: i32) {
    let pitch = (room / (crown_depth as i32 + 1)).clamp(ROW, WIDEST_ROW);
    let selected = crown::draw(scene, subject, crown_depth, ROOT_Y, pitch);
    if depth == crown_depth {
        spine::draw_children(scene, subject, selected, ROOT_Y + pitch * (depth as i32 + 1));
    }
}

fn with_spine(scene: &mut Scene, subject: &Subject, crown_depth: usize, room: i32, options: &Options) {
    let span = big(crown_depth)..subject.place.depth().clone();
    let (in_crown, below) = subject.route.split(&span.start);
    // With no crown to leave, the root itself heads the spine.
    let (echo_rows, echo_gap) = if crown_depth == 0 { (0, 0) } else { (1, ECHO_GAP) };
    let other_rows = crown_depth as i32 + echo_rows + 1;
    // The pitch depends on the depth alone, so that all four selections stand on one line.
    let steps = small(&(&span.end - &span.start)).unwrap_or(99).min(99) as i32;
    let pitch = ((room - echo_gap) / (other_rows + steps)).clamp(ROW + (room / 100).min(4), WIDEST_ROW);
    let spine_room = (room - echo_gap - pitch * other_rows).min(pitch * steps);

    let stops = choose_stops(subject, &below, &span, spine_room, options);
    let heights = spine::heights(&span.start, &stops);
    let slack = (spine_room - heights.iter().sum::<i32>()).max(0);
    let head_y = ROOT_Y + pitch * (other_rows - 1) + echo_gap;
    let (mut rows, mut y) = (Vec::new(), head_y);
    for (index, height) in (1..).zip(&heights) {
        y += height;
        rows.push(y + slack * index / heights.len() as i32);
    }
    let children_y = y + slack + pitch;
    scene.size.height = scene.size.height.max(children_y + BOTTOM_MARGIN);

    let mut head = crown::draw(scene, subject, crown_depth, ROOT_Y, pitch);
    if crown_depth > 0 {
        let echo = scene.add(scene.vertices[head].clone().at(0, head_y));
        scene.join(head, echo, EdgeKind::Echo, None, None);
        head = echo;
        let top = head_y - HALF_HEIGHT - 5;
        scene.backdrop.push(Shape::rectangle("band", 0, top, scene.size.width, scene.size.height - top));
    }
    let legs = spine::legs(below, &span.start, &stops);
    let selected =
        spine::draw(scene, subject, (head, Walker::root(scene.tree).down(&in_crown)), &legs, &rows, options.alphabet);
    spine::draw_children(scene, subject, selected, children_y);
}

fn choose_stops(subject: &Subject, turns: &Path, span: &Range<BigUint>, room: i32, options: &Options) -> Vec<BigUint> {
    // The S-tree's stem has no digit, so it stays out of a run's count.
    let stem = [big(usize::from(subject.tree().has_stem()))];
    let plan =
        |most: usize| folds::merge(folds::merge(folds::stops(turns, span, most), &stem, span), &options.pinned, span);
    let fits = |stops: &Vec<BigUint>| spine::heights(&span.start, stops).iter().sum::<i32>() <= room;
    let stops = (2..=(room / ROW).max(0) as usize).rev().map(plan).find(fits).unwrap_or_else(|| plan(1));
    folds::merge(stops, &options.opened, span)
}

fn add_top_row(scene: &mut Scene) {
    let x = scene.vertices[0].x;
    let spread = (x.min(scene.size.width - x) - 13).min(52);
    scene.add_pseudo_fractions(0, spread, HALF_HEIGHT + 1);
    if spread > 40 && scene.tree.definition().addends.is_some() {
        scene.backdrop.push(Shape::text("note", x, 9, if scene.tree == Tree::Sc { "level 0" } else { "bounds" }));
    }
}
