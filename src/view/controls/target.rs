//! Finding what an event is about, for a handler that serves many elements.

use leptos::prelude::event_target;
use web_sys::{Element, Event};

/// The nearest element at or above the event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event_target::<Element>(event).closest(selector).ok()?
}

/// The number in the attribute `name` of the nearest element that has it.
pub fn index_at(event: &Event, name: &str) -> Option<usize> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)?.parse().ok()
}
