//! A position as a signed sum of powers of two, which is exact at any depth.

use super::{Path, Turn};
use num_bigint::BigUint;

#[derive(Clone, Debug, PartialEq)]
pub struct Power {
    pub negative: bool,
    pub exponent: BigUint,
}

/// The `most` highest terms of the shortest such sum for the position of `path`
/// (its non-adjacent form), and how many terms the whole sum has.
pub fn signed_powers(path: &Path, most: usize) -> (Vec<Power>, usize) {
    let runs = path.runs();
    // From the low end, with the position's "+ 1" as the first carry. A run yields one term at most, at its last digit.
    let mut carry = Turn::Right;
    let mut signs = vec![None; runs.len()];
    for (index, run) in runs.iter().enumerate().rev() {
        if run.turn != carry {
            carry =
                if run.count > BigUint::ONE { run.turn } else { Turn::right_if(index > 0 && run.turn == Turn::Left) };
            signs[index] = Some(carry == Turn::Right);
        }
    }
    let mut exponent = path.length();
    let mut powers = Vec::new();
    if carry == Turn::Right {
        powers.push(Power { negative: false, exponent: exponent.clone() });
    }
    let total = powers.len() + signs.iter().flatten().count();
    for (run, sign) in runs.iter().zip(signs) {
        if powers.len() >= most {
            break;
        }
        exponent -= &run.count;
        if let Some(negative) = sign {
            powers.push(Power { negative, exponent: exponent.clone() });
        }
    }
    (powers, total)
}
