//! A round on paper: numbered variants with room to write, and then their key.

pub mod html;
pub mod latex;

use super::help::arrows;
use super::{Kind, Plan, Question, Solution};
use crate::figure::export::Sheet;
use crate::notation::write::Alphabet;
use crate::tree::Turn;
use crate::words::{Text, Words, msg};

pub const MOST_VARIANTS: usize = 40;

pub struct Worksheet {
    pub variants: Vec<Variant>,
    words: Words,
}

pub struct Variant {
    /// Its number and its seed.
    pub name: Text,
    /// The settings that give the same round on screen.
    pub settings: String,
    pub legend: Text,
    pub tasks: Vec<Task>,
}

/// In its texts, `*…*` is bold.
pub struct Task {
    pub prompt: Text,
    pub tree: Option<Sheet>,
    pub key: Text,
    pub solution: Option<Solution>,
}

impl Worksheet {
    /// The first variant is the plan's own round, and each later one has the next seed.
    pub fn new(plan: &Plan, count: usize, has_solutions: bool, alphabet: Alphabet, words: Words) -> Self {
        let task = |question: &Question| Task {
            prompt: match question.kind {
                Kind::Reach => msg!(sentences, first = question.prompt(alphabet), next = msg!(sheet_write_steps)),
                _ => question.prompt(alphabet),
            },
            tree: question.on_paper(alphabet, words),
            key: match question.kind {
                Kind::Reach => format!("{} ({})", words.say(&question.key(alphabet)), arrows(&question.walk())).into(),
                _ => question.key(alphabet),
            },
            solution: has_solutions.then(|| question.solution(alphabet)),
        };
        let [left, right] = Turn::BOTH.map(|turn| alphabet.spell(turn));
        let variant = |index: usize| {
            let plan = plan.with_seed(plan.seed.wrapping_add(index as u32));
            Variant {
                name: msg!(sheet_variant, number = index + 1, seed = plan.seed.to_string()),
                settings: format!("{}&seed={}", plan.settings(), plan.seed),
                legend: msg!(sheet_legend, left, right),
                tasks: plan.questions().iter().map(task).collect(),
            }
        };
        Self { variants: (0..count).map(variant).collect(), words }
    }
}

/// Escapes a text, and puts its bold parts between these two.
fn marked_up(text: &str, escape: fn(&str) -> String, [open, close]: [&str; 2]) -> String {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 { [open, &escape(part), close].concat() } else { escape(part) }
    };
    text.split('*').enumerate().map(part).collect()
}
