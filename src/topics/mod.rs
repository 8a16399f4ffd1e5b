//! The paper's other results, one file each. Each is tested against the trees grown from their rules.

#[cfg(any(feature = "app", test))]
pub mod addable;
pub mod calculator;
#[cfg(any(feature = "app", test))]
pub mod closed_forms;
#[cfg(any(feature = "app", test))]
pub mod countable;
#[cfg(any(feature = "app", test))]
pub mod cutting;
#[cfg(any(feature = "app", test))]
pub mod digit_links;
#[cfg(any(feature = "app", test))]
pub mod display;
#[cfg(any(feature = "app", test))]
pub mod families;
#[cfg(any(feature = "app", test))]
pub mod fibonacci;
#[cfg(any(feature = "app", test))]
pub mod free_play;
#[cfg(any(feature = "app", test))]
pub mod growth;
#[cfg(any(feature = "app", test))]
pub mod locating;
#[cfg(any(feature = "app", test))]
pub mod matrices;
#[cfg(any(feature = "app", test))]
pub mod symbolic;
