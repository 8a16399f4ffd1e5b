//! Euclid's algorithm, by Lehmer's method.
//!
//! Most quotients depend only on the leading bits of the two numbers. So a batch of
//! them is found in machine words, and the long numbers are updated once for each batch.

use num_bigint::BigUint;
use num_integer::Integer;

/// The continued fraction of `p/q`, and the greatest common divisor of `p` and `q`.
pub fn expand(p: &BigUint, q: &BigUint) -> (Vec<BigUint>, BigUint) {
    let mut terms = Vec::new();
    let (mut a, mut b) = (p.to_u32_digits(), q.to_u32_digits());
    while !b.is_empty() {
        match leading_batch(&a, &b, &mut terms) {
            Some(batch) => batch.apply(&mut a, &mut b),
            None => {
                let (quotient, remainder) = BigUint::from_slice(&a).div_rem(&BigUint::from_slice(&b));
                terms.push(quotient);
                a = std::mem::replace(&mut b, remainder.to_u32_digits());
            }
        }
    }
    (terms, BigUint::from_slice(&a))
}

/// The terms that every number strictly between two fractions has, and has more after.
pub fn shared_terms(one: Vec<BigUint>, other: Vec<BigUint>) -> Vec<BigUint> {
    one.into_iter().zip(other).take_while(|(a, b)| a == b).map(|(term, _)| term).collect()
}

pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    expand(a, b).1
}

/// Several steps of Euclid's algorithm, as the two rows that take `(a, b)` to the new pair.
struct Batch([[i64; 2]; 2]);

/// Keeps the product of a coefficient and a limb, with its carry, within an `i64`.
const COEFFICIENT_LIMIT: u64 = 1 << 31;

/// Pushes the quotients that the top 64 bits prove, if there are any.
fn leading_batch(a: &[u32], b: &[u32], terms: &mut Vec<BigUint>) -> Option<Batch> {
    if (a.len(), a.last()) < (b.len(), b.last()) {
        return None;
    }
    let shift = a.last()?.leading_zeros();
    let top = |limbs: &[u32]| {
        let limb = |from_top: usize| u128::from(*limbs.get(a.len().wrapping_sub(from_top)).unwrap_or(&0));
        ((limb(1) << 64 | limb(2) << 32 | limb(3)) << shift >> 32) as u64
    };
    let (mut high, mut low) = (top(a), top(b));
    // The coefficients' sizes; their signs alternate.
    let (mut x0, mut y0, mut x1, mut y1) = (1, 0, 0, 1u64);
    let before = terms.len();
    while low != 0 && high >= low {
        let quotient = high / low;
        let remainder = high - quotient * low;
        if quotient >= COEFFICIENT_LIMIT {
            break;
        }
        let (x2, y2) = (x0 + quotient * x1, y0 + quotient * y1);
        // Jebelean's condition: the bits that were cut off cannot change this quotient.
        if y2 >= COEFFICIENT_LIMIT || remainder < y2 || low - remainder < y1 + y2 {
            break;
        }
        terms.push(BigUint::from(quotient as u32));
        (high, low) = (low, remainder);
        (x0, y0, x1, y1) = (x1, y1, x2, y2);
    }
    let steps = terms.len() - before;
    let sign = if steps.is_multiple_of(2) { 1 } else { -1 };
    (steps > 0).then(|| Batch([[sign * x0 as i64, -sign * y0 as i64], [-sign * x1 as i64, sign * y1 as i64]]))
}

impl Batch {
    fn apply(&self, a: &mut Vec<u32>, b: &mut Vec<u32>) {
        let [[x0, y0], [x1, y1]] = self.0;
        b.resize(a.len(), 0);
        let (mut carry_a, mut carry_b) = (0, 0);
        for (a, b) in a.iter_mut().zip(b.iter_mut()) {
            let (old_a, old_b) = (i64::from(*a), i64::from(*b));
            carry_a += x0 * old_a + y0 * old_b;
            carry_b += x1 * old_a + y1 * old_b;
            (*a, *b) = (carry_a as u32, carry_b as u32);
            carry_a >>= 32;
            carry_b >>= 32;
        }
        for limbs in [a, b] {
            while limbs.last() == Some(&0) {
                limbs.pop();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_number;

    fn euclid(mut a: BigUint, mut b: BigUint) -> (Vec<BigUint>, BigUint) {
        let mut terms = Vec::new();
        while b != BigUint::ZERO {
            terms.push(&a / &b);
            (a, b) = (b.clone(), a % b);
        }
        (terms, a)
    }

    #[test]
    fn equals_plain_euclid() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..6000 {
            let bits = if round % 100 == 0 { 12_000 } else { 400 };
            let common = random_number(&mut rng, if round % 3 == 0 { 200 } else { 1 });
            let (a, b) = (random_number(&mut rng, bits) * &common, random_number(&mut rng, bits) * &common);
            assert_eq!(expand(&a, &b), euclid(a.clone(), b.clone()), "{a}/{b}");
        }
    }

    #[test]
    fn equals_plain_euclid_at_the_edges_of_limbs() {
        let powers = [0u32, 1, 30, 31, 32, 33, 63, 64, 65, 95, 96, 97, 128, 191, 192].map(|bits| BigUint::ONE << bits);
        let sums = powers.iter().flat_map(|a| powers.iter().flat_map(move |b| [a + b, crate::number::distance(a, b)]));
        let edges: Vec<BigUint> = sums.collect();
        for a in &edges {
            for b in &edges {
                assert_eq!(expand(a, b), euclid(a.clone(), b.clone()), "{a}/{b}");
            }
        }
    }
}
