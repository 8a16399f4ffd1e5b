//! The S-tree: `m/n` has the children `m/(m+n)` and `n/(m+n)`, which for 1/1 are one vertex.

use super::{Definition, Path, Turn};
use crate::number::Fraction;
use crate::words::msg;

pub const DEFINITION: Definition = Definition {
    id: "s",
    name: || msg!(s_tree),
    root_level: 0,
    has_stem: true,
    addends: None,
    right_turn_swaps: true,
    path,
};

/// `[0; a1, …, ak]` is at `0^(ak−2) 1 0^(a(k−1)−1) … 1 0^(a1−1)`.
fn path(fraction: &Fraction) -> Path {
    let mut path = Path::default();
    if let Some((last, earlier)) = fraction.nonzero_terms().split_last() {
        path.push(Turn::Left, &(last - 2u32));
        for term in earlier.iter().rev() {
            path.step(Turn::Right);
            path.push(Turn::Left, &(term - 1u32));
        }
    }
    path
}
