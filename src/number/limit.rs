//! The size limit on a numerator or a denominator.

use super::decimal::power_of_ten;
use crate::refusal::{Code, Refusal, Result};
use crate::words::msg;
use num_bigint::BigUint;

pub const MAX_DIGITS: usize = 100_000;

/// The length in bits of 10^100,000, the first number that is too large.
pub const MAX_BITS: u64 = 332_193;

/// A continued fraction with more terms is too large, even if every term is 1.
pub const MAX_TERMS: usize = 478_500;

pub fn too_large() -> Refusal {
    Code::TooLarge.because(msg!(too_many_digits))
}

pub fn fits(n: &BigUint) -> bool {
    n.bits() < MAX_BITS || (n.bits() == MAX_BITS && *n < power_of_ten(MAX_DIGITS))
}

pub fn check(n: &BigUint) -> Result<()> {
    if fits(n) { Ok(()) } else { Err(too_large()) }
}

/// A cheap lower bound on the bits of the fraction with these terms: each two
/// neighbours `a, b` multiply the convergents by at least `ab + 1`.
pub fn least_bits(terms: &[BigUint]) -> u64 {
    let after_first = terms.get(1..).unwrap_or_default();
    let pair_bits = |pair: &[BigUint]| (pair[0].bits() + pair[1].bits()).saturating_sub(2).max(1);
    let whole_part = terms.first().map_or(0, |term| term.bits().saturating_sub(1));
    whole_part + after_first.chunks_exact(2).map(pair_bits).sum::<u64>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Matrix, big};

    #[test]
    fn the_limit_falls_exactly_after_100_000_nines() {
        let first_too_large = power_of_ten(MAX_DIGITS);
        assert_eq!(first_too_large.bits(), MAX_BITS);
        assert!(!fits(&first_too_large));
        assert!(fits(&(first_too_large - 1u32)));
    }

    #[test]
    fn no_fraction_that_fits_has_more_than_the_most_terms() {
        assert!(!fits(&Matrix::of_terms(&vec![big(1); MAX_TERMS]).a));
    }
}
