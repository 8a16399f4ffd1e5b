//! A round under way: its questions, the marks so far, and what the reader has done with the open one.

use super::answer::Answer;
use super::question::path_of;
use super::{Kind, Plan, Question, Saved, Solution, mistakes};
use crate::notation::write::Alphabet;
use crate::number::{Fraction, Pair, big};
use crate::tree::{Path, Place, Turn};
use crate::words::{Text, msg};
use std::sync::Arc;

/// A click or a key cannot go further down than this.
const DEEPEST_STAND: usize = 12;

/// In half points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    None = 0,
    Half = 1,
    Full = 2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Right,
    Wrong,
    Unreduced,
    Unreadable,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    /// `None` for news that is no judgement, such as a step on the way.
    pub verdict: Option<Verdict>,
    pub text: Text,
    /// The vertices that a wrong answer names.
    pub shown: Vec<Fraction>,
}

#[derive(Clone)]
pub enum Move {
    Type(String),
    Submit,
    Click(Pair),
    Step(Turn),
    Climb,
    Hint,
    GiveUp,
    Next,
}

#[derive(Clone)]
pub struct Round {
    pub plan: Plan,
    pub questions: Arc<[Question]>,
    /// One for each question that is settled.
    pub marks: Vec<Mark>,
    /// The best score of the reader's earlier rounds on these settings, in half points.
    pub(super) best: usize,
    /// `None` once the summary is shown.
    pub sitting: Option<Sitting>,
}

/// The question on screen. It stays there once it is settled, until the reader goes on.
#[derive(Clone)]
pub struct Sitting {
    pub index: usize,
    pub draft: String,
    pub(super) stand: Place,
    pub(super) has_missed: bool,
    pub(super) hints: usize,
    pub response: Option<Response>,
}

impl Verdict {
    pub fn id(self) -> &'static str {
        ["right", "wrong", "unreduced", "unreadable"][self as usize]
    }
}

impl Round {
    pub fn new(plan: Plan) -> Self {
        let round = Self { questions: plan.questions().into(), plan, marks: Vec::new(), best: 0, sitting: None };
        Self { sitting: round.next_sitting(), ..round }
    }

    /// `None` if it does not fit these settings.
    pub fn resumed(plan: &Plan, saved: &Saved) -> Option<Self> {
        let mut round = Self::new(plan.with_seed(saved.seed));
        let fits = saved.settings == plan.settings() && saved.marks.len() <= round.questions.len();
        (round.marks, round.best) = (saved.marks.clone(), saved.best.min(2 * round.questions.len()));
        let response = saved.has_missed.then(|| news(msg!(one_try_left)));
        round.sitting =
            round.next_sitting().map(|sitting| Sitting { has_missed: saved.has_missed, response, ..sitting });
        fits.then_some(round)
    }

    /// A round on another seed, which remembers the best score.
    pub fn another(&self, seed: u32) -> Self {
        Self { best: self.best_halves(), ..Self::new(self.plan.with_seed(seed)) }
    }

    pub fn saved(&self) -> Saved {
        let has_missed = self.is_open() && self.sitting.as_ref().is_some_and(|sitting| sitting.has_missed);
        Saved {
            settings: self.plan.settings(),
            seed: self.plan.seed,
            marks: self.marks.clone(),
            has_missed,
            best: self.best,
        }
    }

    fn next_sitting(&self) -> Option<Sitting> {
        let index = self.marks.len();
        let question = self.questions.get(index)?;
        let stand = match question.kind {
            Kind::Children => question.place.clone(),
            Kind::Reach => Place::new(question.tree(), Some(Path::default())),
            _ => Place::from_route(question.tree(), Path::default()),
        };
        Some(Sitting { index, draft: String::new(), stand, has_missed: false, hints: 0, response: None })
    }

    pub fn question(&self) -> Option<&Question> {
        self.questions.get(self.sitting.as_ref()?.index)
    }

    /// Whether the question on screen is not yet settled.
    pub fn is_open(&self) -> bool {
        self.sitting.as_ref().is_some_and(|sitting| sitting.index == self.marks.len())
    }

    /// Where the reader is in the tree, for a screen reader.
    pub fn stand(&self) -> Option<Text> {
        Some(msg!(now_at, fraction = self.sitting.as_ref()?.stand.fraction().ok()?.to_string()))
    }

    pub fn is_done(&self) -> bool {
        self.marks.len() == self.questions.len()
    }

    pub fn halves(&self) -> usize {
        self.marks.iter().map(|&mark| mark as usize).sum()
    }

    pub fn best_halves(&self) -> usize {
        self.best.max(self.halves())
    }

    /// Such as `4½`.
    pub fn score(&self) -> String {
        match (self.halves() / 2, self.halves() % 2) {
            (whole, 0) => whole.to_string(),
            (0, _) => "½".to_owned(),
            (whole, _) => format!("{whole}½"),
        }
    }

    /// Says why there are fewer questions than were asked for, if there are.
    pub fn shortfall(&self) -> Option<Text> {
        match self.questions.len() {
            0 => Some(msg!(round_is_empty)),
            count => (count < self.plan.count).then(|| msg!(round_is_short, count, wanted = self.plan.count)),
        }
    }

    /// Those that have been asked for, and whether there are more.
    pub fn hints(&self, alphabet: Alphabet) -> (Vec<Text>, bool) {
        let Some((question, sitting)) = self.question().zip(self.sitting.as_ref()).filter(|_| self.is_open()) else {
            return (Vec::new(), false);
        };
        let all = question.hints(alphabet);
        let has_more = sitting.hints < all.len();
        (all.into_iter().take(sitting.hints).collect(), has_more)
    }

    pub fn solution(&self, alphabet: Alphabet) -> Option<Solution> {
        self.question().filter(|_| !self.is_open()).map(|question| question.solution(alphabet))
    }

    pub fn play(&mut self, played: Move, alphabet: Alphabet) {
        let (is_open, question) = (self.is_open(), self.question().cloned());
        let Some((question, sitting)) = question.zip(self.sitting.as_mut()) else { return };
        let mark = match played {
            Move::Next if !is_open => return self.sitting = self.next_sitting(),
            _ if !is_open => return,
            Move::Next => None,
            Move::Type(text) => return sitting.draft = text,
            Move::Hint => return sitting.hints += 1,
            Move::GiveUp => {
                sitting.response = Some(news(msg!(verdict_given_up, answer = question.key(alphabet))));
                Some(Mark::None)
            }
            Move::Submit => sitting.submit(&question, alphabet),
            Move::Click(pair) => {
                let place = Fraction::from_pair(&pair).and_then(|fraction| question.tree().locate(&fraction));
                place.ok().and_then(|place| sitting.go_to(place, &question, alphabet))
            }
            Move::Step(turn) => sitting.go_to(sitting.stand.child(turn), &question, alphabet),
            Move::Climb => sitting.stand.parent().and_then(|parent| sitting.go_to(parent, &question, alphabet)),
        };
        self.marks.extend(mark);
    }
}

fn news(text: Text) -> Response {
    Response { verdict: None, text, shown: Vec::new() }
}

/// Each of these returns the mark, if it settles the question.
impl Sitting {
    fn submit(&mut self, question: &Question, alphabet: Alphabet) -> Option<Mark> {
        match Answer::read(question, &self.draft) {
            Err(response) => {
                self.response = Some(response);
                None
            }
            Ok(Answer::Path(steps)) if question.kind == Kind::Reach => {
                self.draft.clear();
                // The whole path, typed from anywhere on the way, is as good as the rest of it.
                let path = if steps == *question.path() { steps } else { path_of(&self.stand).clone().then(&steps) };
                self.walk_to(Place::new(question.tree(), Some(path)), question, alphabet)
            }
            Ok(answer) if answer == question.right_answer() => self.succeed(),
            Ok(answer) => self.miss(mistakes::respond(question, &answer, alphabet), question, alphabet),
        }
    }

    /// Where the tree is there to be explored, this fills in the answer that the vertex would be.
    fn go_to(&mut self, place: Place, question: &Question, alphabet: Alphabet) -> Option<Mark> {
        match question.kind {
            Kind::Reach if place.parent().as_ref() == Some(&self.stand) => {
                return self.walk_to(place, question, alphabet);
            }
            Kind::Reach | Kind::Children => {}
            _ if *place.depth() > big(DEEPEST_STAND) => {}
            kind => {
                // Counting a position is the whole exercise, so the tree does not do that.
                if kind != Kind::Position {
                    self.draft = Answer::about(kind, &place, &place.fraction().ok()?).typed(alphabet);
                }
                self.stand = place;
                self.response = None;
            }
        }
        None
    }

    fn walk_to(&mut self, place: Place, question: &Question, alphabet: Alphabet) -> Option<Mark> {
        let fraction = place.fraction().ok()?;
        if question.place.parting_from(&place) != place {
            let text = msg!(wrong_turn, fraction = fraction.to_string(), goal = question.fraction.to_string());
            return self.miss(
                Response { verdict: Some(Verdict::Wrong), text, shown: vec![fraction] },
                question,
                alphabet,
            );
        }
        self.stand = place;
        self.response = Some(news(msg!(now_at, fraction = fraction.to_string())));
        if self.stand == question.place { self.succeed() } else { None }
    }

    fn succeed(&mut self) -> Option<Mark> {
        let (mark, text) =
            if self.has_missed { (Mark::Half, msg!(verdict_half)) } else { (Mark::Full, msg!(verdict_right)) };
        self.response = Some(Response { verdict: Some(Verdict::Right), ..news(text) });
        Some(mark)
    }

    fn miss(&mut self, response: Response, question: &Question, alphabet: Alphabet) -> Option<Mark> {
        let was_last_try = std::mem::replace(&mut self.has_missed, true);
        let account = response.text.clone();
        let text = if was_last_try {
            msg!(verdict_failed, account, answer = question.key(alphabet))
        } else {
            msg!(verdict_try_again, account)
        };
        self.response = Some(Response { text, ..response });
        was_last_try.then_some(Mark::None)
    }
}
