//! Leptos components. They show the model, and send it actions.
//!
//! Each module uses only those above it.

mod host;

mod words;

mod controls;

mod explorer;

mod shapes;

mod panel;

mod top;

mod workspace;

mod later;

mod root;

pub use explorer::Explorer;
pub use host::Host;
pub use root::Root;
