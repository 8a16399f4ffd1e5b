//! What the explorer tells the reader about their last input.

use super::wording::shortened;
use super::{Loading, Model};
use crate::notation::read::Reading;
use crate::notation::write;
use crate::number::Real;
use crate::refusal::Refusal;
use crate::words::{Text, msg};

/// How many characters are shown on each side of a fault.
const CONTEXT: usize = 16;
const LONGEST_READING: usize = 60;
const VALUE_DIGITS: usize = 12;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    pub refusal: Option<Refusal>,
    /// Set while the refused text may only be half typed.
    pub is_quiet: bool,
    pub notices: Vec<Text>,
}

/// The text around a syntax error.
pub struct Fault {
    pub before: String,
    /// A space, where the text ends too soon.
    pub symbol: String,
    pub after: String,
}

impl Fault {
    pub fn of(refusal: &Refusal, text: &str) -> Option<Self> {
        let place = refusal.place()?;
        let start = place.saturating_sub(CONTEXT);
        let mut symbols = text.chars().skip(start);
        let before = symbols.by_ref().take(place - start).collect();
        let symbol = symbols.next().unwrap_or(' ').into();
        Some(Self { before, symbol, after: symbols.take(CONTEXT).collect() })
    }
}

impl Model {
    /// A reading comes with its value, for "1.000" is itself a thousand to many people.
    pub fn label_of_reading(&self, text: &str) -> Text {
        let reading = if text.len() > LONGEST_READING { msg!(quoted, text = shortened(text)) } else { text.into() };
        let Loading::Done(reader) = self.parts.reader else { return reading };
        match (reader.read_if_quick)(text) {
            Some(Ok(Reading { number: Real::Rational(value), .. })) => {
                msg!(reading_with_value, reading, value = write::fraction(value.pair(), VALUE_DIGITS))
            }
            _ => reading,
        }
    }
}
