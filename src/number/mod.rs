//! Exact numbers: fractions, continued fractions, irrationals and approximation.

pub mod approximate;
#[cfg(any(feature = "app", test))]
pub mod best;
pub mod between;
pub mod decimal;
pub mod expand;
pub mod formula;
mod fraction;
mod fraction_traits;
mod irrational;
#[cfg(any(feature = "border", test))]
pub mod leading;
pub mod limit;
pub mod logarithm;
mod matrix;
mod pair;
pub mod pi;
mod real;
mod root;

#[cfg(any(feature = "border", test))]
pub use fraction::zero;
pub use fraction::{Fraction, negative, zero_denominator};
pub use irrational::Irrational;
pub use matrix::Matrix;
pub use pair::Pair;
pub use real::Real;
pub use root::floor_root;

use num_bigint::BigUint;

pub fn big(n: usize) -> BigUint {
    BigUint::from(n as u64)
}

/// `n` as an index or a count, if it is small enough to be one on every platform.
pub fn small(n: &BigUint) -> Option<usize> {
    u32::try_from(n).ok().map(|n| n as usize)
}

#[cfg(any(feature = "border", test))]
pub fn distance(a: &BigUint, b: &BigUint) -> BigUint {
    if a > b { a - b } else { b - a }
}
