//! Text to numbers, and numbers to text.

pub mod read;
pub mod write;

/// The superscript digits, in order.
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
