//! A numerator and a denominator, with no promise about either.

use super::big;
use num_bigint::BigUint;
use std::{cmp::Ordering, fmt};

/// Unlike a [`Fraction`](super::Fraction), a pair may be `0/1` or `1/0`, and costs no expansion to make.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    pub p: BigUint,
    pub q: BigUint,
}

impl Pair {
    pub fn new(p: &BigUint, q: &BigUint) -> Self {
        Self { p: p.clone(), q: q.clone() }
    }

    pub fn of(p: usize, q: usize) -> Self {
        Self { p: big(p), q: big(q) }
    }

    pub fn mediant(&self, other: &Self) -> Self {
        Self { p: &self.p + &other.p, q: &self.q + &other.q }
    }

    /// The mediant with `step`, taken `times` over.
    pub fn plus_times(&self, step: &Self, times: &BigUint) -> Self {
        self.mediant(&Self { p: &step.p * times, q: &step.q * times })
    }

    /// The mean, not reduced.
    pub fn midpoint(&self, other: &Self) -> Self {
        Self { p: &self.p * &other.q + &other.p * &self.q, q: &self.q * &other.q * 2u32 }
    }

    pub fn reciprocal(&self) -> Self {
        Self::new(&self.q, &self.p)
    }

    /// Orders by value, with `1/0` above everything.
    pub fn compare(&self, other: &Self) -> Ordering {
        (&self.p * &other.q).cmp(&(&other.p * &self.q))
    }

    /// The absolute difference, not reduced.
    #[cfg(any(feature = "app", test))]
    pub fn distance(&self, other: &Self) -> Self {
        Self { p: super::distance(&(&self.p * &other.q), &(&other.p * &self.q)), q: &self.q * &other.q }
    }

    pub fn is_pseudo(&self) -> bool {
        self.p == BigUint::ZERO || self.q == BigUint::ZERO
    }

    pub fn bits(&self) -> u64 {
        self.p.bits().max(self.q.bits())
    }
}

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.p, self.q)
    }
}
