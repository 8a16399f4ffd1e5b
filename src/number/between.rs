//! The simplest fraction between two numbers: the first that a walk down the Stern–Brocot tree meets between them.

use super::{Fraction, Real};
use crate::refusal::{Code, Refusal, Result};
use crate::words::msg;
use num_bigint::BigUint;

/// Two endless paths are compared this far. They may be the same number in two forms.
const MOST_SHARED_TERMS: usize = 20_000;

/// The start of a continued fraction. A complete one with no terms is infinity.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    known: &'a [BigUint],
    is_complete: bool,
}

impl<'a> Terms<'a> {
    pub fn all(known: &'a [BigUint]) -> Self {
        Self { known, is_complete: true }
    }

    /// Whether there is a part after the point.
    fn has_more(self) -> bool {
        self.known.len() > 1 || !self.is_complete
    }

    /// One over the part after the point.
    fn rest(self) -> Self {
        Self { known: &self.known[1..], ..self }
    }

    fn has_run_out(self) -> bool {
        self.known.is_empty() && !self.is_complete
    }
}

/// `None` if the two are equal as far as they are known.
pub fn simplest_terms<'a>(mut low: Terms<'a>, mut high: Terms<'a>) -> Option<Vec<BigUint>> {
    static ONE: [BigUint; 1] = [BigUint::ONE];
    let mut terms = Vec::new();
    while !low.has_run_out() && !high.has_run_out() {
        let size = |x: Terms<'_>| (x.known.is_empty(), x.known.first().cloned(), x.has_more());
        if size(high) < size(low) {
            std::mem::swap(&mut low, &mut high);
        }
        let whole = low.known.first()?;
        let next = whole + 1u32;
        if size(high) > (false, Some(next.clone()), false) {
            terms.push(next);
            return Some(terms);
        }
        // No whole number is between them, so look between the reciprocals of what is left.
        terms.push(whole.clone());
        (low, high) = (if high.known[0] == next { Terms::all(&ONE) } else { high.rest() }, low.rest());
    }
    None
}

/// The fraction with the least numerator and denominator strictly between the ends, in either order. `None` is zero.
pub fn simplest_between(ends: [Option<&Real>; 2]) -> Result<Fraction> {
    let same = || Code::BadArgument.because(msg!(same_ends));
    if ends[0] == ends[1] {
        return Err(same());
    }
    let mut count = 8;
    loop {
        let [one, other] = ends.map(|end| match end {
            None => (vec![BigUint::ZERO], true),
            Some(Real::Rational(fraction)) => (fraction.terms().to_vec(), true),
            Some(Real::Irrational(irrational)) => (irrational.terms(count), false),
        });
        let [low, high] = [&one, &other].map(|(known, is_complete)| Terms { known, is_complete: *is_complete });
        if let Some(terms) = simplest_terms(low, high) {
            return Fraction::from_terms(terms);
        }
        let is_spent = |x: Terms| !x.is_complete && x.known.len() < count;
        if is_spent(low) || is_spent(high) || (!low.is_complete && !high.is_complete && count >= MOST_SHARED_TERMS) {
            return Err(never_part(low.known.len().min(high.known.len())));
        }
        count *= 4;
    }
}

fn never_part(terms: usize) -> Refusal {
    Code::Undecided.because(msg!(ends_never_part, terms))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Irrational, Pair, big};
    use crate::testing::{fraction, random_fraction};

    /// Takes mediants from the top of the tree, until one falls between the ends.
    fn by_walking(low: &Pair, high: &Pair) -> Pair {
        let (mut left, mut right) = (Pair::of(0, 1), Pair::of(1, 0));
        loop {
            match left.mediant(&right) {
                mediant if mediant.compare(low).is_le() => left = mediant,
                mediant if mediant.compare(high).is_ge() => right = mediant,
                mediant => return mediant,
            }
        }
    }

    #[test]
    fn agrees_with_walking_the_tree() {
        let mut rng = fastrand::Rng::with_seed(22);
        for round in 0..6000 {
            let [a, b] = [(); 2].map(|()| random_fraction(&mut rng, [3, 5, 11][round % 3]));
            let (x, y) = (Real::Rational(a.clone()), Real::Rational(b.clone()));
            let found = simplest_between([Some(&x), Some(&y)]).map(|found| found.pair().clone());
            if a == b {
                assert_eq!(found.unwrap_err().code(), Code::BadArgument);
            } else {
                assert_eq!(found, Ok(by_walking((&a).min(&b).pair(), (&a).max(&b).pair())), "{a} {b}");
            }
            assert_eq!(*simplest_between([Some(&x), None]).unwrap().pair(), by_walking(&Pair::of(0, 1), a.pair()));
        }
    }

    #[test]
    fn an_irrational_end_is_followed_as_far_as_it_must_be() {
        let pi = Real::Irrational(Irrational::Pi);
        let close_to_pi = Irrational::Pi.convergent(200).unwrap();
        for index in 0..100 {
            let end = Irrational::Pi.convergent(index).unwrap();
            let expected = by_walking((&end).min(&close_to_pi).pair(), (&end).max(&close_to_pi).pair());
            assert_eq!(*simplest_between([Some(&pi), Some(&Real::Rational(end))]).unwrap().pair(), expected);
        }
        assert_eq!(simplest_between([None, Some(&pi)]), Ok(fraction("1")));
    }

    #[test]
    fn one_number_in_two_forms_is_undecided() {
        let [one, other] = [vec![big(1)], vec![big(1), big(1)]]
            .map(|period| Real::Irrational(Irrational::Periodic { head: Vec::new(), period }));
        assert_eq!(simplest_between([Some(&one), Some(&other)]).unwrap_err().code(), Code::Undecided);
    }
}
