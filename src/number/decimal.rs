//! Base ten, without the quadratic cost.

use super::big;
use num_bigint::BigUint;

pub fn power_of_ten(exponent: usize) -> BigUint {
    big(5).pow(exponent as u32) << exponent
}

/// Below this many digits the library's digit-by-digit reading is quicker than halving.
const DIRECT_DIGITS: usize = 576;

/// The number that these digit values (0 to 9) spell, by divide and conquer.
pub fn from_digits(digits: &[u8]) -> BigUint {
    let mut powers_of_five: Vec<BigUint> = Vec::new();
    while DIRECT_DIGITS << powers_of_five.len() < digits.len() {
        let next = powers_of_five.last().map_or_else(|| big(5).pow(DIRECT_DIGITS as u32), |last| last * last);
        powers_of_five.push(next);
    }
    join_halves(digits, &powers_of_five)
}

fn join_halves(digits: &[u8], powers_of_five: &[BigUint]) -> BigUint {
    let Some((power, smaller)) = powers_of_five.split_last() else {
        return digits.chunks(9).fold(BigUint::ZERO, |mut number, chunk| {
            number *= 10u32.pow(chunk.len() as u32);
            number + chunk.iter().fold(0, |value, &digit| value * 10 + u32::from(digit))
        });
    };
    let low_digits = DIRECT_DIGITS << smaller.len();
    let (high, low) = digits.split_at(digits.len().saturating_sub(low_digits));
    ((join_halves(high, smaller) * power) << low_digits) + join_halves(low, smaller)
}
