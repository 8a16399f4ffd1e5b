//! The broken calculator's display, where it is known exactly.

use super::calculator::{Key, Presses, TURNS};
use crate::number::Pair;
use crate::tree::{Path, Tree, Turn, Walker};
use num_bigint::BigUint;

#[derive(Clone, Debug, PartialEq)]
pub enum Display {
    /// `√(p/q)`.
    Root(Pair),
    /// The angle from 0 to π/2 whose tangent is `√(p/q)`.
    Angle(Pair),
}

#[derive(Debug, PartialEq)]
pub enum Unknown {
    /// The key has no value here, like asin 2.
    Undefined,
    /// The value exists but has neither form, like sin 1.
    Inexact,
}

impl Display {
    pub fn zero() -> Self {
        Self::Root(Pair::of(0, 1))
    }

    /// In a right triangle with the legs `√p` and `√q`, the hypotenuse is `√(p + q)`.
    pub fn press(&self, key: Key) -> Result<Self, Unknown> {
        let (Self::Root(Pair { p, q }) | Self::Angle(Pair { p, q })) = self;
        let takes_angle = matches!(key, Key::Sin | Key::Cos | Key::Tan);
        if *p != BigUint::ZERO && takes_angle != matches!(self, Self::Angle(_)) {
            return Err(Unknown::Inexact);
        }
        Ok(match key {
            Key::Sin => Self::Root(Pair::new(p, &(p + q))),
            Key::Cos => Self::Root(Pair::new(q, &(p + q))),
            Key::Tan if *q != BigUint::ZERO => Self::Root(Pair::new(p, q)),
            Key::Asin if p <= q => Self::Angle(Pair::new(p, &(q - p))),
            Key::Acos if p <= q => Self::Angle(Pair::new(&(q - p), p)),
            Key::Atan => Self::Angle(Pair::new(p, q)),
            Key::Tan | Key::Asin | Key::Acos => return Err(Unknown::Undefined),
        })
    }

    /// Presses a group of a solution, without a loop for each repetition.
    pub fn after(&self, presses: &Presses) -> Option<Self> {
        let turn = Turn::BOTH.into_iter().find(|&turn| TURNS[turn as usize] == presses.keys);
        let (Self::Root(pair), Some(turn)) = (self, turn) else {
            return presses.keys.iter().try_fold(self.clone(), |display, &key| display.press(key).ok());
        };
        Some(Self::Root(Walker::of_pair(Tree::S, pair).down(&Path::of(turn, &presses.times)).value()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Fraction, big, small};
    use crate::testing::{fraction, grow};
    use crate::topics::calculator::{solution, square_to_reach};

    fn solve(q: &Fraction) -> Vec<Presses> {
        solution(q, &square_to_reach(q).unwrap())
    }

    #[test]
    fn the_solution_reaches_every_vertex() {
        for vertex in grow(Tree::CalkinWilf) {
            let (p, q) = vertex.value;
            let groups = solve(&vertex.fraction());
            let keys = groups.iter().flat_map(|group| group.keys.repeat(small(&group.times).unwrap()));
            let expected = Display::Root(Pair::of(p * p, q * q));
            assert_eq!(
                groups.iter().try_fold(Display::zero(), |display, group| display.after(group)).as_ref(),
                Some(&expected)
            );
            if vertex.depth <= 8 {
                assert_eq!(keys.clone().try_fold(Display::zero(), |display, key| display.press(key)), Ok(expected));
            }
            let functions = [f64::sin, f64::cos, f64::tan, f64::asin, f64::acos, f64::atan];
            let on_a_real_calculator = keys.fold(0.0, |x, key| functions[key as usize](x));
            assert!((on_a_real_calculator * q as f64 / p as f64 - 1.0).abs() < 1e-6, "{p}/{q}");
        }
    }

    #[test]
    fn long_runs_stay_folded_and_impossible_keys_are_known() {
        assert_eq!(solve(&fraction("1/10^9"))[1], Presses { keys: TURNS[0], times: big(10).pow(18) - 1u32 });
        assert_eq!(Display::Root(Pair::of(4, 1)).press(Key::Asin), Err(Unknown::Undefined));
        assert_eq!(Display::zero().press(Key::Acos).unwrap().press(Key::Tan), Err(Unknown::Undefined));
        assert_eq!(Display::Root(Pair::of(1, 1)).press(Key::Sin), Err(Unknown::Inexact));
    }
}
