//! Text to numbers, and numbers to text.

pub mod plain;
pub mod read;
#[cfg(any(feature = "border", test))]
pub mod write;

/// The superscript digits, in order.
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
