//! What is to be said, kept as data until it is shown.

use super::Words;
use num_bigint::BigUint;
use std::fmt;

/// Only [`Words::say`] turns it into a string, so nothing can be shown in English by accident.
#[derive(Clone, PartialEq, Eq)]
pub enum Text {
    /// The same in every language.
    Literal(String),
    /// Symbols with a decimal point among them, which each language writes in its own way.
    #[cfg(any(feature = "border", test))]
    Decimal(String),
    Message {
        number: u16,
        english: &'static str,
        arguments: Vec<Text>,
    },
}

impl Text {
    pub(super) fn message<const COUNT: usize>(number: u16, english: &'static str, arguments: [Self; COUNT]) -> Self {
        Self::Message { number, english, arguments: arguments.into() }
    }
}

/// Tests read English.
#[cfg(test)]
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Words::ENGLISH.say(self))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{}”", Words::ENGLISH.say(self))
    }
}

impl From<String> for Text {
    fn from(literal: String) -> Self {
        Self::Literal(literal)
    }
}

macro_rules! literal_from {
    ($($source:ty),*) => {$(
        impl From<$source> for Text {
            fn from(value: $source) -> Self {
                Self::Literal(value.to_string())
            }
        }
    )*};
}

literal_from!(&str, &String, char, usize, &BigUint);
