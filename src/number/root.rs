//! Whole-number roots.

use super::big;
use num_bigint::BigUint;

/// The greatest whole number whose power of this degree is at most `n`.
///
/// The library's Newton iteration starts from a guess so rough that a 100,000-digit
/// root takes seconds. Here the root of the top half is the guess.
pub fn floor_root(n: &BigUint, degree: u32) -> BigUint {
    let root_bits = n.bits().div_ceil(degree.into());
    if root_bits <= 32 {
        let with_bit = |root: BigUint, bit: u64| {
            let larger = &root + &(BigUint::ONE << bit);
            if larger.pow(degree) <= *n { larger } else { root }
        };
        return (0..root_bits).rev().fold(BigUint::ZERO, with_bit);
    }
    let half = root_bits / 2;
    let mut root = (floor_root(&(n >> (half * u64::from(degree))), degree) + 1u32) << half;
    loop {
        let next = &(&root * (degree - 1) + &(n / &root.pow(degree - 1))) / &big(degree as usize);
        if next >= root {
            return root;
        }
        root = next;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_number;

    #[test]
    fn agrees_with_the_library() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..500 {
            let degree = rng.u32(2..7);
            let power = random_number(&mut rng, 500).pow(degree);
            for n in [&power - 1u32, &power + 1u32, power, random_number(&mut rng, 900)] {
                assert_eq!(floor_root(&n, degree), n.nth_root(degree));
            }
        }
    }
}
