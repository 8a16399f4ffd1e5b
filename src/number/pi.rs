//! The continued fraction of π, from proven bounds.

use super::expand::{expand, shared_terms};
use super::{Matrix, Pair, big};
use num_bigint::BigUint;

/// Enough for denominators of 10,000 digits. No rule gives π's terms, and more would keep the page waiting.
pub const MAX_TERMS: usize = 20_000;

/// The first `count` terms, or [`MAX_TERMS`] if that is fewer.
pub fn terms(count: usize) -> Vec<BigUint> {
    let count = count.min(MAX_TERMS);
    // A term takes about 1.35 levels.
    let mut levels = count + count / 2 + 8;
    loop {
        let mut proven = proven_terms(levels);
        if proven.len() >= count {
            proven.truncate(count);
            return proven;
        }
        levels *= 2;
    }
}

fn proven_terms(levels: usize) -> Vec<BigUint> {
    let [one, other] = bounds(levels).map(|bound| expand(&bound.p, &bound.q).0);
    shared_terms(one, other)
}

/// In `π = 4/(1 + 1²/(3 + 2²/(5 + …)))` every part is positive, so π lies between two successive convergents.
pub fn bounds(levels: usize) -> [Pair; 2] {
    let level = |k: usize| Matrix { c: &big(k) * &big(k), ..Matrix::of([2 * k + 1, 1, 0, 0]) };
    Matrix::of([4, 0, 1, 1]).times(&Matrix::product(1, levels, &level)).into_columns()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arctangent_of_inverse(x: u32, unit: &BigUint) -> BigUint {
        let (mut power, mut sums) = (unit / x, [BigUint::ZERO, BigUint::ZERO]);
        for k in 0u32.. {
            if power == BigUint::ZERO {
                break;
            }
            sums[k as usize % 2] += &power / (2 * k + 1);
            power /= x * x;
        }
        &sums[0] - &sums[1]
    }

    #[test]
    fn agrees_with_machins_formula() {
        let unit = BigUint::ONE << 8000u32;
        let machin = arctangent_of_inverse(5, &unit) * 16u32 - arctangent_of_inverse(239, &unit) * 4u32;
        let expected = expand(&machin, &unit).0;
        for count in [1, 2, 5, 432, 2000] {
            assert_eq!(terms(count), expected[..count]);
        }
        assert_eq!(terms(5), [3, 7, 15, 1, 292].map(big));
    }
}
