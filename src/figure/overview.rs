//! A whole path in one frame: the crown, then the spine, then the selection's children.

use super::{EdgeKind, HALF_HEIGHT, ROW, Scene, Shape, Size, Subject, crown, folds, spine};
use crate::notation::write::Alphabet;
use crate::number::{big, small};
use crate::tree::{Path, Tree, Walker};
use crate::words::msg;
use num_bigint::BigUint;
use std::ops::Range;

pub use super::crown::MAX_DEPTH;

/// Anything smaller is laid out at this size.
pub const LEAST: Size = Size { width: 120, height: 204 };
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
    let gaps = (room(size) / ROW) as usize;
    let widest = crown::deepest_within(size.width).min(options.depth.unwrap_or(MAX_DEPTH));
    let mut scene = match small(subject.place.depth()).filter(|&depth| depth <= widest && depth < gaps) {
        Some(depth) => within_crown(subject, size, widest.min(gaps), depth),
        None => {
            // Unless asked for a depth, leave the spine half of the rows. A crown of one row is not worth its echo.
            let most = if options.depth.is_some() { gaps.saturating_sub(5) } else { (gaps - 2) / 2 };
            let depth = Some(widest.min(most)).filter(|&depth| depth > 1 || options.depth.is_some());
            with_spine(subject, size, depth.unwrap_or(0), options)
        }
    };
    add_top_row(&mut scene);
    scene
}

/// The height between the root's row and the last.
fn room(size: Size) -> i32 {
    size.height - ROOT_Y - BOTTOM_MARGIN
}

/// With no spine the crown has room to spare, so its scene is made smaller, to be shown enlarged.
fn within_crown(subject: &Subject, frame: Size, crown_depth: usize, depth: usize) -> Scene {
    let rows = crown_depth as i32 + 1;
    let least_height = frame.height - room(frame) + rows * (ROW + 12);
    let least_width = (crown::width_for(crown_depth) + 24).max(least_height * frame.width / frame.height + 1);
    let size = frame.with_width((frame.width * 3 / 4).max(least_width).max(LEAST.width).min(frame.width));
    let (mut scene, pitch) = (Scene::new(subject.tree(), size), (room(size) / rows).clamp(ROW, WIDEST_ROW));
    let selected = crown::draw(&mut scene, subject, crown_depth, ROOT_Y, pitch);
    if depth == crown_depth {
        spine::draw_children(&mut scene, subject, selected, ROOT_Y + pitch * rows);
    }
    scene
}

fn with_spine(subject: &Subject, size: Size, crown_depth: usize, options: &Options) -> Scene {
    let (mut scene, room) = (Scene::new(subject.tree(), size), room(size));
    let span = big(crown_depth)..subject.place.depth().clone();
    let (in_crown, below) = subject.route.split(&span.start);
    // With no crown to leave, the root itself heads the spine.
    let (echo_rows, echo_gap) = if crown_depth == 0 { (0, 0) } else { (1, ECHO_GAP) };
    let other_rows = crown_depth as i32 + echo_rows + 1;
    // The pitch depends on the depth alone, so that all four selections stand on one line.
    let steps = small(&(&span.end - &span.start)).unwrap_or(99).min(99) as i32;
    let pitch = ((room - echo_gap) / (other_rows + steps)).clamp(ROW + (room / 100).min(4), WIDEST_ROW);
    let spine_room = (room - echo_gap - pitch * other_rows).min(pitch * steps);

    let stops = choose_stops(&below, &span, spine_room, options);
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

    let mut head = crown::draw(&mut scene, subject, crown_depth, ROOT_Y, pitch);
    if crown_depth > 0 {
        let echo = scene.add(scene.vertices[head].clone().at(0, head_y));
        scene.join(head, echo, EdgeKind::Echo, None, None);
        head = echo;
        let top = head_y - HALF_HEIGHT - 5;
        scene.backdrop.push(Shape::rectangle("band", 0, top, scene.size.width, scene.size.height - top));
    }
    let legs = spine::legs(below, &span.start, &stops);
    let selected = spine::draw(
        &mut scene,
        subject,
        (head, Walker::root(subject.tree()).down(&in_crown)),
        &legs,
        &rows,
        options.alphabet,
    );
    spine::draw_children(&mut scene, subject, selected, children_y);
    scene
}

fn choose_stops(turns: &Path, span: &Range<BigUint>, room: i32, options: &Options) -> Vec<BigUint> {
    // The first step shows that this is a tree. It also keeps the S-tree's stem, which has no digit, out of a run's count.
    let first_step = [big(1)];
    let plan = |most: usize| {
        folds::merge(folds::merge(folds::stops(turns, span, most), &first_step, span), &options.pinned, span)
    };
    let fits = |stops: &Vec<BigUint>| spine::heights(&span.start, stops).iter().sum::<i32>() <= room;
    let stops = (2..=(room / ROW).max(0) as usize).rev().map(plan).find(fits).unwrap_or_else(|| plan(1));
    folds::merge(stops, &options.opened, span)
}

fn add_top_row(scene: &mut Scene) {
    let x = scene.vertices[0].x;
    let spread = (x.min(scene.size.width - x) - 13).min(52);
    scene.add_pseudo_fractions(0, spread, HALF_HEIGHT + 1);
    if spread > 40 && scene.tree.definition().addends.is_some() {
        scene.backdrop.push(Shape::text(
            "note",
            x,
            9,
            if scene.tree == Tree::Sc { msg!(row_zero) } else { msg!(row_of_bounds) },
        ));
    }
}
