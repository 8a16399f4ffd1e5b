//! The Stern–Brocot tree: a vertex is the mediant `l ⊕ r` of its bounds, and its
//! children have the bounds `(l, l⊕r)` and `(l⊕r, r)`.

use super::{Definition, Path, Turn};
use crate::number::Fraction;
use crate::refusal::Result;
use crate::words::msg;
use num_bigint::BigUint;

pub const DEFINITION: Definition = Definition {
    id: "sb",
    name: || msg!(stern_brocot_tree),
    root_level: 1,
    has_stem: false,
    addends: Some([(0, 1), (1, 0)]),
    right_turn_swaps: false,
    path,
};

/// `[a0; a1, …, ak]` is at `1^a0 0^a1 1^a2 …`, with the last run one shorter.
pub fn path(fraction: &Fraction) -> Path {
    let mut path = Path::alternating(fraction.terms());
    path.pop();
    path
}

/// The runs are the terms, and a final term of 1 gives the last run its step back.
pub fn fraction(path: &Path) -> Result<Fraction> {
    let whole_part = (path.first() == Some(Turn::Left)).then_some(BigUint::ZERO);
    let runs = path.runs().iter().map(|run| run.count.clone());
    Fraction::from_terms(whole_part.into_iter().chain(runs).chain([BigUint::ONE]).collect())
}
