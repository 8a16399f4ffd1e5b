//! What the calculator's display shows, in symbols and in words.

use crate::lessons::writing::{fraction, number};
use crate::lessons::{Block, Page};
use crate::notation::write;
use crate::number::{Fraction, Pair, big};
use crate::topics::display::Display;
use crate::topics::free_play::{Screen, as_pair, root_of};
use crate::words::{Text, msg};
use num_bigint::BigUint;

const DISPLAY_DIGITS: usize = 7;
/// A rough value with a shorter numerator is under 10⁻⁹, and may be rounding alone.
const NOISE_BITS: u64 = 30;

/// Adds the display to the page, and returns what it shows, in words.
pub fn show(page: &mut Page, screen: &Screen) -> Text {
    let root = |pair: &Pair| {
        if pair.q == big(1) { format!("√{}", number(&pair.p)) } else { format!("√({})", fraction(pair)) }
    };
    let with_decimal = |exact: &str| Text::Decimal(format!("${exact}$ {}", decimal(screen).unwrap_or_default()));
    let (display, spoken) = match screen {
        Screen::Exact(Display::Root(pair) | Display::Angle(pair)) if pair.p == BigUint::ZERO => {
            ("$0$".into(), "0".into())
        }
        Screen::Exact(Display::Root(pair)) => {
            (with_decimal(&root(pair)), msg!(calculator_shows_root, square = fraction(pair)))
        }
        Screen::Exact(Display::Angle(pair)) if pair.q == BigUint::ZERO => {
            (with_decimal("π/2"), msg!(calculator_shows_right_angle))
        }
        Screen::Exact(Display::Angle(pair)) => {
            (with_decimal(&format!("'atan' {}", root(pair))), msg!(calculator_shows_angle))
        }
        Screen::Rough(_) => (with_decimal(""), msg!(calculator_shows_inexact)),
        Screen::Error => (msg!(calculator_error), msg!(calculator_shows_error)),
    };
    page.add(Block::Screen(display));
    spoken
}

fn decimal(screen: &Screen) -> Option<String> {
    let rounded = |sign: &str, value: &Pair| format!("≈ {sign}{}", write::rounded(value, DISPLAY_DIGITS));
    if let Screen::Exact(Display::Root(pair)) = screen {
        let (root, is_exact) = root_of(pair);
        return Some(if is_exact {
            write::decimal(Fraction::from_pair(&root).ok()?.pair())
        } else {
            rounded("", &root)
        });
    }
    Some(match as_pair(screen.rough_value()?) {
        (value, _) if value.p.bits() < NOISE_BITS => "≈ 0".to_owned(),
        (value, is_negative) => rounded(if is_negative { "−" } else { "" }, &value),
    })
}
