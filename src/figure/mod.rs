//! Pictures as data. A tree, a selection and a size go in, and coordinates come out.

pub mod camera;
mod colour;
mod crown;
pub mod export;
pub mod folds;
pub mod lattice;
pub mod number_line;
pub mod overview;
pub mod roam;
mod scene;
mod shape;
mod spine;
mod subject;
pub mod tween;

pub use colour::colour;
pub use scene::*;
pub use shape::{Drawing, Shape};
pub use subject::Subject;

#[cfg(test)]
mod tests;
