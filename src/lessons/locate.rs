//! From Euclid's algorithm to a fraction's paths, levels and positions.

use super::markup::{math, term, term_stop};
use super::writing::{cells, joined, number, result};
use super::{About, Block, Context, Effect, Lesson, Offer, Page};
use crate::figure::Subject;
use crate::notation::write::{self, Alphabet};
use crate::number::{big, small};
use crate::topics::closed_forms::runs_of_ones;
use crate::topics::locating::{Division, blocks, divisions, s_tree_exponents, takes_terms_backwards};
use crate::tree::{Path, Tree};
use crate::words::{Text, msg};
use num_bigint::BigUint;
use std::ops::Range;
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(locate_title),
    summary: || msg!(locate_summary),
    trees: &[],
    start: || Arc::new(Locate::Solution),
};

/// `style/lessons.css` has a rule for each of these.
const LINKED_TERMS: usize = 12;
/// The stacked continued fraction may be this many characters wide, with terms of this many digits.
const STACK_WIDTH: usize = 24;
const STACK_DIGITS: usize = 6;
const RUN_DIGITS: usize = 8;
/// A longer block may have an exponent, and a space keeps 1 0⁶³ from looking like a power of ten.
const UNSPACED_BLOCK: usize = 4;
const MOST_STEPS: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Locate {
    Solution,
    Walk,
}

impl Lesson for Locate {
    fn write(&self, context: &Context, page: &mut Page) {
        for tree in Tree::ALL {
            page.trees[tree].terms = blocks(tree, context.fraction, LINKED_TERMS);
        }
        let part = |label, part: Self| Offer::new(label, Effect::turn_into(part)).pressed(part == *self);
        page.offers(vec![part(msg!(locate_solution), Self::Solution), part(msg!(locate_walk), Self::Walk)]);
        match self {
            Self::Solution => {
                euclid(context, page);
                paths(context, page);
                levels(context, page);
                positions(context, page);
            }
            Self::Walk => {
                walk(context, page);
                paths(context, page);
            }
        }
    }
}

fn euclid(context: &Context, page: &mut Page) {
    let terms = context.fraction.terms();
    page.report(msg!(locate_divide));
    let row = |(index, division): (usize, &Division)| {
        let [dividend, quotient, divisor, remainder] =
            [&division.dividend, &terms[index], &division.divisor, &division.remainder].map(number);
        let equation = format!("{dividend} = {} × {divisor} + {remainder}", term(index, &quotient));
        cells![math(&equation), term_stop(index, &quotient)]
    };
    let rows = divisions(context.fraction, LINKED_TERMS).iter().enumerate().map(row).collect();
    page.table(vec![msg!(locate_euclid), msg!(locate_term)], rows);
    if terms.len() > LINKED_TERMS {
        page.say(msg!(locate_first_terms, shown = LINKED_TERMS, count = terms.len()));
    }
    // Two formulas, so that the line may break between them.
    page.add(Block::Formula(format!("${} =$ ${}$", context.written(), stacked(terms)).into()));
}

/// `a0 + 1/(a1 + 1/(…))`, as deep as fits.
fn stacked(terms: &[BigUint]) -> String {
    let mut width = 0;
    let fits = |digits: &String| {
        width += digits.len() + "+ ".len();
        width <= STACK_WIDTH
    };
    let shown: Vec<String> = terms.iter().map(|value| write::number(value, STACK_DIGITS)).take_while(fits).collect();
    let mut levels: Vec<String> = shown.iter().enumerate().map(|(index, digits)| term(index, digits)).collect();
    if shown.len() < terms.len() {
        levels.push("⋱".to_owned());
    }
    levels.into_iter().rev().reduce(|below, level| format!("{level}+1/({below})")).unwrap_or_default()
}

fn paths(context: &Context, page: &mut Page) {
    page.heading(msg!(locate_blocks_heading));
    page.say(msg!(locate_blocks));
    for tree in Tree::ALL {
        let subject = context.subject(tree);
        let spans = page.trees[tree].terms.iter().enumerate();
        let mut digits: Vec<String> =
            spans.filter_map(|(index, span)| Some(term(index, &block(subject, span, context.alphabet)?))).collect();
        if context.fraction.terms().len() > LINKED_TERMS {
            digits.push("…".to_owned());
        }
        if takes_terms_backwards(tree) {
            digits.reverse();
        }
        let path = match subject.place.path() {
            Some(_) => format!("{}:{}", tree.id(), digits.join(" ")).into(),
            None => msg!(locate_no_path),
        };
        page.table(vec![rule(subject)], vec![vec![path]]);
    }
}

fn rule(subject: &Subject) -> Text {
    match subject.tree() {
        Tree::SternBrocot => msg!(locate_rule_sb),
        Tree::Sc => msg!(locate_rule_sc),
        Tree::S if subject.is_reciprocal => msg!(locate_rule_s_reciprocal),
        Tree::S => msg!(locate_rule_s),
        Tree::CalkinWilf => msg!(locate_rule_cw),
    }
}

/// The digits of the path between these depths, if there are any.
fn block(subject: &Subject, span: &Range<BigUint>, alphabet: Alphabet) -> Option<String> {
    let stem = big(usize::from(subject.tree().has_stem()));
    let turns = subject.route.between((&span.start).max(&stem), &span.end);
    let runs: Vec<String> =
        turns.runs().iter().map(|run| write::run(run.turn, &run.count, alphabet, RUN_DIGITS)).collect();
    let gap = if turns.length() > big(UNSPACED_BLOCK) { "\u{A0}" } else { "" };
    (!runs.is_empty()).then(|| runs.join(gap))
}

fn levels(context: &Context, page: &mut Page) {
    let terms = context.fraction.terms();
    let place = &context.subject(Tree::Sc).place;
    page.heading(msg!(locate_levels_heading));
    let sum = joined(terms.len(), "+", &|index| number(&terms[index]));
    page.add(Block::Formula(msg!(locate_depth, sum, depth = number(place.depth()))));
    page.say(msg!(locate_levels, level = number(&place.level())));
}

fn positions(context: &Context, page: &mut Page) {
    page.heading(msg!(locate_positions_heading));
    page.say(msg!(locate_binary));
    for tree in Tree::ALL.into_iter().filter(|&tree| tree != Tree::S) {
        let subject = context.subject(tree);
        let working = match subject.place.position() {
            Some(position) => math(&format!("1 + {} = {}", binary_value(&subject.route), result(&position))),
            None => write::position(&subject.place),
        };
        page.say(msg!(locate_position, tree = tree.name(), working));
    }

    let subject = context.introduce(Tree::S, page);
    page.say(msg!(locate_s_tree_position));
    page.formula("1 + 2^(a_1 − 1) + 2^(a_1 + a_2 − 1) + ⋯");
    let exponents = s_tree_exponents(&subject.fraction, LINKED_TERMS);
    let powers: String = exponents.iter().map(|exponent| format!(" + 2^{}", number(exponent))).collect();
    let more = if subject.fraction.nonzero_terms().len() > LINKED_TERMS + 1 { " + ⋯" } else { "" };
    let total = subject.place.position().filter(|_| !exponents.is_empty());
    let total = total.map(|position| format!(" = {}", result(&position))).unwrap_or_default();
    page.formula(&format!("= 1{powers}{more}{total}"));
}

fn binary_value(path: &Path) -> String {
    let runs = runs_of_ones(path);
    let worth = |index: usize| match runs[index] {
        (after, 1) => format!("2^{after}"),
        (after, ones) => format!("2^{} − 2^{after}", after + ones),
    };
    if runs.is_empty() { "0".to_owned() } else { joined(runs.len(), " + ", &worth) }
}

fn walk(context: &Context, page: &mut Page) {
    let depth = context.fraction.depth();
    let last_step = small(&depth).map_or(MOST_STEPS, |depth| depth.min(MOST_STEPS));
    let step = page.stepper(0..=last_step);
    page.report(msg!(locate_walk_at, step, depth = number(&depth)));
    let mut rows = Vec::new();
    for tree in Tree::ALL {
        let subject = context.subject(tree);
        let here = subject.vertex_at(&big(step));
        let last_turn = subject.route.first_turns(step).pop().filter(|_| step > usize::from(tree.has_stem()));
        let digit = last_turn.map_or_else(|| msg!(locate_no_digit), |turn| context.alphabet.spell(turn).into());
        let name =
            if subject.is_reciprocal { msg!(locate_towards_reciprocal, tree = tree.name()) } else { tree.name() };
        page.pin(tree, &here, &big(step));
        rows.push(cells![name, digit, page.pick(&here)]);
    }
    page.table(vec![msg!(column_tree), msg!(locate_last_digit), msg!(locate_now_at)], rows);
    if depth > big(MOST_STEPS) {
        page.say(msg!(locate_first_steps, count = MOST_STEPS));
    }
}
