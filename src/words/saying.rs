//! Turning a text into what a reader of one language sees.

use super::encoding::{CONDITION_END, MESSAGE_END, MOST_ARGUMENTS, WORDING_END, argument_mark};
use super::{Language, Text};
use std::fmt;

/// A language whose messages have loaded.
#[derive(Clone, Copy, Default)]
pub struct Words {
    pub language: Language,
    /// Empty for English, which each message carries with it.
    table: &'static str,
}

impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        self.language == other.language
    }
}

impl fmt::Debug for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.language.about().id)
    }
}

impl Words {
    pub const ENGLISH: Self = Self::new(Language::ENGLISH, "");

    pub const fn new(language: Language, table: &'static str) -> Self {
        Self { language, table }
    }

    pub fn say(self, text: &Text) -> String {
        match text {
            Text::Literal(literal) => literal.clone(),
            #[cfg(any(feature = "border", test))]
            Text::Decimal(decimal) => with_decimal_mark(decimal, self.language.about().decimal_mark),
            Text::Message { number, english, arguments } => {
                let pattern = self.table.split_terminator(MESSAGE_END).nth(usize::from(*number)).unwrap_or(english);
                fill(pattern, &arguments.iter().map(|argument| self.say(argument)).collect::<Vec<_>>())
            }
        }
    }
}

fn fill(pattern: &str, arguments: &[String]) -> String {
    let argument = |symbol: char| arguments.get((0..MOST_ARGUMENTS).position(|index| argument_mark(index) == symbol)?);
    let holds =
        |condition: &str| condition.chars().next().and_then(argument).is_some_and(|given| *given == condition[1..]);
    let wording = pattern.split(WORDING_END).find_map(|wording| match wording.split_once(CONDITION_END) {
        Some((condition, text)) => holds(condition).then_some(text),
        None => Some(wording),
    });
    let mut filled = String::new();
    for symbol in wording.unwrap_or_default().chars() {
        match argument(symbol) {
            Some(given) => filled += given,
            None => filled.push(symbol),
        }
    }
    filled
}

/// The box cannot tell 3,142 from a grouped whole number, so that is written 3,1420, and can be pasted back.
#[cfg(any(feature = "border", test))]
fn with_decimal_mark(decimal: &str, mark: &str) -> String {
    let Some((before, rest)) = decimal.split_once('.') else { return decimal.to_owned() };
    let whole = before.rsplit(|symbol: char| !symbol.is_ascii_digit()).next().unwrap_or_default();
    let places = rest.bytes().take_while(u8::is_ascii_digit).count();
    let is_like_thousands = mark == "," && whole != "0" && whole.len() <= 3 && places == 3 && !rest.contains('(');
    [before, mark, &rest[..places], if is_like_thousands { "0" } else { "" }, &rest[places..]].concat()
}
