//! How lessons write numbers, and read those that are typed in their fields.

use crate::notation::{read::read_whole, write};
use crate::number::Pair;
use crate::tree::Place;
use crate::words::Text;
use num_bigint::BigUint;

/// Numbers in lessons are shortened to this many digits.
const DIGITS: usize = 9;
/// A position that a formula arrives at is worth more of them.
const RESULT_DIGITS: usize = 24;
const MOST_OPERANDS: usize = 10;

pub fn number(value: &BigUint) -> String {
    write::number(value, DIGITS)
}

pub fn result(value: &BigUint) -> String {
    write::number(value, RESULT_DIGITS)
}

pub fn fraction(pair: &Pair) -> String {
    write::fraction(pair, DIGITS)
}

pub fn address(place: &Place) -> Text {
    write::address(place, DIGITS)
}

/// `count` items with `operator` between them, and dots for the middle of a long list.
pub fn joined(count: usize, operator: &str, item: &dyn Fn(usize) -> String) -> String {
    write::abridged(count, MOST_OPERANDS, item).join(operator)
}

/// `2^a − 2^b + 2^c − …`.
pub fn alternating(exponents: &[usize]) -> String {
    let term = |index: usize| {
        let sign = if index == 0 { "" } else { ["+", "−"][index % 2] };
        format!("{sign} 2^{}", exponents[index])
    };
    joined(exponents.len(), " ", &term)
}

/// What two fields hold, if both are whole numbers.
pub fn two_numbers(texts: &[String]) -> Option<[BigUint; 2]> {
    let [first, second] = texts else { return None };
    Some([read_whole(first).ok()?, read_whole(second).ok()?])
}

/// A row of a table, from anything that can be a [`Text`].
macro_rules! cells {
    ($($cell:expr),+ $(,)?) => { vec![$($crate::words::Text::from($cell)),+] };
}

pub(super) use cells;
