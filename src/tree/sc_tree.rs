//! The SC-tree: a vertex is `l ⊕ r`, and its children have the addends `(l, l⊕r)` and `(r, l⊕r)`.

use super::{Definition, Path, Turn};
use crate::number::Fraction;
use crate::words::msg;

pub const DEFINITION: Definition = Definition {
    id: "sc",
    name: || msg!(sc_tree),
    root_level: 1,
    has_stem: false,
    addends: Some([(1, 0), (0, 1)]),
    right_turn_swaps: true,
    path,
};

/// `[0; a1, …, ak]` is at `1 0^(a1−1) 1 0^(a2−1) … 1 0^(ak−2)`, and its reciprocal
/// at the same path with 0 as the first digit.
fn path(fraction: &Fraction) -> Path {
    let mut path = Path::default();
    for (index, term) in fraction.nonzero_terms().iter().enumerate() {
        path.step(Turn::right_if(index > 0 || !fraction.is_above_one()));
        path.push(Turn::Left, &(term - 1u32));
    }
    path.pop();
    path
}
