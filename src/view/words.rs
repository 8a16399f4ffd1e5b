//! The one place where a text, which is data, becomes what the reader sees.

use super::explorer::Explorer;
use crate::words::Text;
use leptos::prelude::use_context;

/// In the language of the explorer in the context. A timer has no context, and must bring its own `Words`.
pub fn show(text: &Text) -> String {
    use_context::<Explorer>().map(Explorer::language).unwrap_or_default().say(text)
}

/// A message, shown at once. It takes what `msg!` takes.
macro_rules! t {
    ($($message:tt)+) => { $crate::view::words::show(&$crate::words::msg!($($message)+)) };
}

pub(super) use t;
