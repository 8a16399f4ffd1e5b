//! Starting a round, and handing its progress to the host to keep and to report.

use super::{Current, act, new_seed};
use crate::model::{PracticeAction, Practising};
use crate::view::explorer::Explorer;
use leptos::prelude::*;
use wasm_bindgen::prelude::Closure;

/// What a round is kept under: its settings, and those with its seed.
fn names(practising: &Practising) -> [String; 2] {
    let plan = &practising.round.plan;
    [plan.settings(), format!("{}&seed={}", plan.settings(), plan.seed)]
}

pub fn begin_and_keep(explorer: Explorer, current: Current) {
    let settings = explorer.watch(|model| model.settings.clone());
    Effect::new(move |_| {
        if !settings.get().practice.is_empty() {
            act(explorer, PracticeAction::Begin(new_seed()));
        }
    });
    if explorer.is_preview {
        return;
    }

    // A platform may reply at any time, so JavaScript owns this, and its collector frees it.
    let on_state = Closure::<dyn Fn(Option<String>, bool)>::new(move |state: Option<String>, is_from_platform| {
        act(
            explorer,
            if is_from_platform {
                PracticeAction::Restore(state.unwrap_or_default())
            } else {
                PracticeAction::Recall(state)
            },
        );
    })
    .into_js_value();
    let news =
        Memo::new(move |_| current.get().map(|practising| (practising.round.plan.clone(), practising.record.clone())));
    // Another language makes this effect anew, and what was reported before is not reported again.
    let reported = news.get_untracked().and_then(|(_, record)| record);
    Effect::new(move |_| {
        let ((_, record), practising) = news.get().zip(current.get_untracked())?;
        let (host, [name, name_with_seed], round) = (explorer.host(), names(&practising), &practising.round);
        let Some(record) = record else {
            let wanted = if practising.is_seed_drawn { name } else { name_with_seed };
            host.recall_round(&wanted, &on_state);
            return None;
        };
        host.keep_round(&name, &name_with_seed, &record.state);
        let [score, best] = [round.halves(), round.best_halves()].map(|halves| halves as f64 / 2.0);
        (record.is_answer && reported.as_ref() != Some(&record)).then(|| {
            host.report_answer(&record.state, score, best, round.questions.len(), record.is_settled, round.is_done())
        })
    });
}
