//! How large a panel's frame is, and how large to draw in it.

use crate::figure::{Size, overview::MOST};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// Disconnects when dropped, which is when its panel goes.
struct Watch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Calls `on_resize` with the element's size, at first and on each change, for as long as the current owner lives.
pub fn watch_size(element: Element, on_resize: Box<dyn Fn(Size)>) {
    let watched = element.clone();
    let callback = Closure::<dyn Fn()>::new(move || {
        on_resize(Size { width: watched.client_width(), height: watched.client_height() })
    });
    if let Ok(observer) = ResizeObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(&element);
        StoredValue::new_local(Watch { observer, _callback: callback });
    }
}

/// In percent. A large frame, as on a projector, gets larger labels rather than only more of them.
fn magnification(frame: Size) -> i32 {
    let by_room = (frame.width * 100 / 330).min(frame.height * 100 / 480).clamp(100, 170);
    by_room.max((frame.width * 100 + MOST.width - 1) / MOST.width).max(frame.height * 100 / MOST.height)
}

/// The frame in the scene's own units.
pub fn scene_size(frame: Size) -> Size {
    frame.with_width(frame.width * 100 / magnification(frame))
}
