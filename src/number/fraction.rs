//! A positive fraction in lowest terms, together with its continued fraction.

use super::{Matrix, Pair, expand::expand, limit};
use crate::refusal::{Code, Refusal, Result};
use crate::words::msg;
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};

/// A positive fraction in lowest terms. It displays as `p/q`, is ordered by value, and is cheap to clone.
///
/// ```
/// use rational_trees::Fraction;
///
/// let fraction = Fraction::new(14u32.into(), 32u32.into())?;
/// assert_eq!(fraction.to_string(), "7/16");
/// assert_eq!(fraction, "[0; 2, 3, 2]".parse()?);
/// assert!(fraction.recip() > Fraction::try_from(2)?);
/// # Ok::<(), rational_trees::Refusal>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fraction(Arc<Expanded>);

#[derive(Debug)]
struct Expanded {
    pair: Pair,
    terms: Vec<BigUint>,
    /// Worked out when first needed, since it costs as much as rebuilding the fraction.
    previous_convergent: OnceLock<Pair>,
}

pub fn zero() -> Refusal {
    Code::NotPositive.because(msg!(is_zero))
}

pub fn negative() -> Refusal {
    Code::NotPositive.because(msg!(is_negative))
}

pub fn zero_denominator() -> Refusal {
    Code::ZeroDenominator.because(msg!(divides_by_zero))
}

impl Fraction {
    /// Reduces `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// [`Code::ZeroDenominator`] or [`Code::NotPositive`] for a zero, and [`Code::TooLarge`] if
    /// either part still has more than 100,000 digits in lowest terms.
    pub fn new(numerator: BigUint, denominator: BigUint) -> Result<Self> {
        if denominator == BigUint::ZERO {
            return Err(zero_denominator());
        }
        if numerator == BigUint::ZERO {
            return Err(zero());
        }
        let (terms, gcd) = expand(&numerator, &denominator);
        Self::checked(Pair { p: &numerator / &gcd, q: &denominator / &gcd }, terms)
    }

    pub(crate) fn from_pair(pair: &Pair) -> Result<Self> {
        Self::new(pair.p.clone(), pair.q.clone())
    }

    /// Every term but the first must be at least 1. The last may be 1.
    pub(crate) fn from_terms(mut terms: Vec<BigUint>) -> Result<Self> {
        if terms.len() > limit::MAX_TERMS || limit::least_bits(&terms) > limit::MAX_BITS {
            return Err(limit::too_large());
        }
        if let [.., before, last] = &mut terms[..]
            && *last == BigUint::ONE
        {
            *before += 1u32;
            terms.pop();
        }
        let [pair, previous] = Matrix::of_terms(&terms).into_columns();
        if pair.is_pseudo() {
            return Err(zero());
        }
        let fraction = Self::checked(pair, terms)?;
        fraction.0.previous_convergent.get_or_init(|| previous);
        Ok(fraction)
    }

    fn checked(pair: Pair, terms: Vec<BigUint>) -> Result<Self> {
        limit::check(&pair.p)?;
        limit::check(&pair.q)?;
        Ok(Self::known(pair, terms))
    }

    fn known(pair: Pair, terms: Vec<BigUint>) -> Self {
        Self(Arc::new(Expanded { pair, terms, previous_convergent: OnceLock::new() }))
    }

    pub(crate) fn one() -> Self {
        Self::known(Pair::of(1, 1), vec![BigUint::ONE])
    }

    /// The number above the bar.
    pub fn numerator(&self) -> &BigUint {
        &self.0.pair.p
    }

    /// The number below the bar.
    pub fn denominator(&self) -> &BigUint {
        &self.0.pair.q
    }

    /// The continued fraction `[a0; a1, …, ak]`. Its last term is at least 2, except in `1 = [1]`.
    pub fn terms(&self) -> &[BigUint] {
        &self.0.terms
    }

    /// The number of edges from 1/1, which is the same in every tree that holds the fraction.
    pub fn depth(&self) -> BigUint {
        self.terms().iter().fold(BigUint::ZERO, |sum, term| sum + term) - 1u32
    }

    /// One over this fraction.
    pub fn recip(&self) -> Self {
        let terms =
            if self.is_above_one() { [&[BigUint::ZERO], self.terms()].concat() } else { self.nonzero_terms().to_vec() };
        Self::known(self.pair().reciprocal(), terms)
    }

    /// The fractions that its first terms make, ending with itself. Below 1 they start after 0/1, which is not positive.
    ///
    /// ```
    /// use rational_trees::Fraction;
    ///
    /// let convergents: Vec<String> = "7/16".parse::<Fraction>()?.convergents().map(|each| each.to_string()).collect();
    /// assert_eq!(convergents, ["1/2", "3/7", "7/16"]);
    /// # Ok::<(), rational_trees::Refusal>(())
    /// ```
    pub fn convergents(&self) -> impl Iterator<Item = Self> {
        (1..=self.terms().len()).filter_map(|count| Self::from_terms(self.terms()[..count].to_vec()).ok())
    }

    /// The two fractions whose mediant this is, the lower first. `None` stands for 0/1 below, and for 1/0 above.
    ///
    /// ```
    /// use rational_trees::Fraction;
    ///
    /// let fraction: Fraction = "7/16".parse()?;
    /// assert_eq!(fraction.bounds(), (Some("3/7".parse()?), Some("4/9".parse()?)));
    /// assert_eq!(Fraction::try_from(3)?.bounds(), (Some(Fraction::try_from(2)?), None));
    /// # Ok::<(), rational_trees::Refusal>(())
    /// ```
    pub fn bounds(&self) -> (Option<Self>, Option<Self>) {
        self.bounding_pairs().map(|bound| Self::from_pair(&bound).ok()).into()
    }

    pub(crate) fn pair(&self) -> &Pair {
        &self.0.pair
    }

    /// The value of the terms without the last; 1/0 for a whole number.
    pub(crate) fn previous_convergent(&self) -> &Pair {
        self.0.previous_convergent.get_or_init(|| {
            let [_, previous] = Matrix::of_terms(self.terms()).into_columns();
            previous
        })
    }

    /// The two fractions whose mediant this is: first the older, which is its last
    /// convergent but one, then its parent in Stern–Brocot and the SC-tree.
    pub(crate) fn addends(&self) -> [Pair; 2] {
        let older = self.previous_convergent().clone();
        let parent = Pair { p: self.numerator() - &older.p, q: self.denominator() - &older.q };
        [older, parent]
    }

    /// The addends, with the lower first.
    pub(crate) fn bounding_pairs(&self) -> [Pair; 2] {
        let mut bounds = self.addends();
        // Convergents fall on alternate sides, starting from 1/0.
        if self.terms().len() % 2 == 1 {
            bounds.reverse();
        }
        bounds
    }

    pub(crate) fn is_one(&self) -> bool {
        self.numerator() == self.denominator()
    }

    pub(crate) fn is_above_one(&self) -> bool {
        self.numerator() > self.denominator()
    }

    /// The terms without a leading 0: those that a fraction shares with its reciprocal.
    pub(crate) fn nonzero_terms(&self) -> &[BigUint] {
        self.terms().strip_prefix(&[BigUint::ZERO]).unwrap_or(self.terms())
    }

    /// This fraction or its reciprocal, whichever is at most 1.
    pub(crate) fn at_most_one(&self) -> Self {
        if self.is_above_one() { self.recip() } else { self.clone() }
    }
}
