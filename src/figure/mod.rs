//! Pictures as data. A tree, a selection and a size go in, and coordinates come out.

pub mod annotations;
#[cfg(any(feature = "app", test))]
pub mod camera;
mod captions;
mod cast;
mod colour;
mod crown;
#[cfg(any(feature = "app", test))]
pub mod error_plot;
pub mod export;
pub mod folds;
#[cfg(any(feature = "app", test))]
pub mod number_line;
pub mod overview;
#[cfg(any(feature = "app", test))]
pub mod parting;
#[cfg(any(feature = "app", test))]
pub mod pictures;
#[cfg(any(feature = "app", test))]
pub mod roam;
pub mod rows;
mod scene;
mod shape;
mod spine;
mod subject;
#[cfg(any(feature = "app", test))]
pub mod tween;

pub use cast::Cast;
pub use colour::{Theme, colour};
pub use scene::*;
#[cfg(any(feature = "app", test))]
pub use shape::Drawing;
pub use shape::Shape;
pub use subject::Subject;

#[cfg(test)]
mod tests;
