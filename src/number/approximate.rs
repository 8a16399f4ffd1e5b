//! Brocot's gear problem: the closest fractions whose parts are bounded.

use super::{Matrix, Pair, Real, limit};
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

impl Bounds {
    fn check(&self) -> Result<()> {
        let has_zero = self.denominator == BigUint::ZERO || self.numerator == Some(BigUint::ZERO);
        if has_zero { Err(Code::BadArgument.because(msg!(bound_is_zero))) } else { Ok(()) }
    }

    /// How many times `step` can be added to `start`, which is within the bounds. `None` if there is no end.
    pub fn room(&self, start: &Pair, step: &Pair) -> Option<BigUint> {
        let room =
            |most: &BigUint, start: &BigUint, step: &BigUint| (*step != BigUint::ZERO).then(|| &(most - start) / step);
        let by_numerator = self.numerator.as_ref().and_then(|most| room(most, &start.p, &step.p));
        [room(&self.denominator, &start.q, &step.q), by_numerator].into_iter().flatten().min()
    }
}

fn within_limit(pairs: [Pair; 2]) -> Result<[Pair; 2]> {
    pairs.iter().flat_map(|pair| [&pair.p, &pair.q]).try_for_each(limit::check)?;
    Ok(pairs)
}

/// The closest fractions strictly below and above, among those with a denominator up to `order`.
pub fn farey_neighbours(number: &Real, order: &BigUint) -> Result<[Pair; 2]> {
    let bounds = Bounds { denominator: order.clone(), numerator: None };
    bounds.check()?;
    within_limit(match number {
        // Its neighbours are its two bounds, each with as many of itself added as the order allows.
        Real::Rational(fraction) if fraction.denominator() <= order => fraction
            .bounding_pairs()
            .map(|bound| bound.plus_times(fraction.pair(), &bounds.room(&bound, fraction.pair()).unwrap_or_default())),
        _ => number.with_enough_terms(&|terms, complete| closest_on_each_side(terms, complete, &bounds))?,
    })
}

pub fn approximate(number: &Real, bounds: &Bounds) -> Result<Closest> {
    bounds.check()?;
    let [lower, upper] =
        within_limit(number.with_enough_terms(&|terms, complete| closest_on_each_side(terms, complete, bounds))?)?;
    let upper_is_nearer = lower != upper
        && upper.q != BigUint::ZERO
        && match number.decide(&|x| x.compare(&lower.midpoint(&upper)))? {
            Ordering::Equal => upper.q < lower.q,
            side => side == Ordering::Greater,
        };
    let nearest = if upper_is_nearer { upper.clone() } else { lower.clone() };
    Ok(Closest { lower, upper, nearest })
}

/// The last convergent within the bounds is one neighbour. The other is the last
/// allowed vertex on the Stern–Brocot run that leads to the next convergent.
fn closest_on_each_side(terms: &[BigUint], complete: bool, bounds: &Bounds) -> Option<[Pair; 2]> {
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
    let other = before.plus_times(&last, &bounds.room(&before, &last)?);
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
    fn neighbours_agree_with_the_sorted_farey_sequence() {
        for order in 1..=12 {
            let mut sequence: Vec<Pair> = (1..=order).flat_map(|q| (0..=4 * q).map(move |p| Pair::of(p, q))).collect();
            sequence.sort_by(Pair::compare);
            sequence.dedup_by(|later, first| later.compare(first).is_eq());
            for x in (1..=14).flat_map(|q| (1..=3 * q).map(move |p| fraction(&format!("{p}/{q}")))) {
                let below = sequence.iter().rfind(|member| member.compare(x.pair()).is_lt()).unwrap();
                let above = sequence.iter().find(|member| member.compare(x.pair()).is_gt()).unwrap();
                let found = farey_neighbours(&Real::Rational(x.clone()), &big(order));
                assert_eq!(found, Ok([below.clone(), above.clone()]), "{x} in order {order}");
            }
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
