//! The one place where a text, which is data, becomes what the reader sees.

use crate::words::Text;

pub fn show(text: &Text) -> String {
    text.to_string()
}

/// A message, shown at once. It takes what `msg!` takes.
macro_rules! t {
    ($($message:tt)+) => { $crate::view::words::show(&$crate::words::msg!($($message)+)) };
}

pub(super) use t;
