//! 2×2 matrices of whole numbers, which turn a list of terms or turns into one step.

use super::{Pair, big};
use num_bigint::BigUint;

/// The matrix with the rows `a b` and `c d`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub a: BigUint,
    pub b: BigUint,
    pub c: BigUint,
    pub d: BigUint,
}

impl Matrix {
    pub fn of([a, b, c, d]: [usize; 4]) -> Self {
        Self { a: big(a), b: big(b), c: big(c), d: big(d) }
    }

    pub fn identity() -> Self {
        Self::of([1, 0, 0, 1])
    }

    /// The columns are the last convergent of `terms`, and the one before it.
    pub fn of_terms(terms: &[BigUint]) -> Self {
        Self::product(0, terms.len(), &|index| Self { a: terms[index].clone(), ..Self::of([0, 1, 1, 0]) })
    }

    /// Multiplies the factors `from..to` by halves, so that long numbers meet
    /// long numbers, where fast multiplication pays.
    pub fn product(from: usize, to: usize, factor: &dyn Fn(usize) -> Self) -> Self {
        match to - from {
            0 => Self::identity(),
            1 => factor(from),
            count => {
                let middle = from + count / 2;
                Self::product(from, middle, factor).times(&Self::product(middle, to, factor))
            }
        }
    }

    pub fn times(&self, right: &Self) -> Self {
        let [a, b] = right.after_row(&self.a, &self.b);
        let [c, d] = right.after_row(&self.c, &self.d);
        Self { a, b, c, d }
    }

    #[cfg(any(feature = "border", test))]
    pub fn power(&self, exponent: &BigUint) -> Self {
        (0..exponent.bits()).rev().fold(Self::identity(), |so_far, bit| {
            let squared = so_far.times(&so_far);
            if exponent.bit(bit) { squared.times(self) } else { squared }
        })
    }

    /// The row `(x, y)` times this matrix.
    pub fn after_row(&self, x: &BigUint, y: &BigUint) -> [BigUint; 2] {
        [x * &self.a + y * &self.c, x * &self.b + y * &self.d]
    }

    /// Undoes [`Self::after_row`], for a determinant of ±1.
    #[cfg(any(feature = "border", test))]
    pub fn before_row(&self, x: &BigUint, y: &BigUint) -> [BigUint; 2] {
        [super::distance(&(x * &self.d), &(y * &self.c)), super::distance(&(y * &self.a), &(x * &self.b))]
    }

    pub fn into_columns(self) -> [Pair; 2] {
        [Pair { p: self.a, q: self.c }, Pair { p: self.b, q: self.d }]
    }
}
