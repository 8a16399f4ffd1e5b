//! The paper's other results, one file each. Each is tested against the trees grown from their rules.

pub mod addable;
pub mod calculator;
pub mod closed_forms;
pub mod countable;
pub mod digit_links;
pub mod display;
pub mod families;
pub mod fibonacci;
pub mod free_play;
pub mod growth;
pub mod locating;
pub mod matrices;
pub mod symbolic;
