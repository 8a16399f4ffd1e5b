//! How a message is kept, as one string. `build/` shares this file.
//!
//! An argument is a control character. Wordings that depend on a number come first, each as the argument, the number,
//! `CONDITION_END`, the text and `WORDING_END`. A language is all its messages, each followed by `MESSAGE_END`.

pub const MOST_ARGUMENTS: usize = 8;
pub const CONDITION_END: char = '\u{1E}';
pub const WORDING_END: char = '\u{1F}';
pub const MESSAGE_END: char = '\u{1D}';

pub fn argument_mark(index: usize) -> char {
    char::from(index as u8 + 1)
}
