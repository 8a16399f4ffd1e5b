//! Brocot's gear problem: the closest fractions whose parts are bounded.

use super::{Matrix, Pair, Real, limit::MAX_BITS};
use crate::refusal::{Code, Result};
use crate::words::msg;
use num_bigint::BigUint;
use std::cmp::Ordering;

#[derive(Clone, Debug, PartialEq)]
pub struct Closest {
    pub lower: Pair,
    pub upper: Pair,
    pub nearest: Pair,
}

pub struct Bounds {
    pub denominator: BigUint,
    pub numerator: Option<BigUint>,
}

pub fn approximate(number: &Real, bounds: &Bounds) -> Result<Closest> {
    if bounds.denominator == BigUint::ZERO || bounds.numerator == Some(BigUint::ZERO) {
        return Err(Code::BadArgument.because(msg!(bound_is_zero)));
    }
    let [lower, upper] = number.with_enough_terms(&|terms, complete| neighbours(terms, complete, bounds))?;
    if lower.bits().max(upper.bits()) > MAX_BITS {
        return Err(super::limit::too_large());
    }
    let upper_is_nearer = lower != upper && upper.q != BigUint::ZERO && {
        let midpoint = Pair { p: &lower.p * &upper.q + &upper.p * &lower.q, q: &lower.q * &upper.q * 2u32 };
        match number.decide(&|x| x.compare(&midpoint))? {
            Ordering::Equal => upper.q < lower.q,
            side => side == Ordering::Greater,
        }
    };
    let nearest = if upper_is_nearer { upper.clone() } else { lower.clone() };
    Ok(Closest { lower, upper, nearest })
}

/// The last convergent within the bounds is one neighbour. The other is the last
/// allowed vertex on the Stern–Brocot run that leads to the next convergent.
fn neighbours(terms: &[BigUint], complete: bool, bounds: &Bounds) -> Option<[Pair; 2]> {
    let allowed = |m: &Matrix| m.c <= bounds.denominator && bounds.numerator.as_ref().is_none_or(|most| m.a <= *most);
    let mut convergents = Matrix::identity();
    let mut used = 0;
    // Long strides first, so that a huge bound does not cost a long multiplication for each term.
    for stride in [16_384, 512, 16, 1] {
        while let Some(stretch) = terms.get(used..used + stride) {
            let further = convergents.times(&Matrix::of_terms(stretch));
            if !allowed(&further) {
                break;
            }
            convergents = further;
            used += stride;
        }
    }
    let [last, before] = convergents.into_columns();
    if used == terms.len() {
        return complete.then(|| [last.clone(), last]);
    }
    let room =
        |most: &BigUint, start: &BigUint, step: &BigUint| (*step != BigUint::ZERO).then(|| &(most - start) / step);
    let by_numerator = bounds.numerator.as_ref().and_then(|most| room(most, &before.p, &last.p));
    let steps = [room(&bounds.denominator, &before.q, &last.q), by_numerator].into_iter().flatten().min()?;
    let other = before.mediant(&Pair { p: &last.p * &steps, q: &last.q * &steps });
    Some(if used % 2 == 1 { [last, other] } else { [other, last] })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Irrational, big};
    use crate::testing::fraction;

    fn by_search(x: &Pair, most_q: usize, most_p: usize) -> Closest {
        let (mut lower, mut upper) = (Pair::of(0, 1), Pair::of(1, 0));
        for candidate in (1..=most_q).flat_map(|q| (1..=most_p).map(move |p| Pair::of(p, q))) {
            if candidate.compare(x).is_le() && candidate.compare(&lower).is_gt() {
                lower = candidate.clone();
            }
            if candidate.compare(x).is_ge() && candidate.compare(&upper).is_lt() {
                upper = candidate;
            }
        }
        let order = x.distance(&upper).compare(&x.distance(&lower)).then(upper.q.cmp(&lower.q));
        Closest { nearest: if order.is_lt() { upper.clone() } else { lower.clone() }, lower, upper }
    }

    #[test]
    fn agrees_with_exhaustive_search() {
        let mut rng = fastrand::Rng::with_seed(4);
        for _ in 0..1500 {
            let x = fraction(&format!("{}/{}", rng.usize(1..40), rng.usize(1..40)));
            let (most_q, most_p) = (rng.usize(1..14), rng.bool().then(|| rng.usize(1..14)));
            let bounds = Bounds { denominator: big(most_q), numerator: most_p.map(big) };
            let expected = by_search(x.pair(), most_q, most_p.unwrap_or(40 * most_q));
            assert_eq!(approximate(&Real::Rational(x.clone()), &bounds), Ok(expected), "{x} {most_q} {most_p:?}");
        }
    }

    #[test]
    fn pi_agrees_with_exhaustive_search() {
        let close_to_pi = fraction("3.14159265358979323846");
        for most in [1, 6, 7, 56, 57, 112, 113, 150] {
            let found =
                approximate(&Real::Irrational(Irrational::Pi), &Bounds { denominator: big(most), numerator: None });
            assert_eq!(found, Ok(by_search(close_to_pi.pair(), most, 4 * most)));
        }
    }
}
