//! Changing the selection and the options, and telling the host.

use super::{Cause, Feedback, State};
use crate::app::lessons::Progress;
use crate::app::selection::Selection;
use crate::app::settings::{DEFAULT_Q, Options, Settings};
use crate::notation::read::{read, read_if_quick};
use crate::number::{Fraction, Pair};
use crate::refusal::{Refusal, Result};
use leptos::prelude::*;
use std::sync::Arc;

/// A later convergent may take more than a frame to work out.
const QUICK_CONVERGENT: usize = 300;

impl State {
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
            self.failed_load.set(None);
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
        self.run_at_pace(Box::new(move || {
            let outcome = find().map(Selection::of);
            if let Ok(selection) = &outcome {
                self.draft.set(selection.text.clone());
            }
            self.settle(outcome, cause);
        }));
    }

    pub fn select_pair(self, pair: Pair) {
        self.select(Cause::Click, Box::new(move || Fraction::from_pair(&pair)));
    }

    pub fn refuse(self, refusal: Refusal) {
        self.settle(Err(refusal), Cause::Click);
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

    fn report(self, cause: Cause, selection_moved: bool) {
        let continues =
            std::mem::replace(&mut self.ledger.write_value().last_cause, cause) == cause && cause != Cause::Click;
        if cause != Cause::Script && !self.ledger.read_value().is_preview {
            let host = self.host();
            host.changed(&self.settings().fragment(host.is_page()), continues, selection_moved);
        }
    }
}
