//! The rows that fill a frame on screen.

use super::{LONG_SPINE, Options, ROOT_Y, ROW_MARGIN, Rows, bend_gap, deepest, width_for_paths};
use crate::figure::{Cast, ROW, Size, crown};
use crate::number::{big, small};

/// Anything smaller is laid out at this size.
const LEAST: Size = Size { width: 120, height: 208 };
const WIDEST_ROW: i32 = 96;
/// A crown of the depth asked for still leaves these rows to a fold and to the selection's children.
const LEAST_SPINE_ROWS: usize = 3;
/// A crown that is shown enlarged keeps this much air between its rows, and at each side.
const CROWN_AIR: i32 = 8;
/// Its scene is no narrower than this share of the frame, in percent.
const LEAST_CROWN_SHARE: i32 = 75;

/// The most rows of a spine that has no frame to fit.
const UNFOLDED: usize = 12;

fn has_lit(casts: &[Cast]) -> bool {
    casts.iter().any(|cast| cast.lit.is_some())
}

/// The height between the root's row and the last.
fn room(size: Size) -> i32 {
    size.height - ROOT_Y - ROW_MARGIN
}

impl Rows {
    /// As much as a frame on screen holds.
    pub fn fitted(casts: &[Cast], frame: Size, options: &Options) -> Self {
        let size = Size { width: frame.width.max(LEAST.width), height: frame.height.max(LEAST.height) };
        let gaps = (room(size) / ROW) as usize;
        let widest = crown::deepest_within(size.width).min(options.depth.unwrap_or(crown::MAX_DEPTH));
        if small(&deepest(casts)).is_some_and(|depth| depth <= widest && depth < gaps) {
            return Self::within_crown(casts, size, widest.min(gaps));
        }
        // Unless a depth was asked for, the spine gets more than half of the rows.
        let crown_depth = widest.min(if options.depth.is_some() { gaps - LEAST_SPINE_ROWS } else { (gaps - 2) / 2 });
        let size = size.with_width(size.width.max(width_for_paths(casts, crown_depth)));
        let steps = small(&(deepest(casts) - big(crown_depth))).map_or(LONG_SPINE, |steps| steps.min(LONG_SPINE));
        let other_rows = crown_depth as i32 + i32::from(has_lit(casts));
        let free = room(size) - bend_gap(crown_depth);
        let pitch = (free / (other_rows + steps as i32)).clamp(ROW, WIDEST_ROW);

        let mut rows = Self::of_crown(size, crown_depth, pitch, true);
        rows.add_spine(casts, (free - pitch * other_rows).min(pitch * steps as i32), options);
        rows.add_children_row(casts, pitch);
        rows.size.height = size.height.max(rows.last_y() + ROW_MARGIN);
        rows
    }

    /// A crown of just this depth, with a row for each step below it unless there are very many.
    pub fn unfolded(casts: &[Cast], width: i32, crown_depth: usize, has_children: bool) -> Self {
        let mut rows = Self::of_crown(Size { width, height: 0 }, crown_depth, ROW, has_children);
        if deepest(casts) > big(crown_depth) {
            let steps = small(&(deepest(casts) - big(crown_depth))).map_or(UNFOLDED, |steps| steps.min(UNFOLDED));
            rows.add_spine(casts, ROW * steps as i32, &Options::default());
        }
        if has_children {
            rows.add_children_row(casts, ROW);
        }
        rows.size.height = rows.last_y() + ROW_MARGIN;
        rows
    }

    /// With no spine the crown has room to spare, so its scene is made smaller, to be shown enlarged.
    fn within_crown(casts: &[Cast], frame: Size, depth: usize) -> Self {
        let gaps = (depth as i32 + i32::from(has_lit(casts))).max(1);
        let least_height = ROOT_Y + gaps * (ROW + CROWN_AIR) + ROW_MARGIN;
        let width_for_height = least_height * frame.width / frame.height + 1;
        let least_width = (crown::width_for(depth) + 2 * CROWN_AIR).max(width_for_height).max(LEAST.width);
        let size = frame.with_width((frame.width * LEAST_CROWN_SHARE / 100).max(least_width).min(frame.width));
        let pitch = (room(size) / gaps).clamp(ROW, WIDEST_ROW);
        let mut rows = Self::of_crown(size, depth, pitch, true);
        rows.add_children_row(casts, pitch);
        rows
    }

    fn add_children_row(&mut self, casts: &[Cast], pitch: i32) {
        let last_depth = self.spine.last().map_or_else(|| big(self.crown_depth()), |(depth, _)| depth.clone());
        if casts.iter().filter_map(|cast| cast.lit).any(|lit| *lit.place.depth() == last_depth) {
            self.spine.push((last_depth + 1u32, self.last_y() + pitch));
        }
    }
}
