//! The closest fractions under a bound: Brocot's gear problem.

use crate::model::Action;
use crate::model::approximation::{Answer, Question};
use crate::notation::write;
use crate::view::controls::{Alert, Button, Line};
use crate::view::explorer::use_explorer;
use crate::view::later::forms::{Form, Patience};
use crate::view::words::{show, t};
use crate::words::msg;
use leptos::prelude::*;

const USUAL_BOUND: &str = "1000";
const FRACTION_DIGITS: usize = 20;

#[component]
pub fn Approximate() -> impl IntoView {
    let explorer = use_explorer();
    let number = RwSignal::new(explorer.peek(|model| model.selection.text.to_string()));
    let max_denominator = RwSignal::new(USUAL_BOUND.to_owned());
    let max_numerator = RwSignal::new(String::new());
    let answers = RwSignal::new(Ok(Vec::new()));
    let patience = Patience::new();
    let find = move || {
        let question = Question {
            number: number.get_untracked(),
            max_denominator: max_denominator.get_untracked(),
            max_numerator: max_numerator.get_untracked(),
        };
        patience.run(move || answers.set(explorer.peek(|model| question.answers(&model.selection))));
    };
    find();
    let fields = vec![
        (t!(field_number), number),
        (t!(field_max_denominator), max_denominator),
        (t!(optional_field, field = msg!(field_max_numerator)), max_numerator),
    ];
    let lines = move || {
        answers.get().unwrap_or_default().into_iter().map(|answer| view! { <AnswerLine answer /> }).collect_view()
    };
    view! {
        <div class="list">
            <p>{t!(brocots_problem)}</p>
            <Form fields verb=t!(find) on_submit=find />
            {move || answers.get().err().map(|refusal| view! { <Alert refusal /> })}
            <div class="list" role="status">{lines}</div>
            <Line class="remark busy" text=patience.remark() />
        </div>
    }
}

#[component]
fn AnswerLine(answer: Answer) -> impl IntoView {
    let label = write::fraction(&answer.fraction, FRACTION_DIGITS);
    let fraction = if answer.fraction.is_pseudo() {
        view! { <span class="strong">{label}</span> }.into_any()
    } else {
        view! { <Button label on_click=use_explorer().sender(Action::SelectVertex(answer.fraction)) /> }.into_any()
    };
    view! {
        <div class="chips">
            <span class="strong">{show(&answer.side)}</span>
            {fraction}
            <span>{show(&answer.remark)}</span>
        </div>
    }
}
