//! The closest fractions under a bound, as the Approximate tool lists them.

use super::Selection;
use super::go_to::whole_in;
use crate::notation::{read::read, write};
use crate::number::approximate::{Bounds, Closest, approximate};
use crate::number::{Pair, Real};
use crate::refusal::Result;
use crate::words::{Text, msg};

const ERROR_DIGITS: usize = 4;

/// The tool's fields, as they were typed.
pub struct Question {
    pub number: String,
    pub max_denominator: String,
    pub max_numerator: String,
}

#[derive(Clone)]
pub struct Answer {
    pub side: Text,
    pub fraction: Pair,
    pub remark: Text,
}

impl Question {
    /// The selection saves reading its own text again.
    pub fn answers(&self, selection: &Selection) -> Result<Vec<Answer>> {
        let number = match selection.number_named(&self.number) {
            Some(number) => number,
            None => read(&self.number)?.number,
        };
        let denominator = whole_in(msg!(field_max_denominator), &self.max_denominator)?;
        let numerator = Some(&self.max_numerator).filter(|text| !text.trim().is_empty());
        let numerator = numerator.map(|text| whole_in(msg!(field_max_numerator), text)).transpose()?;
        let Closest { lower, upper, nearest } = approximate(&number, &Bounds { denominator, numerator })?;
        if lower == upper {
            return Ok(vec![Answer { side: msg!(side_exactly), fraction: lower, remark: msg!(no_difference) }]);
        }
        let answer = |side, fraction| Ok(Answer { side, remark: remark(&number, &fraction, &nearest)?, fraction });
        Ok(vec![answer(msg!(side_below), lower)?, answer(msg!(side_above), upper)?])
    }
}

fn remark(number: &Real, fraction: &Pair, nearest: &Pair) -> Result<Text> {
    if fraction.is_pseudo() {
        return Ok(msg!(none_on_this_side));
    }
    // With its side, the rounded error is monotonic, as `decide` needs.
    let (_, error) = number.decide(&|x| (x.compare(fraction), write::rounded(&x.distance(fraction), ERROR_DIGITS)))?;
    Ok(if fraction == nearest { msg!(error_of_nearest, error) } else { msg!(error_is, error) })
}
