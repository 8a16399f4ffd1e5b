//! What is to be said, kept as data until it is shown.

use num_bigint::BigUint;
use std::fmt;

/// A message with its arguments, or something that is the same in every language. It displays in English.
#[derive(Clone, PartialEq, Eq)]
pub enum Text {
    Literal(String),
    Message(Pattern, Vec<Text>),
}

pub type Pattern = &'static [Part];

#[derive(PartialEq, Eq)]
pub enum Part {
    Literal(&'static str),
    Argument(usize),
    Choice(&'static Choice),
}

/// Wordings of which a number picks one.
#[derive(PartialEq, Eq)]
pub struct Choice {
    pub argument: usize,
    /// Each number in digits, and its wording.
    pub cases: &'static [(&'static str, Pattern)],
    pub otherwise: Pattern,
}

impl Text {
    pub(super) fn message<const COUNT: usize>(pattern: Pattern, arguments: [Self; COUNT]) -> Self {
        Self::Message(pattern, arguments.into())
    }
}

impl Choice {
    fn wording_for(&self, number: &Text) -> Pattern {
        let case = self.cases.iter().find(|(case, _)| matches!(number, Text::Literal(digits) if digits == case));
        case.map_or(self.otherwise, |(_, wording)| wording)
    }
}

fn write_pattern(f: &mut fmt::Formatter<'_>, pattern: Pattern, arguments: &[Text]) -> fmt::Result {
    pattern.iter().try_for_each(|part| match part {
        Part::Literal(literal) => f.write_str(literal),
        Part::Argument(index) => fmt::Display::fmt(&arguments[*index], f),
        Part::Choice(choice) => write_pattern(f, choice.wording_for(&arguments[choice.argument]), arguments),
    })
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Literal(literal) => f.write_str(literal),
            Self::Message(pattern, arguments) => write_pattern(f, pattern, arguments),
        }
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{self}”")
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
