//! The one state of an explorer, and every way to change it.

use super::host::Host;
use super::lessons::Progress;
use super::selection::Selection;
use super::settings::{DEFAULT_Q, Options, Settings};
use super::tools::Tool;
use crate::figure::export::Plate;
use crate::notation::read::{read, read_if_quick};
use crate::number::{Fraction, Pair};
use crate::refusal::{Refusal, Result};
use crate::tree::Tree;
use leptos::{html::Div, prelude::*};
use std::{sync::Arc, time::Duration};
use wasm_bindgen::prelude::{Closure, JsCast};

/// A selection with longer numbers, or a later convergent, may take more than a frame to draw.
const QUICK_BITS: u64 = 20_000;
const QUICK_CONVERGENT: usize = 300;

/// Where a change comes from. A burst of typing or of arrow keys is one step for the Back button.
#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    Script,
    Click,
    Typing,
    Keys,
}

/// Everything that the explorer tells the reader about their last action.
#[derive(Clone, Default, PartialEq)]
pub struct Feedback {
    pub refusal: Option<Refusal>,
    /// Set while the refused text may only be half typed.
    pub is_quiet: bool,
    pub notices: Vec<String>,
    pub is_busy: bool,
}

struct Ledger {
    host: Host,
    /// The Share dialog's preview tells its host nothing.
    is_preview: bool,
    last_cause: Cause,
    /// Counts requests, so that a slow one gives way to a later one.
    ticket: u32,
    plates: [Option<Plate>; 4],
}

#[derive(Clone, Copy)]
pub struct State {
    pub options: RwSignal<Options>,
    pub selection: RwSignal<Arc<Selection>>,
    /// What the text box holds.
    pub draft: RwSignal<String>,
    pub feedback: RwSignal<Feedback>,
    pub hovered: RwSignal<Option<Pair>>,
    pub tool: RwSignal<Option<Tool>>,
    pub enlarged: RwSignal<Option<Tree>>,
    pub progress: RwSignal<Progress>,
    /// The term of the continued fraction that the reader points at, in a lesson.
    pub term: RwSignal<Option<usize>>,
    /// What a screen reader is told.
    pub announcement: RwSignal<String>,
    pub toast: RwSignal<String>,
    /// The explorer's outermost element.
    pub root: NodeRef<Div>,
    #[cfg(feature = "split")]
    pub fetched_extras: RwSignal<Option<&'static super::extras::Extras>>,
    ledger: StoredValue<Ledger, LocalStorage>,
}

impl State {
    pub fn new(host: Host, is_preview: bool) -> Self {
        Self {
            options: RwSignal::new(Settings::defaults(host.is_page()).options),
            selection: RwSignal::new(Arc::new(Selection::of(Fraction::one()))),
            draft: RwSignal::default(),
            feedback: RwSignal::default(),
            hovered: RwSignal::default(),
            tool: RwSignal::default(),
            enlarged: RwSignal::default(),
            progress: RwSignal::default(),
            term: RwSignal::default(),
            announcement: RwSignal::default(),
            toast: RwSignal::default(),
            root: NodeRef::new(),
            #[cfg(feature = "split")]
            fetched_extras: RwSignal::default(),
            ledger: StoredValue::new_local(Ledger {
                host,
                is_preview,
                last_cause: Cause::Script,
                ticket: 0,
                plates: Default::default(),
            }),
        }
    }

    pub fn host(self) -> Host {
        self.ledger.read_value().host.clone()
    }

    pub fn selected(self) -> Arc<Selection> {
        self.selection.get_untracked()
    }

    pub fn settings(self) -> Settings {
        let selection = self.selected();
        Settings {
            q: selection.text.clone(),
            convergent: selection.irrational.as_ref().map(|(_, index)| *index),
            options: self.options.get_untracked(),
        }
    }

    /// Takes all the settings from an address or from attributes.
    pub fn configure(self, entries: &[(&str, &str)]) {
        let mut settings = Settings::defaults(self.host().is_page());
        let notices = entries.iter().filter_map(|(name, value)| settings.set(name, value)).collect();
        self.set_options(settings.options, Cause::Script);
        self.feedback.set(Feedback { notices, ..Feedback::default() });
        self.draft.set(settings.q.clone());
        self.read(settings.q, settings.convergent, Cause::Script);
    }

    pub fn set_options(self, options: Options, cause: Cause) {
        let before = self.options.get_untracked();
        if options.lesson != before.lesson {
            self.progress.set(Progress::default());
            self.tool.set(None);
        }
        if self.enlarged.get_untracked().is_some_and(|tree| !options.trees.contains(&tree)) {
            self.enlarged.set(None);
        }
        if options != before {
            self.options.set(options);
            self.report(cause, false);
        }
    }

    /// Puts `text` in the box, and reads it.
    pub fn enter(self, text: &str, cause: Cause) {
        self.draft.set(text.to_owned());
        self.read(text.to_owned(), None, cause);
    }

    /// Enter in the text box: a refusal is now spelled out, and the next keystroke starts a new step of history.
    pub fn confirm(self) {
        let draft = self.draft.get_untracked();
        if draft != self.selected().text {
            self.read(draft, None, Cause::Click);
        }
        self.ledger.write_value().last_cause = Cause::Click;
    }

    pub fn read(self, text: String, convergent: Option<usize>, cause: Cause) {
        let quick = read_if_quick(&text).filter(|_| convergent.unwrap_or(0) <= QUICK_CONVERGENT);
        self.run(
            quick.is_none(),
            Box::new(move || {
                let reading = quick.unwrap_or_else(|| read(&text));
                let outcome = reading.and_then(|reading| Selection::read(&text, reading, convergent));
                if outcome.is_err() && cause == Cause::Script {
                    self.fall_back(&text, convergent);
                }
                self.settle(outcome, cause);
            }),
        );
    }

    /// A link with a bad `q` or `convergent` opens on the default, and keeps its text in the box.
    fn fall_back(self, text: &str, convergent: Option<usize>) {
        let (name, q) = if convergent.is_some() { ("convergent", text) } else { ("q", DEFAULT_Q) };
        self.read(q.to_owned(), None, Cause::Script);
        self.feedback.write().notices.push(format!("The setting {name} cannot be used, so the default is shown."));
    }

    /// Selects the fraction that `find` works out, which may be about as long as the selected one.
    pub fn select(self, cause: Cause, find: Box<dyn FnOnce() -> Result<Fraction>>) {
        self.run(
            self.selected().fraction.pair().bits() > QUICK_BITS,
            Box::new(move || {
                let outcome = find().map(Selection::of);
                if let Ok(selection) = &outcome {
                    self.draft.set(selection.text.clone());
                }
                self.settle(outcome, cause);
            }),
        );
    }

    pub fn select_pair(self, pair: Pair) {
        self.select(Cause::Click, Box::new(move || Fraction::from_pair(&pair)));
    }

    /// Does the work now, or if it is slow, once the page has shown that it is busy.
    pub fn run(self, is_slow: bool, work: Box<dyn FnOnce()>) {
        self.ledger.write_value().ticket += 1;
        self.feedback.write().is_busy = is_slow;
        if !is_slow {
            return work();
        }
        let ticket = self.ledger.read_value().ticket;
        self.after(
            50,
            Box::new(move || {
                if self.ledger.read_value().ticket == ticket {
                    self.run(false, work);
                }
            }),
        );
    }

    /// Runs `work` later, unless the explorer has been removed by then.
    pub fn after(self, milliseconds: u64, work: Box<dyn FnOnce()>) {
        set_timeout(
            move || {
                if !self.ledger.is_disposed() {
                    work()
                }
            },
            Duration::from_millis(milliseconds),
        );
    }

    fn settle(self, outcome: Result<Selection>, cause: Cause) {
        let notices = if cause == Cause::Script { self.feedback.get_untracked().notices } else { Vec::new() };
        self.feedback.set(Feedback {
            refusal: outcome.as_ref().err().cloned(),
            is_quiet: cause == Cause::Typing,
            notices,
            is_busy: false,
        });
        let Ok(selection) = outcome else { return };
        let before = self.selected();
        let has_moved = selection.fraction != before.fraction;
        if has_moved {
            self.progress.write().follow(&selection.fraction);
            self.hover(None);
            if cause != Cause::Script || self.host().is_page() {
                self.announcement.set(selection.sentence());
            }
        }
        if has_moved || selection.text != before.text {
            self.selection.set(Arc::new(selection));
            self.report(cause, has_moved);
        }
    }

    pub fn hover(self, value: Option<Pair>) {
        if *self.hovered.read_untracked() != value {
            self.hovered.set(value);
        }
    }

    pub fn refuse(self, refusal: Refusal) {
        self.settle(Err(refusal), Cause::Click);
    }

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

    fn report(self, cause: Cause, selection_moved: bool) {
        let continues =
            std::mem::replace(&mut self.ledger.write_value().last_cause, cause) == cause && cause != Cause::Click;
        if cause != Cause::Script && !self.ledger.read_value().is_preview {
            let host = self.host();
            host.changed(&self.settings().fragment(host.is_page()), continues, selection_moved);
        }
    }

    /// Hands text to the host to copy or to save, and says how that went.
    pub fn deliver(self, kind: &'static str, text: &str) {
        let done = move |worked: bool| {
            let message = match (kind, worked) {
                ("copy", true) => "Copied.",
                ("copy", false) => "Copying is not allowed here. Select the text, and copy it by hand.",
                (_, true) => "Sent to your downloads.",
                (_, false) => "The file could not be made here.",
            };
            if self.toast.try_set(message.to_owned()).is_none() {
                self.announcement.set(message.to_owned());
                self.after(3000, Box::new(move || self.toast.set(String::new())));
            }
        };
        self.host().deliver(kind, text, Closure::once_into_js(done));
    }

    /// Keeps what a panel shows, for export.
    pub fn keep_plate(self, plate: Plate) {
        let tree = plate.scene.tree;
        self.ledger.write_value().plates[tree as usize] = Some(plate);
    }

    pub fn plate(self, tree: Tree) -> Option<Plate> {
        self.ledger.read_value().plates[tree as usize].clone()
    }
}
