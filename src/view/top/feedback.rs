//! What the explorer says when something cannot be done.

use super::buttons::Example;
use crate::model::feedback::{Fault, reading_label};
use crate::model::{Action, Loading};
use crate::refusal::{Code, Refusal};
use crate::view::controls::{Alert, Button, When};
use crate::view::explorer::use_explorer;
use crate::view::words::{show, t};
use leptos::prelude::*;

#[component]
pub fn FeedbackLines() -> impl IntoView {
    let feedback = use_explorer().watch(|model| model.feedback.clone());
    let lines = move || {
        let feedback = feedback.get();
        let is_quiet = feedback.is_quiet;
        // Half-typed text is left in peace, unless there are readings to offer.
        let refusal = feedback.refusal.clone().filter(|refusal| !is_quiet || refusal.code() == Code::Ambiguous);
        view! {
            {feedback.notices.iter().map(|notice| view! { <p class="notice" role="status">{show(notice)}</p> }).collect_view()}
            {refusal.map(|refusal| view! { <Explanation refusal is_quiet /> })}
        }
    };
    view! { <div class="feedback">{lines}</div> }
}

#[component]
fn Explanation(refusal: Refusal, is_quiet: bool) -> impl IntoView {
    let fault = use_explorer().peek(|model| Fault::of(&refusal, &model.draft));
    let offer = |text: &String| view! { <Example text=text.as_str() label=show(&reading_label(text)) /> };
    let readings = refusal.readings().iter().map(offer).collect_view();
    let has_readings = !readings.is_empty();
    view! {
        {if is_quiet { view! { <p>{show(refusal.message())}</p> }.into_any() } else { view! { <Alert refusal /> }.into_any() }}
        {fault.map(|Fault { before, symbol, after }| view! { <div class="pointer">{before}<span class="fault">{symbol}</span>{after}</div> })}
        {has_readings.then(|| view! { <span>{t!(did_you_mean)}</span> })}
        {readings}
    }
}

/// Says that the extras did not load, and offers what may help.
#[component]
pub fn LoadFailure() -> impl IntoView {
    let explorer = use_explorer();
    let has_failed = explorer.whether(|model| matches!(model.loading, Loading::Failed { .. }));
    let is_outdated = explorer.whether(|model| matches!(model.loading, Loading::Failed { is_outdated: true, .. }));
    let message = Signal::derive(move || if is_outdated.get() { t!(load_outdated) } else { t!(load_failed) });
    view! {
        <When holds=has_failed>
            <div class="notice chips" role="status">
                {message}
                <When holds=is_outdated>
                    <Button label=t!(reload) on_click=move || explorer.host().reload() />
                </When>
                <Button label=t!(try_again) on_click=explorer.sender(Action::RetryExtras) />
            </div>
        </When>
    }
}
