//! Practice: rounds of questions from a seed, their marking, and the same on paper.

mod answer;
mod drawing;
mod help;
mod kind;
mod mistakes;
mod plan;
mod question;
mod random;
mod round;
mod saved;
pub mod worksheet;

pub use help::Solution;
pub use kind::{Kind, Kinds};
pub use plan::Plan;
pub use question::Question;
pub use round::{Mark, Move, Round};
pub use saved::Saved;

#[cfg(test)]
mod tests;
