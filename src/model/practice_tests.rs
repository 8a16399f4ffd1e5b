use super::tests::opened;
use super::*;
use crate::practice::Move;

fn act(model: &mut Model, action: PracticeAction) -> Option<String> {
    model.apply(Action::InPractice(action)).map(|report| report.fragment)
}

fn begun(fragment: &str) -> Model {
    let mut model = opened(fragment);
    act(&mut model, PracticeAction::Begin(77));
    model
}

fn state(model: &Model) -> String {
    model.round().unwrap().round.saved().write()
}

fn after_one_question(fragment: &str) -> String {
    let mut model = begun(fragment);
    act(&mut model, PracticeAction::Play(Move::GiveUp));
    state(&model)
}

#[test]
fn a_new_seed_is_written_to_the_address_and_goes_when_practice_closes() {
    let mut model = opened("practice=path&questions=2");
    assert_eq!(act(&mut model, PracticeAction::Begin(77)).unwrap(), "q=7/16&practice=path&seed=77&questions=2");
    assert_eq!(act(&mut model, PracticeAction::Begin(78)), None);
    assert_eq!(act(&mut model, PracticeAction::Play(Move::Type("01".into()))), None);
    assert_eq!(act(&mut model, PracticeAction::Close).unwrap(), "q=7/16");
}

#[test]
fn without_practice_its_settings_are_ignored() {
    let model = opened("seed=x&questions=3&difficulty=9");
    assert_eq!((model.settings.fragment(true).as_str(), model.feedback.notices.len()), ("q=7/16", 0));
}

#[test]
fn the_browsers_round_is_taken_up_unless_the_link_names_another_seed() {
    let saved = after_one_question("practice=all&seed=5");
    for (fragment, is_resumed) in
        [("practice=all&seed=5", true), ("practice=all", true), ("practice=all&seed=6", false)]
    {
        let mut model = begun(fragment);
        act(&mut model, PracticeAction::Recall(Some(saved.clone())));
        assert_eq!(state(&model) == saved, is_resumed, "{fragment}");
    }
}

#[test]
fn a_platforms_round_is_taken_up_unless_the_reader_has_answered_meanwhile() {
    let saved = after_one_question("practice=all&seed=5");
    let mut model = begun("practice=all&seed=6");
    assert_eq!(act(&mut model, PracticeAction::Restore(saved.clone())).unwrap(), "q=7/16&practice=all&seed=5");
    assert_eq!(state(&model), saved);

    let mut model = begun("practice=all&seed=6");
    act(&mut model, PracticeAction::Play(Move::GiveUp));
    act(&mut model, PracticeAction::Restore(saved));
    assert_eq!(model.settings.seed, Some(6));
}

#[test]
fn state_that_cannot_be_read_starts_a_new_round_with_a_notice() {
    let mut model = begun("practice=all&seed=6");
    act(&mut model, PracticeAction::Restore("2;from the future".into()));
    let practising = model.round().unwrap();
    assert!(practising.notice.as_ref().unwrap().to_string().contains("could not be read"));
    assert!(practising.round.is_open() && practising.round.marks.is_empty());
}
