//! The broken calculator under any keys at all. Floats serve only the decimal beside a value,
//! and the values that have no exact form; they never decide that a goal was reached.

use super::calculator::Key;
use super::display::{Display, Unknown};
use crate::number::{Pair, big, floor_root};
use num_bigint::BigUint;

const FUNCTIONS: [fn(f64) -> f64; 6] = [f64::sin, f64::cos, f64::tan, f64::asin, f64::acos, f64::atan];

#[derive(Clone, Debug, PartialEq)]
pub enum Screen {
    Exact(Display),
    Rough(f64),
    Error,
}

/// `√(p/q)`, to 64 binary places beyond the size of `q`, and whether that is all of it.
pub fn root_of(Pair { p, q }: &Pair) -> (Pair, bool) {
    let radicand = (p * q) << 128u32;
    let root = floor_root(&radicand, 2);
    let is_exact = &root * &root == radicand;
    (Pair { p: root, q: q << 64u32 }, is_exact)
}

fn rough(pair: &Pair) -> f64 {
    let excess = pair.bits().saturating_sub(127);
    let [p, q] = [&pair.p, &pair.q].map(|n| u128::try_from(n >> excess).unwrap_or(0) as f64);
    (p / q).sqrt()
}

impl Screen {
    pub fn rough_value(&self) -> Option<f64> {
        match self {
            Self::Exact(Display::Root(pair)) => Some(rough(pair)),
            Self::Exact(Display::Angle(pair)) => Some(rough(pair).atan()),
            Self::Rough(value) => Some(*value),
            Self::Error => None,
        }
    }

    /// Whether `undo` exactly undoes `key`, pressed on this screen.
    fn is_undone(&self, key: Key, undo: Key) -> bool {
        let is_inverse = (key as usize + 3) % 6 == undo as usize;
        // An inverse returns only principal values. Up to 1, where comparing is exact, every angle is one.
        let is_principal = matches!(self, Self::Exact(Display::Root(Pair { p, q })) if p <= q);
        is_inverse && (key as usize >= 3 || is_principal)
    }

    fn press(&self, key: Key) -> Self {
        let outcome = if let Self::Exact(display) = self { display.press(key) } else { Err(Unknown::Inexact) };
        match outcome {
            Ok(display) => Self::Exact(display),
            Err(Unknown::Undefined) => Self::Error,
            Err(Unknown::Inexact) => self
                .rough_value()
                .map(FUNCTIONS[key as usize])
                .filter(|value| value.is_finite())
                .map_or(Self::Error, Self::Rough),
        }
    }
}

/// The screen after these keys, from 0.
pub fn play(keys: &[Key]) -> Screen {
    let mut screen = Screen::Exact(Display::zero());
    let mut earlier: Vec<(Screen, Key)> = Vec::new();
    for &key in keys {
        let undone =
            earlier.pop_if(|(before, last)| matches!(screen, Screen::Rough(_)) && before.is_undone(*last, key));
        screen = undone.map(|(before, _)| before).unwrap_or_else(|| {
            earlier.push((screen.clone(), key));
            screen.press(key)
        });
    }
    screen
}

/// A rough value as a fraction, for writing it down, and whether it is negative.
pub fn as_pair(value: f64) -> (Pair, bool) {
    (Pair { p: BigUint::from((value.abs() * 1e18) as u128), q: big(10).pow(18) }, value < 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_keys_show_what_a_real_calculator_would() {
        let mut rng = fastrand::Rng::with_seed(12);
        let mut exact = 0;
        for _ in 0..5000 {
            let keys: Vec<Key> = (0..rng.usize(1..7)).map(|_| Key::ALL[rng.usize(..6)]).collect();
            let screen = play(&keys);
            let real = keys.iter().fold(0.0, |x, &key| FUNCTIONS[key as usize](x));
            exact += usize::from(matches!(screen, Screen::Exact(_)));
            // At the very edge of a key's domain, rounding may take the real one over it.
            if let Some(value) = screen.rough_value().filter(|value| value.abs() < 1e6 && !real.is_nan()) {
                assert!((value - real).abs() < 1e-5, "{keys:?}: {value} against {real}");
            }
        }
        assert!(exact > 1000);
    }

    #[test]
    fn an_inverse_key_brings_the_exact_value_back() {
        assert_eq!(play(&[Key::Cos, Key::Sin, Key::Asin]), Screen::Exact(Display::Root(Pair::of(1, 1))));
        assert_eq!(play(&[Key::Acos, Key::Tan, Key::Cos]), Screen::Error);
    }
}
