//! What the unit tests share: the trees grown from their rules alone, and seeded numbers.

use crate::number::{Fraction, Pair};
use crate::tree::{Path, Tree, Turn};
use num_bigint::BigUint;

pub const DEPTH: usize = 12;

pub struct Grown {
    pub value: (usize, usize),
    /// In the mediant trees, the two that were added.
    pub addends: [(usize, usize); 2],
    pub digits: String,
    pub depth: usize,
    pub position: usize,
    /// The parent's index in the list; the root's own, for the root.
    pub parent: usize,
}

impl Grown {
    pub fn pair(&self) -> Pair {
        Pair::of(self.value.0, self.value.1)
    }

    pub fn fraction(&self) -> Fraction {
        Fraction::from_pair(&self.pair()).unwrap()
    }

    pub fn path(&self) -> Path {
        path(&self.digits)
    }
}

/// Every vertex to [`DEPTH`], row by row, with no continued fraction and none of the crate's own walking.
pub fn grow(tree: Tree) -> Vec<Grown> {
    let addends = match tree {
        Tree::Sc => [(1, 0), (0, 1)],
        Tree::SternBrocot | Tree::S | Tree::CalkinWilf => [(0, 1), (1, 0)],
    };
    let mut all = vec![Grown { value: (1, 1), addends, digits: String::new(), depth: 0, position: 1, parent: 0 }];
    for parent in 0.. {
        let Grown { value: value @ (m, n), addends: [l, r], depth, position, .. } = all[parent];
        if depth == DEPTH {
            break;
        }
        let mediant = |x: (usize, usize), y: (usize, usize)| ((x.0 + y.0, x.1 + y.1), [x, y]);
        let children = match tree {
            Tree::SternBrocot => vec![mediant(l, value), mediant(value, r)],
            Tree::Sc => vec![mediant(l, value), mediant(r, value)],
            Tree::S if depth == 0 => vec![((1, 2), addends)],
            Tree::S => vec![((m, m + n), addends), ((n, m + n), addends)],
            Tree::CalkinWilf => vec![((m, m + n), addends), ((m + n, n), addends)],
        };
        let only_child = children.len() == 1;
        for (digit, (value, addends)) in children.into_iter().enumerate() {
            let digits = if only_child { String::new() } else { format!("{}{digit}", all[parent].digits) };
            all.push(Grown { value, addends, digits, depth: depth + 1, position: 2 * position - 1 + digit, parent });
        }
    }
    all
}

pub fn path(digits: &str) -> Path {
    digits.chars().map(|digit| Turn::right_if(digit == '1')).collect()
}

pub fn fraction(text: &str) -> Fraction {
    text.parse().unwrap_or_else(|refusal| panic!("{text}: {refusal}"))
}

/// A positive number of up to `most_bits` bits.
pub fn random_number(rng: &mut fastrand::Rng, most_bits: usize) -> BigUint {
    let bits = rng.usize(1..=most_bits);
    let limbs: Vec<u32> = (0..bits.div_ceil(32)).map(|_| rng.u32(..)).collect();
    (BigUint::new(limbs) >> (bits.next_multiple_of(32) - bits)) + 1u32
}

pub fn random_fraction(rng: &mut fastrand::Rng, most_bits: usize) -> Fraction {
    Fraction::new(random_number(rng, most_bits), random_number(rng, most_bits)).unwrap()
}
