//! Following an element's size. leptos-use can do this too, but adds 17 crates to a first build.

use crate::figure::Size;
use leptos::{html::Div, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

/// Disconnects when dropped, which is when its component goes.
struct Watch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Calls `report` with the element's size, at first and on each change.
pub fn on_resize(node: NodeRef<Div>, report: impl Fn(Size) + Copy + 'static) {
    Effect::new(move |_| {
        let element = node.get()?;
        let watched = element.clone();
        let callback =
            Closure::new(move || report(Size { width: watched.client_width(), height: watched.client_height() }));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watch { observer, _callback: callback })
    });
}
