//! Putting slow work off until the page has shown that it is busy.

use super::State;
use leptos::prelude::*;
use std::time::Duration;

/// A selection with longer numbers may take more than a frame to draw.
const QUICK_BITS: u64 = 20_000;

impl State {
    /// Runs work whose cost grows with the selected fraction.
    pub fn run_at_pace(self, work: Box<dyn FnOnce()>) {
        self.run(self.selected().fraction.pair().bits() > QUICK_BITS, work);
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
}
