//! Which depths get a row, and at what height. All the trees share their rows, so a row is one depth in each.

#[cfg(any(feature = "app", test))]
mod screen;

use super::{Cast, HALF_HEIGHT, ROW, Size, Subject, folds};
use crate::number::{big, small};
use num_bigint::BigUint;
use std::ops::Range;

/// The root stands low enough for 0/1 and 1/0 to show above it.
const ROOT_Y: i32 = HALF_HEIGHT + 22;
/// From the middle of the last row to the end of the scene.
pub const ROW_MARGIN: i32 = HALF_HEIGHT + 5;
/// A fold's caption is a button, and stands in the gap between two rows.
const FOLD_ROW: i32 = 2 * HALF_HEIGHT + 28;
/// The extra room below the crown, in which edges bend towards the middle.
const BEND_GAP: i32 = 10;
/// No frame has this many rows, so a longer spine is spaced like this one.
const LONG_SPINE: usize = 99;
/// What each path needs where several stand side by side.
const LANE: i32 = 46;
const LANES_MARGIN: i32 = 24;

/// On paper, the rows are this far apart, and the spine has room for this many.
const PAPER_ROW: i32 = ROW + 4;
const PAPER_SPINE_ROWS: i32 = 7;

#[derive(Clone, Default, PartialEq)]
pub struct Options {
    /// The greatest depth to draw in full.
    pub depth: Option<usize>,
    /// Depths to show, within the frame if they can be.
    pub pinned: Vec<BigUint>,
    /// Depths that the reader has unfolded. The scene grows taller for them.
    pub opened: Vec<BigUint>,
}

pub struct Rows {
    pub size: Size,
    /// The height of each row that is drawn in full.
    pub crown: Vec<i32>,
    /// Each lower row's depth and height.
    pub spine: Vec<(BigUint, i32)>,
    /// Whether the selection's children are drawn, so that one can click on for ever.
    pub has_children: bool,
}

fn subjects<'a>(casts: &'a [Cast]) -> impl Iterator<Item = &'a Subject> {
    casts.iter().flat_map(|cast| cast.subjects())
}

fn deepest(casts: &[Cast]) -> BigUint {
    subjects(casts).map(|subject| subject.place.depth()).max().cloned().unwrap_or_default()
}

/// The width that the paths need below a crown of this depth. The selection's children take two lanes.
pub fn width_for_paths(casts: &[Cast], crown_depth: usize) -> i32 {
    let below = |cast: &Cast| cast.marks.iter().filter(|mark| *mark.place.depth() > big(crown_depth)).count() as i32;
    casts.iter().map(below).max().map_or(0, |marks| if marks == 0 { 0 } else { LANES_MARGIN + LANE * (marks + 2) })
}

impl Rows {
    /// A crown of just this depth, and the height that it takes.
    pub fn exact(casts: &[Cast], width: i32, crown_depth: usize, options: &Options) -> Self {
        let mut rows = Self::of_crown(Size { width, height: 0 }, crown_depth, PAPER_ROW, false);
        if deepest(casts) > big(crown_depth) {
            let steps =
                small(&(deepest(casts) - big(crown_depth))).map_or(i32::MAX, |steps| steps.min(LONG_SPINE) as i32);
            rows.add_spine(casts, PAPER_ROW * steps.min(PAPER_SPINE_ROWS), options);
        }
        rows.size.height = rows.last_y() + ROW_MARGIN;
        rows
    }

    fn of_crown(size: Size, depth: usize, pitch: i32, has_children: bool) -> Self {
        Self {
            size,
            crown: (0..=depth as i32).map(|row| ROOT_Y + pitch * row).collect(),
            spine: Vec::new(),
            has_children,
        }
    }

    pub fn crown_depth(&self) -> usize {
        self.crown.len() - 1
    }

    fn last_y(&self) -> i32 {
        self.spine.last().map_or(self.crown[self.crown_depth()], |&(_, y)| y)
    }

    /// Folds as many steps as it must to fit in `room`, and shares what is left evenly among the rows.
    fn add_spine(&mut self, casts: &[Cast], room: i32, options: &Options) {
        let span = big(self.crown_depth())..deepest(casts);
        let most_rows = (room / ROW).max(1) as usize;
        let routes: Vec<_> = subjects(casts).map(|subject| &subject.route).collect();
        let breaks = folds::breaks(&routes, &span, most_rows);
        let needed = [self.needed_depths(casts), options.pinned.clone()].concat();
        let with = |mut stops: Vec<BigUint>, more: &[BigUint]| {
            more.iter().for_each(|depth| folds::insert(&mut stops, depth, &span));
            stops
        };
        let plan = |most: usize| with(folds::stops(&span.start, &breaks, most), &needed);
        let fits = |stops: &Vec<BigUint>| heights(&span, stops).iter().sum::<i32>() <= room;
        let stops = with((2..=most_rows).rev().map(plan).find(fits).unwrap_or_else(|| plan(1)), &options.opened);

        let heights = heights(&span, &stops);
        let slack = (room - heights.iter().sum::<i32>()).max(0);
        let mut y = self.last_y() + bend_gap(self.crown_depth());
        for (count, (depth, height)) in (1..).zip(stops.into_iter().zip(&heights)) {
            y += height;
            self.spine.push((depth, y + slack * count / heights.len() as i32));
        }
    }

    /// Where each path ends, and where two part, with the step after it.
    fn needed_depths(&self, casts: &[Cast]) -> Vec<BigUint> {
        // The first step shows that this is a tree. It also keeps the S-tree's stem, which has no digit, out of any fold.
        let mut depths = vec![big(1)];
        for cast in casts {
            // A step takes each path to its lane, so that its folds are within that.
            depths.extend(cast.marks.first().map(|_| big(self.crown.len())));
            depths.extend(cast.lit.filter(|_| self.has_children).map(|lit| lit.place.depth() + 1u32));
            for (index, subject) in cast.subjects().enumerate() {
                depths.push(subject.place.depth().clone());
                for parting in cast.subjects().take(index).map(|earlier| earlier.shared_depth(subject)) {
                    depths.extend([&parting + 1u32, parting]);
                }
            }
        }
        depths
    }
}

fn bend_gap(crown_depth: usize) -> i32 {
    if crown_depth > 1 { BEND_GAP } else { 0 }
}

/// The least height of the gap above each stop.
fn heights(span: &Range<BigUint>, stops: &[BigUint]) -> Vec<i32> {
    let starts = [&span.start].into_iter().chain(stops);
    starts.zip(stops).map(|(from, to)| if to - from == BigUint::ONE { ROW } else { FOLD_ROW }).collect()
}
