//! Ball arithmetic, after van der Hoeven and Johansson: an estimate, with a proven bound on its error.
//!
//! The result of each operation holds every result that numbers within its operands could give.

use crate::number::{Pair, big, floor_root};
use num_bigint::{BigInt, BigUint, Sign};

/// All the numbers `(middle ± radius) × 2^exponent`.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: BigInt,
    radius: BigUint,
    exponent: i64,
    /// How many bits a result keeps.
    pub precision: i64,
}

impl Ball {
    pub fn integer(n: &BigInt, precision: i64) -> Self {
        Self { middle: n.clone(), radius: BigUint::ZERO, exponent: 0, precision }.rounded()
    }

    /// A small whole number, at this ball's precision.
    pub fn constant(&self, n: i32) -> Self {
        Self::integer(&n.into(), self.precision)
    }

    /// `None` if it holds zero.
    pub fn sign(&self) -> Option<Sign> {
        (*self.middle.magnitude() > self.radius).then(|| self.middle.sign())
    }

    /// Every number in it is smaller in size than two to this power.
    pub fn magnitude(&self) -> i64 {
        self.length() + self.exponent
    }

    /// Its radius is less than two to this power.
    pub fn error_magnitude(&self) -> i64 {
        self.radius.bits() as i64 + self.exponent
    }

    fn length(&self) -> i64 {
        self.middle.bits().max(self.radius.bits()) as i64 + 1
    }

    /// The same, with no more bits than these.
    pub fn shortened(&self, precision: i64) -> Self {
        Self { precision, ..self.clone() }.rounded()
    }

    fn rounded(self) -> Self {
        if self.length() > self.precision { self.at_full_length() } else { self }
    }

    fn at_full_length(&self) -> Self {
        self.in_units_of(self.magnitude() - self.precision)
    }

    fn in_units_of(&self, exponent: i64) -> Self {
        let shift = exponent.abs_diff(self.exponent);
        let (middle, radius) = if exponent <= self.exponent {
            (&self.middle << shift, &self.radius << shift)
        } else {
            // Each of the two shifts loses less than a unit.
            (&self.middle >> shift, (&self.radius >> shift) + 2u32)
        };
        Self { middle, radius, exponent, ..*self }
    }

    pub fn times_power_of_two(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    pub fn negated(self) -> Self {
        Self { middle: -self.middle, ..self }
    }

    /// The ball about zero that holds whatever is no larger in size than a number in this one.
    pub fn as_error(&self) -> Self {
        Self { middle: BigInt::ZERO, radius: self.middle.magnitude() + &self.radius, ..*self }
    }

    /// A whole number near its middle.
    pub fn whole_part(&self) -> Self {
        Self { radius: BigUint::ZERO, ..self.in_units_of(self.exponent.max(0)) }
    }

    pub fn plus(&self, other: &Self) -> Self {
        let finest_needed = self.magnitude().max(other.magnitude()) - self.precision;
        let exponent = self.exponent.min(other.exponent).max(finest_needed);
        let (x, y) = (self.in_units_of(exponent), other.in_units_of(exponent));
        Self { middle: &x.middle + &y.middle, radius: &x.radius + &y.radius, ..x }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.clone().negated())
    }

    pub fn times(&self, other: &Self) -> Self {
        let radius =
            &(self.middle.magnitude() + &self.radius) * &other.radius + other.middle.magnitude() * &self.radius;
        Self { middle: &self.middle * &other.middle, radius, exponent: self.exponent + other.exponent, ..*self }
            .rounded()
    }

    pub fn squared(&self) -> Self {
        self.times(self)
    }

    /// The product with a small fraction.
    pub fn scaled(&self, top: u32, bottom: u32) -> Self {
        let long = self.at_full_length();
        Self { middle: long.middle * top / bottom, radius: long.radius * top / bottom + 2u32, ..long }
    }

    /// `None` if it holds zero.
    pub fn inverse(&self) -> Option<Self> {
        let sign = self.sign()?;
        let size = self.middle.magnitude();
        let shift = size.bits() + self.precision as u64;
        let quotient = &(big(1) << shift) / size;
        // 1/(m − r) − 1/m = (1/m) × r/(m − r), and the other end is nearer.
        let radius = &(&(&quotient + 1u32) * &self.radius) / &(size - &self.radius) + 2u32;
        let exponent = -self.exponent - shift as i64;
        Some(Self { middle: BigInt::from_biguint(sign, quotient), radius, exponent, ..*self })
    }

    /// `None` unless all of it is positive.
    pub fn root(&self, degree: u32) -> Option<Self> {
        self.sign().filter(|&sign| sign == Sign::Plus)?;
        let n = i64::from(degree);
        let exponent = (self.magnitude() - n * self.precision).min(self.exponent).div_euclid(n);
        let long = self.in_units_of(n * exponent);
        let root = floor_root(long.middle.magnitude(), degree);
        // With y and z the roots of x and m, |x − m| = |y − z| (yⁿ⁻¹ + … + zⁿ⁻¹), so |y − z| is at most r/zⁿ⁻¹.
        let radius = &long.radius / &root.pow(degree - 1) + 2u32;
        Some(Self { middle: root.into(), radius, exponent, ..*self })
    }

    /// Two fractions that it lies strictly between. `None` unless they are positive.
    pub fn ends(&self) -> Option<[Pair; 2]> {
        let long = self.at_full_length();
        let reach = BigInt::from(long.radius + 1u32);
        let (up, down) = (long.exponent.max(0), (-long.exponent).max(0));
        let end = |n: BigInt| {
            (n.sign() == Sign::Plus).then(|| Pair { p: n.magnitude() << up as u64, q: big(1) << down as u64 })
        };
        Some([end(&long.middle - &reach)?, end(&long.middle + &reach)?])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A ball of only a few bits, so that any slip in the rounding shows, and a number in it.
    fn random_ball(rng: &mut fastrand::Rng) -> (Ball, Pair) {
        let middle = rng.usize(2..5000);
        let radius = rng.usize(0..middle.min(40));
        let exponent = rng.i64(-12..12);
        let inside = big([middle - radius, middle, middle + radius][rng.usize(..3)]);
        let ball = Ball { middle: big(middle).into(), radius: big(radius), exponent, precision: rng.i64(6..16) };
        (ball, Pair { p: inside << exponent.max(0), q: big(1) << (-exponent).max(0) })
    }

    /// Whether `power` of the ball's own ends holds `value`, which is negated if `is_negative`.
    fn holds(ball: &Ball, value: &Pair, is_negative: bool, power: u32) -> bool {
        let scaled = |n: BigInt, exponent: i64| n << (exponent + 200) as u64;
        let value_times_q = scaled(BigInt::from(value.p.clone()) * if is_negative { -1 } else { 1 }, 0);
        let end_times_q = |direction: i32| {
            let end = &ball.middle + BigInt::from(ball.radius.clone()) * direction;
            let raised = BigInt::from_biguint(end.sign(), end.magnitude().pow(power) * &value.q);
            scaled(raised, ball.exponent * i64::from(power))
        };
        (end_times_q(-1)..=end_times_q(1)).contains(&value_times_q)
    }

    #[test]
    fn every_operation_holds_the_exact_result() {
        let mut rng = fastrand::Rng::with_seed(21);
        for _ in 0..20_000 {
            let ((a, x), (b, y)) = (random_ball(&mut rng), random_ball(&mut rng));
            let divisor = rng.u32(1..100);
            let sum = Pair { p: &x.p * &y.q + &y.p * &x.q, q: &x.q * &y.q };
            let product = Pair { p: &x.p * &y.p, q: &x.q * &y.q };
            assert!(holds(&a.plus(&b), &sum, false, 1), "{a:?} + {b:?}");
            assert!(holds(&a.minus(&b), &x.distance(&y), x.compare(&y).is_lt(), 1), "{a:?} − {b:?}");
            assert!(holds(&a.times(&b.clone().negated()), &product, true, 1), "{a:?} × −{b:?}");
            assert!(holds(&a.scaled(7, divisor), &Pair { p: &x.p * 7u32, q: &x.q * divisor }, false, 1), "{a:?}");
            assert!(holds(&a.inverse().unwrap(), &x.reciprocal(), false, 1), "1/{a:?}");
            assert!((2..5).all(|degree| holds(&a.root(degree).unwrap(), &x, false, degree)), "√{a:?}");
            assert!(a.ends().is_none_or(|[low, high]| low.compare(&x).is_lt() && x.compare(&high).is_lt()), "{a:?}");
        }
    }
}
