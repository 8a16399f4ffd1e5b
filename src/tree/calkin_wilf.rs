//! The Calkin–Wilf tree: `a/b` has the children `a/(a+b)` and `(a+b)/b`.

use super::{Definition, Path, stern_brocot};
use crate::number::Fraction;
use crate::words::msg;

pub const DEFINITION: Definition = Definition {
    id: "cw",
    name: || msg!(calkin_wilf_tree),
    root_level: 0,
    has_stem: false,
    addends: None,
    right_turn_swaps: false,
    path,
};

/// Euclid's algorithm climbs this tree, so it finds the Stern–Brocot runs from the bottom up.
fn path(fraction: &Fraction) -> Path {
    stern_brocot::path(fraction).reversed()
}
