//! The numbers whose paths do not end, and their continued fractions.

use super::formula::Computed;
use super::{big, floor_root, limit, pi};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

/// A positive number with an endless path, or with one that has not been seen to end.
#[derive(Clone, Debug, PartialEq)]
pub enum Irrational {
    Pi,
    E,
    /// `(offset + √radicand) / divisor`, where `divisor` divides `radicand − offset²`.
    Surd {
        offset: BigInt,
        radicand: BigUint,
        divisor: BigInt,
    },
    /// The terms `head`, and then `period` for ever.
    Periodic {
        head: Vec<BigUint>,
        period: Vec<BigUint>,
    },
    Computed(Computed),
}

impl Irrational {
    /// `(a + b√d) / c`, for a `d` that is no square, and `b` and `c` other than 0.
    pub fn surd(a: &BigInt, b: &BigInt, d: &BigUint, c: &BigUint) -> Self {
        // Scaling by c makes the divisor divide as it must; the sign of b moves out of the root.
        let scale = BigInt::from_biguint(b.sign(), c.clone());
        let root_factor = b.magnitude() * c;
        Self::Surd {
            offset: a * &scale,
            radicand: &(&root_factor * &root_factor) * d,
            divisor: &scale * &BigInt::from(c.clone()),
        }
    }

    /// Whether it is known that no fraction equals it.
    pub fn is_proven(&self) -> bool {
        !matches!(self, Self::Computed(number) if !number.is_irrational())
    }

    /// The first `count` terms; fewer only where the size limit stops them.
    pub fn terms(&self, count: usize) -> Vec<BigUint> {
        match self {
            Self::Pi => pi::terms(count),
            // Euler: e = [2; 1, 2, 1, 1, 4, 1, 1, 6, …].
            Self::E => take(count, &mut |k| match (k, k % 3) {
                (0, _) => big(2),
                (_, 2) => big(2 * (k + 1) / 3),
                _ => big(1),
            }),
            Self::Periodic { head, period } => {
                take(count, &mut |k| head.get(k).unwrap_or_else(|| &period[(k - head.len()) % period.len()]).clone())
            }
            Self::Surd { offset, radicand, divisor } => surd_terms(count, offset.clone(), radicand, divisor.clone()),
            Self::Computed(number) => number.terms(count),
        }
    }
}

/// Stops well past the size limit, since judging a fraction takes convergents twice its length.
fn take(count: usize, term: &mut dyn FnMut(usize) -> BigUint) -> Vec<BigUint> {
    let mut bits = 0;
    let terms = (0..count).map(term).take_while(|term| {
        bits += term.bits();
        bits <= 6 * limit::MAX_BITS
    });
    terms.collect()
}

/// Lagrange's recurrence, in the form that needs no long division by the divisor.
fn surd_terms(count: usize, mut offset: BigInt, radicand: &BigUint, mut divisor: BigInt) -> Vec<BigUint> {
    let root = BigInt::from(floor_root(radicand, 2));
    let mut previous = &(&BigInt::from(radicand.clone()) - &(&offset * &offset)) / &divisor;
    take(count, &mut |_| {
        // Under a negative divisor, the floor comes from the root's ceiling.
        let rounding = BigInt::from(u32::from(divisor.sign() == Sign::Minus));
        let term = (&(&offset + &root) + &rounding).div_floor(&divisor);
        let next_offset = &(&term * &divisor) - &offset;
        let next_divisor = &previous + &(&term * &(&offset - &next_offset));
        previous = std::mem::replace(&mut divisor, next_divisor);
        offset = next_offset;
        term.into_parts().1
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::expand::expand;

    #[test]
    fn e_agrees_with_its_series() {
        let (mut sum, mut factorial) = (big(1), big(1));
        for k in 1..1500u32 {
            (sum, factorial) = (sum * k + 1u32, factorial * k);
        }
        assert_eq!(Irrational::E.terms(1200), expand(&sum, &factorial).0[..1200]);
    }

    #[test]
    fn surds_agree_with_a_long_square_root() {
        let mut rng = fastrand::Rng::with_seed(3);
        let unit = BigUint::ONE << 9000u32;
        for _ in 0..200 {
            let (a, b) = (BigInt::from(rng.i32(-40..40)), BigInt::from(rng.i32(-9..9) | 1));
            let (d, c) = (big(4 * rng.usize(0..50) + rng.usize(2..4)), big(rng.usize(1..30)));
            let scaled = &a * BigInt::from(unit.clone()) + &b * BigInt::from((&d * &unit * &unit).sqrt());
            if let Some(scaled) = scaled.to_biguint() {
                let expected = expand(&scaled, &(&unit * &c)).0;
                assert_eq!(Irrational::surd(&a, &b, &d, &c).terms(200), expected[..200], "({a} + {b}√{d})/{c}");
            }
        }
    }
}
