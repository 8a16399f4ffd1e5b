//! A whole path in one frame: the crown, then the spine, then the selection's children.
//!
//! The crown gives each vertex of a row an equal slot, as in any drawing of a complete binary tree.
//! The spine takes the rows that are left, and folds as many steps as it must to fit in them.

use super::{EdgeKind, HALF_HEIGHT, LEAST_WIDTH, ROW, Scene, Shape, Size, Subject, crown, folds, spine};
use crate::notation::write::Alphabet;
use crate::number::{big, small};
use crate::tree::{Path, Tree, Walker};
use crate::words::msg;
use num_bigint::BigUint;
use std::ops::Range;

pub use super::crown::MAX_DEPTH;

/// Anything smaller is laid out at this size.
const LEAST: Size = Size { width: 120, height: 204 };
/// Anything larger is laid out at this size on screen, which bounds the number of elements.
#[cfg(any(feature = "app", test))]
pub const MOST: Size = Size { width: 2000, height: 1200 };

/// The root stands low enough for 0/1 and 1/0 to show above it.
const ROOT_Y: i32 = HALF_HEIGHT + 22;
/// From the middle of a row to the end of the scene, or of the spine's band.
const ROW_MARGIN: i32 = HALF_HEIGHT + 5;
const WIDEST_ROW: i32 = 96;
/// The extra room in which the dotted line recentres the path.
const ECHO_GAP: i32 = 10;
/// A crown of the depth asked for still leaves these to the echo, a fold, the selection and its children.
const LEAST_SPINE_ROWS: usize = 5;
/// The echo's row and the children's.
const ROWS_AROUND_SPINE: usize = 2;
/// No frame has this many rows, so a longer spine is spaced like this one.
const LONG_SPINE: usize = 99;
/// A crowded spine's rows get one unit of air for each hundred of the frame's height, up to this.
const MOST_AIR: i32 = 4;

/// A crown that is shown enlarged keeps this much air between its rows, and at each side.
const CROWN_AIR: i32 = 12;
/// Its scene is no narrower than this share of the frame, in percent.
const LEAST_CROWN_SHARE: i32 = 75;

/// How far 0/1 and 1/0 stand from the root, at most, and from the side of the scene, at least.
const PSEUDO_SPREAD: i32 = 52;
const PSEUDO_MARGIN: i32 = LEAST_WIDTH / 2 + 1;
/// The note between them needs them further apart than this.
const SPREAD_FOR_NOTE: i32 = 40;
const NOTE_Y: i32 = 9;

#[derive(Clone, Default, PartialEq)]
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
#[cfg(any(feature = "package", test))]
pub fn size_for(depth: usize) -> Size {
    const SPINE_ALONE: Size = Size { width: 330, height: 400 };
    Size { width: crown::width_for(depth).max(SPINE_ALONE.width), height: SPINE_ALONE.height + ROW * depth as i32 }
}

pub fn lay_out(subject: &Subject, size: Size, options: &Options) -> Scene {
    let size = Size { width: size.width.max(LEAST.width), height: size.height.max(LEAST.height) };
    let gaps = (room(size) / ROW) as usize;
    let widest = crown::deepest_within(size.width).min(options.depth.unwrap_or(MAX_DEPTH));
    let mut scene = match small(subject.place.depth()).filter(|&depth| depth <= widest && depth < gaps) {
        Some(depth) => within_crown(subject, size, widest.min(gaps), depth),
        None => with_spine(subject, size, crown_above_spine(widest, gaps, options), options),
    };
    add_top_row(&mut scene);
    scene
}

/// The height between the root's row and the last.
fn room(size: Size) -> i32 {
    size.height - ROOT_Y - ROW_MARGIN
}

fn crown_above_spine(widest: usize, gaps: usize, options: &Options) -> usize {
    if options.depth.is_some() {
        return widest.min(gaps.saturating_sub(LEAST_SPINE_ROWS));
    }
    // The spine gets half of the rows, and a crown of one row is not worth its echo.
    let depth = widest.min((gaps - ROWS_AROUND_SPINE) / 2);
    if depth > 1 { depth } else { 0 }
}

/// With no spine the crown has room to spare, so its scene is made smaller, to be shown enlarged.
fn within_crown(subject: &Subject, frame: Size, crown_depth: usize, depth: usize) -> Scene {
    let rows = crown_depth as i32 + 1;
    let least_height = ROOT_Y + rows * (ROW + CROWN_AIR) + ROW_MARGIN;
    let width_for_height = least_height * frame.width / frame.height + 1;
    let least_width = (crown::width_for(crown_depth) + 2 * CROWN_AIR).max(width_for_height).max(LEAST.width);
    let size = frame.with_width((frame.width * LEAST_CROWN_SHARE / 100).max(least_width).min(frame.width));
    let pitch = (room(size) / rows).clamp(ROW, WIDEST_ROW);

    let mut scene = Scene::new(subject.tree(), size);
    let selected = crown::draw(&mut scene, subject, crown_depth, ROOT_Y, pitch);
    if depth == crown_depth {
        spine::draw_children(&mut scene, subject, selected, ROOT_Y + pitch * rows);
    }
    scene
}

/// How the height is shared. It depends on the depths alone, so that all four selections stand on one line.
struct Spacing {
    pitch: i32,
    /// Where the spine starts, and how much room it has from there down to the selection.
    head_y: i32,
    spine_room: i32,
}

impl Spacing {
    fn new(size: Size, crown_depth: usize, span: &Range<BigUint>) -> Self {
        // With no crown to leave, the root itself heads the spine.
        let has_echo = crown_depth > 0;
        let echo_gap = if has_echo { ECHO_GAP } else { 0 };
        let rows_above = crown_depth as i32 + i32::from(has_echo);
        let other_rows = rows_above + 1;
        let steps = small(&(&span.end - &span.start)).map_or(LONG_SPINE, |steps| steps.min(LONG_SPINE)) as i32;
        let free = room(size) - echo_gap;
        let least_pitch = ROW + (room(size) / 100).min(MOST_AIR);
        let pitch = (free / (other_rows + steps)).clamp(least_pitch, WIDEST_ROW);
        Self {
            pitch,
            head_y: ROOT_Y + pitch * rows_above + echo_gap,
            spine_room: (free - pitch * other_rows).min(pitch * steps),
        }
    }

    /// Where each leg ends, with the spare room shared evenly among them.
    fn rows(&self, heights: &[i32]) -> Vec<i32> {
        let slack = (self.spine_room - heights.iter().sum::<i32>()).max(0);
        let mut y = self.head_y;
        let end_of = |(count, height): (i32, &i32)| {
            y += height;
            y + slack * count / heights.len() as i32
        };
        (1..).zip(heights).map(end_of).collect()
    }
}

fn with_spine(subject: &Subject, size: Size, crown_depth: usize, options: &Options) -> Scene {
    let span = big(crown_depth)..subject.place.depth().clone();
    let (in_crown, below) = subject.route.split(&span.start);
    let spacing = Spacing::new(size, crown_depth, &span);
    let stops = choose_stops(&below, &span, spacing.spine_room, options);
    let rows = spacing.rows(&spine::heights(&span.start, &stops));
    let children_y = rows.last().unwrap_or(&spacing.head_y) + spacing.pitch;

    let mut scene = Scene::new(subject.tree(), Size { height: size.height.max(children_y + ROW_MARGIN), ..size });
    let mut head = crown::draw(&mut scene, subject, crown_depth, ROOT_Y, spacing.pitch);
    if crown_depth > 0 {
        head = add_echo(&mut scene, head, spacing.head_y);
    }
    let legs = spine::legs(below, &span.start, &stops);
    let walker = Walker::root(subject.tree()).down(&in_crown);
    let selected = spine::draw(&mut scene, subject, (head, walker), &legs, &rows, options.alphabet);
    spine::draw_children(&mut scene, subject, selected, children_y);
    scene
}

/// Copies the crown's last vertex to the head of the spine, and shades the scene from there down.
fn add_echo(scene: &mut Scene, original: usize, y: i32) -> usize {
    let echo = scene.add(scene.vertices[original].clone().at(0, y));
    scene.join(original, echo, EdgeKind::Echo, None, None);
    let top = y - ROW_MARGIN;
    scene.backdrop.push(Shape::rectangle("band", 0, top, scene.size.width, scene.size.height - top));
    echo
}

fn choose_stops(turns: &Path, span: &Range<BigUint>, room: i32, options: &Options) -> Vec<BigUint> {
    // The first step shows that this is a tree. It also keeps the S-tree's stem, which has no digit, out of a run's count.
    let first_step = [big(1)];
    let plan = |most: usize| {
        let stops = folds::merge(folds::stops(turns, span, most), &first_step, span);
        folds::merge(stops, &options.pinned, span)
    };
    let fits = |stops: &Vec<BigUint>| spine::heights(&span.start, stops).iter().sum::<i32>() <= room;
    let most_rows = (room / ROW).max(0) as usize;
    let stops = (2..=most_rows).rev().map(plan).find(fits).unwrap_or_else(|| plan(1));
    folds::merge(stops, &options.opened, span)
}

fn add_top_row(scene: &mut Scene) {
    let x = scene.vertices[0].x;
    let spread = (x.min(scene.size.width - x) - PSEUDO_MARGIN).min(PSEUDO_SPREAD);
    scene.add_pseudo_fractions(0, spread, HALF_HEIGHT + 1);
    let note = match scene.tree {
        Tree::SternBrocot => msg!(row_of_bounds),
        Tree::Sc => msg!(row_zero),
        Tree::S | Tree::CalkinWilf => return,
    };
    if spread > SPREAD_FOR_NOTE {
        scene.backdrop.push(Shape::text("note", x, NOTE_Y, note));
    }
}
