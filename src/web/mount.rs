//! How the glue mounts an explorer. It is not part of the public interface.

use crate::app::{Host, Root, State};
use leptos::prelude::*;
use std::{any::Any, cell::Cell, rc::Rc};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

/// A mounted explorer. `free()` unmounts it, and releases all that it holds.
#[wasm_bindgen]
pub struct Mounted {
    state: Option<State>,
    _unmount_on_drop: Box<dyn Any>,
}

#[wasm_bindgen]
impl Mounted {
    #[wasm_bindgen(constructor)]
    pub fn new(parent: HtmlElement, host: Host) -> Self {
        let made = Rc::new(Cell::new(None));
        let keep = made.clone();
        let handle = leptos::mount::mount_to(parent, move || {
            let state = State::new(host, false);
            keep.set(Some(state));
            view! { <Root state /> }
        });
        Self { state: made.get(), _unmount_on_drop: Box::new(handle) }
    }

    /// Takes every setting, as names and values in turn.
    pub fn configure(&self, flat: Vec<String>) {
        let entries: Vec<(&str, &str)> =
            flat.chunks_exact(2).map(|entry| (entry[0].as_str(), entry[1].as_str())).collect();
        self.state.iter().for_each(|state| state.configure(&entries));
    }

    pub fn located(&self) -> JsValue {
        self.state.map_or(JsValue::NULL, |state| super::located::located(&state.selected().fraction))
    }
}
