//! The best fractions in turn: each is nearer to a number than every fraction with a smaller denominator.

use super::approximate::Bounds;
use super::{Pair, Real, big};
use crate::refusal::Result;
use num_bigint::BigUint;

/// A longer run of best fractions is given by its first and its last.
const LONGEST_RUN: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Best {
    pub fraction: Pair,
    pub is_convergent: bool,
    /// How many were left out just before it.
    pub skipped: BigUint,
}

/// Those within the bounds that come from these first `terms` of the number.
///
/// Between two convergents they are the later half of the Stern–Brocot run that leads from one to the next.
pub fn best_in_turn(number: &Real, terms: &[BigUint], bounds: &Bounds) -> Result<Vec<Best>> {
    let (mut before, mut last) = (Pair::of(0, 1), Pair::of(1, 0));
    let mut found: Vec<Best> = Vec::new();
    for (index, term) in terms.iter().enumerate() {
        let after = |steps: &BigUint| before.plus_times(&last, steps);
        let end = bounds.room(&before, &last).map_or_else(|| term.clone(), |room| room.min(term.clone()));
        let half = term >> 1u32;
        let start = match index {
            0 => term.clone(),
            _ if !term.bit(0) && half <= end && is_nearer(number, &after(&half), &last)? => half,
            _ => half + 1u32,
        };
        for (steps, skipped) in shown_steps(start, &end) {
            let fraction = after(&steps);
            // Of the whole numbers on each side, only the nearer is best.
            found.pop_if(|earlier| earlier.fraction.q == fraction.q);
            found.push(Best { fraction, is_convergent: steps == *term, skipped });
        }
        if end < *term {
            break;
        }
        (last, before) = (after(term), last.clone());
    }
    found.retain(|best| !best.fraction.is_pseudo());
    Ok(found)
}

/// For two fractions on opposite sides of the number.
fn is_nearer(number: &Real, one: &Pair, other: &Pair) -> Result<bool> {
    let midpoint = one.midpoint(other);
    Ok(number.decide(&|x| x.compare(&midpoint))? == one.compare(other))
}

/// Each count of steps from `start` to `end` that is shown, and how many are left out before it.
fn shown_steps(start: BigUint, end: &BigUint) -> Vec<(BigUint, BigUint)> {
    if &start + big(LONGEST_RUN) <= *end {
        let skipped = end - &start - 1u32;
        return vec![(start, BigUint::ZERO), (end.clone(), skipped)];
    }
    let all = (0..LONGEST_RUN).map(|more| &start + big(more)).take_while(|steps| steps <= end);
    all.map(|steps| (steps, BigUint::ZERO)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::small;
    use crate::testing::random_fraction;

    /// Tries each denominator in turn.
    fn by_search(x: &Pair, most: usize) -> Vec<Pair> {
        let mut records: Vec<Pair> = Vec::new();
        for q in 1..=most {
            let below = Pair { p: &x.p * big(q) / &x.q, q: big(q) };
            let above = Pair { p: &below.p + 1u32, q: big(q) };
            let nearer = if x.distance(&above).compare(&x.distance(&below)).is_lt() { above } else { below };
            if records.last().is_none_or(|record| x.distance(&nearer).compare(&x.distance(record)).is_lt()) {
                records.push(nearer);
            }
        }
        records.retain(|record| !record.is_pseudo());
        records
    }

    #[test]
    fn agrees_with_trying_every_denominator() {
        let mut rng = fastrand::Rng::with_seed(24);
        for round in 0..1500 {
            let (x, most) = (random_fraction(&mut rng, [5, 12][round % 2]), rng.usize(1..120));
            let bounds = Bounds { denominator: big(most), numerator: None };
            let mut expected = by_search(x.pair(), most).into_iter();
            for best in best_in_turn(&Real::Rational(x.clone()), x.terms(), &bounds).unwrap() {
                assert_eq!(expected.nth(small(&best.skipped).unwrap()), Some(best.fraction), "{x} up to {most}");
            }
            assert_eq!(expected.next(), None, "{x} up to {most}");
        }
    }
}
