//! The first digits of a long number, without writing all of it.

use super::decimal::power_of_ten;
use num_bigint::BigUint;
use std::cell::RefCell;

/// The first 25 or more digits of `n` (all, if it is short), and how many digits follow them.
pub fn leading_digits(n: &BigUint) -> (String, usize) {
    if n.bits() <= 400 {
        return (n.to_string(), 0);
    }
    // 0.30102 is just under log10(2), so at least 26 digits stay. Rounding lets neighbours share a power of ten.
    let dropped = ((n.bits() * 30_102 / 100_000) as usize - 26) / 16 * 16;
    let (below, above, shift) = bounds_on_power_of_five(dropped);
    let top = n >> (shift + dropped as u64);
    let leading = &top / &above;
    // Only a number within a hair of a round one, such as 999…9, needs the full power.
    let leading = if leading == &(top + 1u32) / &below { leading } else { without_last_digits(n, dropped) };
    (leading.to_string(), dropped)
}

fn without_last_digits(n: &BigUint, count: usize) -> BigUint {
    // Around 1/10^99999 every label is such a number, and needs the same power.
    thread_local!(static LAST_POWER: RefCell<(usize, BigUint)> = const { RefCell::new((0, BigUint::ONE)) });
    LAST_POWER.with_borrow_mut(|last| {
        if last.0 != count {
            *last = (count, power_of_ten(count));
        }
        n / &last.1
    })
}

/// Short numbers with `below · 2^shift ≤ 5^exponent ≤ above · 2^shift`.
fn bounds_on_power_of_five(exponent: usize) -> (BigUint, BigUint, u64) {
    let mut below = BigUint::ONE;
    let mut above = BigUint::ONE;
    let mut shift = 0;
    for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
        let factor = if exponent >> bit & 1 == 1 { 5u32 } else { 1 };
        below = &below * &below * factor;
        above = &above * &above * factor;
        let excess = above.bits().saturating_sub(256);
        below >>= excess;
        above = (above >> excess) + u32::from(excess > 0);
        shift = 2 * shift + excess;
    }
    (below, above, shift)
}

#[cfg(any(feature = "app", test))]
pub fn digit_count(n: &BigUint) -> usize {
    let (leading, rest) = leading_digits(n);
    leading.len() + rest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::decimal::from_digits;
    use crate::testing::random_number;

    #[test]
    fn agrees_with_the_full_decimal() {
        let mut rng = fastrand::Rng::with_seed(2);
        let random = (0..400).map(|_| random_number(&mut rng, 20_000));
        let round = [1, 120, 121, 576, 577, 1152, 1153, 5000].map(power_of_ten);
        for n in random.chain(round.iter().flat_map(|n| [n - 1u32, n.clone(), n + 1u32])) {
            let text = n.to_string();
            let (leading, rest) = leading_digits(&n);
            assert_eq!(leading, text[..text.len() - rest]);
            assert!(rest == 0 || leading.len() >= 25);
            assert_eq!(from_digits(&n.to_radix_be(10)), n);
        }
    }
}
