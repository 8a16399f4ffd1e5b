//! The explorer: Leptos components, the state that they share, and what they say.

mod convergents;
mod entry;
mod explorer;
mod extras;
mod facts;
mod host;
mod lesson_pane;
mod lessons;
mod panel;
mod selection;
mod settings;
mod share;
mod state;
mod tools;
mod widgets;

pub use explorer::Root;
pub use host::Host;
pub use state::State;
