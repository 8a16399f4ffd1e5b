//! The one error type: a code for programs, and a message for people.

use crate::words::{Text, Words};
use std::fmt;

/// The kind of a [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// There is no text.
    Empty,
    /// The text follows none of the known forms.
    Syntax,
    /// The text has more than one plausible reading.
    Ambiguous,
    /// The number is zero or negative.
    NotPositive,
    /// Something is divided by zero.
    ZeroDenominator,
    /// The number's path has not ended: it is irrational, or may be.
    Irrational,
    /// A size limit would be passed.
    TooLarge,
    /// The tree has no such fraction or place.
    NotInTree,
    /// An argument has the wrong type or range.
    BadArgument,
    /// The number agrees with a fraction as far as it can be computed, but was not proved equal to it.
    Undecided,
}

impl Code {
    /// The name that JavaScript sees as an error's `code`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Syntax => "syntax",
            Self::Ambiguous => "ambiguous",
            Self::NotPositive => "not-positive",
            Self::ZeroDenominator => "zero-denominator",
            Self::Irrational => "irrational",
            Self::TooLarge => "too-large",
            Self::NotInTree => "not-in-tree",
            Self::BadArgument => "bad-argument",
            Self::Undecided => "undecided",
        }
    }

    pub(crate) fn because(self, message: Text) -> Refusal {
        Refusal(Box::new(Reason { code: self, message, place: None, readings: Vec::new() }))
    }
}

/// Why a request has no answer. It displays as an English sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(Box<Reason>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Reason {
    code: Code,
    message: Text,
    place: Option<usize>,
    readings: Vec<String>,
}

pub(crate) type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    /// What kind of refusal this is.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// For a syntax error, how many characters of the text come before the fault.
    pub fn place(&self) -> Option<usize> {
        self.0.place
    }

    /// Texts that may be what was meant: each reading of an ambiguous one, the fraction that an undecided
    /// number agrees with, or a negative number's size.
    pub fn readings(&self) -> &[String] {
        &self.0.readings
    }

    #[cfg(any(feature = "app", test))]
    pub(crate) fn message(&self) -> &Text {
        &self.0.message
    }

    pub(crate) fn at(mut self, place: usize) -> Self {
        self.0.place = Some(place);
        self
    }

    pub(crate) fn offering(mut self, readings: Vec<String>) -> Self {
        self.0.readings = readings;
        self
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Words::ENGLISH.say(&self.0.message))
    }
}

impl std::error::Error for Refusal {}
