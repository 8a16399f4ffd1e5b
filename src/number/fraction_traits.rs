//! The standard traits of a [`Fraction`].

use super::{Fraction, negative};
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.pair() == other.pair()
    }
}

impl Eq for Fraction {}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        self.pair().compare(other.pair())
    }
}

impl Hash for Fraction {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.pair().hash(state);
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pair().fmt(f)
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        /// A whole number, which must be positive.
        impl TryFrom<$integer> for Fraction {
            type Error = Refusal;

            fn try_from(whole: $integer) -> Result<Self> {
                Self::try_from((whole, <$integer>::from(true)))
            }
        }

        /// A numerator and a denominator, which must both be positive.
        impl TryFrom<($integer, $integer)> for Fraction {
            type Error = Refusal;

            fn try_from((numerator, denominator): ($integer, $integer)) -> Result<Self> {
                Self::new(natural(numerator)?, natural(denominator)?)
            }
        }
    )*};
}

from_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, BigUint);

fn natural(integer: impl TryInto<BigUint>) -> Result<BigUint> {
    integer.try_into().map_err(|_| negative())
}

#[cfg(test)]
mod tests {
    use crate::testing::{fraction, grow};
    use crate::{Code, Fraction, Tree};
    use std::collections::HashSet;

    #[test]
    fn a_level_of_stern_brocot_is_in_order_and_holds_its_own_reciprocals() {
        let grown = grow(Tree::SternBrocot);
        let level: Vec<Fraction> =
            grown.iter().filter(|vertex| vertex.depth == 9).map(|vertex| vertex.fraction()).collect();
        assert!(level.is_sorted_by(|a, b| a < b));
        for (left, right) in level.iter().zip(level.iter().rev()) {
            assert_eq!((&left.recip(), left.recip().terms()), (right, right.terms()));
        }
        assert_eq!(fraction("1").recip().terms(), fraction("1").terms());
    }

    #[test]
    fn equal_fractions_hash_alike_however_they_were_made() {
        let made = [fraction("[2; 2]"), fraction("2/5").recip(), Fraction::try_from((10u8, 4)).unwrap()];
        assert_eq!(made.iter().collect::<HashSet<_>>().len(), 1);
    }

    #[test]
    fn only_positive_integers_convert() {
        assert_eq!(Fraction::try_from(u128::MAX), Ok(fraction("2^128 - 1")));
        let refused = [Fraction::try_from(0), Fraction::try_from(i64::MIN), Fraction::try_from((1, 0))];
        assert_eq!(
            refused.map(|outcome| outcome.unwrap_err().code()),
            [Code::NotPositive, Code::NotPositive, Code::ZeroDenominator]
        );
    }
}
