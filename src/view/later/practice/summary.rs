//! The end of a round: the score, each question with its answer, and the ways on.

use super::{Current, act, can_leave, focus_soon, leave, new_seed};
use crate::model::PracticeAction;
use crate::practice::{Mark, Question};
use crate::view::controls::{Button, Redrawn, When};
use crate::view::explorer::use_explorer;
use crate::view::later::lesson::Marked;
use crate::view::words::{show, t};
use leptos::prelude::*;

#[component]
pub fn Summary(current: Current) -> impl IntoView {
    let explorer = use_explorer();
    let notation = explorer.watch(|model| model.settings.notation);
    let row = move |(question, &mark): (&Question, &Mark)| {
        view! {
            <tr>
                <td><Marked text=question.prompt(notation.get()) /></td>
                <td>{show(&question.key(notation.get()))}</td>
                <td>{["0", "½", "1"][mark as usize]}</td>
            </tr>
        }
    };
    let rows =
        move || current.get().map(|now| now.round.questions.iter().zip(&now.round.marks).map(row).collect_view());
    let score = move || {
        current.get().map(|now| t!(summary_score, score = now.round.score(), count = now.round.questions.len()))
    };
    let another = move || {
        act(explorer, PracticeAction::Another(new_seed()));
        focus_soon(explorer, ".practice input");
    };
    let way_back =
        explorer.words(|model| if model.settings.lesson.is_some() { t!(back_to_lesson) } else { t!(back_to_trees) });
    view! {
        <p class="prompt strong summary-of-round" tabindex="-1">{score}</p>
        <div class="chips">
            <Button class="primary" label=t!(another_round) on_click=another />
            <When holds=can_leave(explorer)>
                <Button label=way_back on_click=move || leave(explorer) />
            </When>
        </div>
        <table>
            <thead>
                <tr><th>{t!(column_question)}</th><th>{t!(column_key)}</th><th>{t!(column_mark)}</th></tr>
            </thead>
            <tbody><Redrawn>{rows()}</Redrawn></tbody>
        </table>
    }
}
