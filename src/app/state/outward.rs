//! What reaches beyond the drawing: the focus, the clipboard and downloads.

use super::State;
use leptos::prelude::*;
use wasm_bindgen::prelude::{Closure, JsCast};

impl State {
    /// Moves the focus within the explorer. Only the reader's own actions call for that.
    pub fn focus(self, selector: &str) {
        if let Some(element) = self.root.get_untracked().and_then(|root| root.query_selector(selector).ok()?) {
            let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    }

    /// The same, once the page has caught up with the state.
    pub fn focus_soon(self, selector: &'static str) {
        self.after(0, Box::new(move || self.focus(selector)));
    }

    /// Hands text to the host to copy or to save, and says how that went.
    pub fn deliver(self, kind: &'static str, text: &str) {
        let done = move |outcome: String| {
            let message = match (kind, outcome.as_str()) {
                ("copy", "done") => "Copied.",
                ("copy", _) => "Copying is not allowed here. Select the text, and copy it by hand.",
                (_, "done") => "Sent to your downloads.",
                (_, "unconfirmed") => "If no file arrives, the page around the explorer does not allow downloads.",
                (_, "forbidden") => "The page around the explorer does not allow downloads.",
                _ => "The file could not be made here.",
            };
            if self.toast.try_set(message.to_owned()).is_none() {
                self.announcement.set(message.to_owned());
                let milliseconds = if outcome == "done" { 3000 } else { 8000 };
                self.after(milliseconds, Box::new(move || self.toast.set(String::new())));
            }
        };
        self.host().deliver(kind, text, Closure::once_into_js(done));
    }
}
