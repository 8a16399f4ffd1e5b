//! Each tree's rule, the Stern–Brocot sequences, and the climb that proves each fraction comes once.

use super::markup::{highlight_if, math};
use super::writing::{cells, fraction, number};
use super::{About, Context, Effect, Lesson, Offer, Page};
use crate::figure::Subject;
use crate::number::Pair;
use crate::topics::growth::{climb, sequence};
use crate::tree::{Run, Tree, Turn};
use crate::words::msg;
use num_bigint::BigUint;
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(growth_title),
    summary: || msg!(growth_summary),
    trees: &[],
    start: || Arc::new(Growth::Rules),
};

const LAST_SEQUENCE: usize = 5;
const MOST_STAGES: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Growth {
    Rules,
    Sequences,
    Climb,
}

impl Lesson for Growth {
    fn write(&self, context: &Context, page: &mut Page) {
        let part = |label, part: Self| Offer::new(label, Effect::turn_into(part)).pressed(part == *self);
        page.offers(vec![
            part(msg!(growth_rules), Self::Rules),
            part(msg!(growth_sequences), Self::Sequences),
            part(msg!(growth_climb), Self::Climb),
        ]);
        match self {
            Self::Rules => rules(context, page),
            Self::Sequences => sequences(context, page),
            Self::Climb => the_climb(context, page),
        }
    }
}

fn rules(context: &Context, page: &mut Page) {
    page.report(msg!(growth_rules_at, own = context.written()));
    page.say(msg!(growth_mediant));
    for tree in Tree::ALL {
        page.heading(tree.name());
        let subject = context.introduce(tree, page);
        let [left_working, right_working] = workings(subject, page);
        let [left, right] = Turn::BOTH.map(|turn| subject.walker.child(turn).value());
        let [left_pick, right_pick] = [&left, &right].map(|child| page.pick(child));
        page.say(msg!(growth_left_child, working = left_working, child = left_pick));
        page.say(msg!(growth_right_child, working = right_working, child = right_pick));
        page.mark(tree, [&left, &right]);
        page.mark(tree, subject.walker.addends().iter().flatten());
        if tree == Tree::S && subject.fraction.is_one() {
            page.say(msg!(growth_only_child));
        } else if tree == Tree::S {
            page.say(msg!(growth_siblings, left = fraction(&left), right = fraction(&right)));
        }
    }
}

/// The sum that gives each child, after saying where its parts come from.
fn workings(subject: &Subject, page: &mut Page) -> [String; 2] {
    let own = &fraction(subject.fraction.pair());
    let [top, bottom] = [subject.fraction.numerator(), subject.fraction.denominator()].map(number);
    match subject.tree() {
        Tree::SternBrocot => {
            let [lower, upper] = &subject.fraction.bounding_pairs().each_ref().map(fraction);
            page.say(msg!(growth_between_bounds, own, lower, upper));
            [format!("{lower} ⊕ {own}"), format!("{own} ⊕ {upper}")]
        }
        Tree::Sc => {
            let [first, second] = &subject.fraction.addends().each_ref().map(fraction);
            page.say(msg!(growth_from_addends, own, first, second));
            [format!("{first} ⊕ {own}"), format!("{second} ⊕ {own}")]
        }
        Tree::S => [format!("{top}/({top}+{bottom})"), format!("{bottom}/({top}+{bottom})")],
        Tree::CalkinWilf => [format!("{top}/({top}+{bottom})"), format!("({top}+{bottom})/{bottom}")],
    }
}

fn sequences(context: &Context, page: &mut Page) {
    page.say(msg!(growth_sequences_rule));
    let level = page.stepper(0..=LAST_SEQUENCE);
    let terms = sequence(level);
    page.report(msg!(growth_sequence_length, level, count = terms.len()));
    let row = |level: usize| {
        let term = |(index, pair): (usize, &Pair)| highlight_if(level > 0 && index % 2 == 1, math(&fraction(pair)));
        cells![level, sequence(level).iter().enumerate().map(term).collect::<Vec<_>>().join(" ")]
    };
    page.table(vec![msg!(column_level), msg!(growth_sequence)], (0..=level).map(row).collect());
    let newest = terms.iter().enumerate().filter(|(index, _)| level == 0 || index % 2 == 1);
    page.mark(Tree::SternBrocot, newest.map(|(_, pair)| pair));

    let [lower, upper] = context.fraction.bounding_pairs().map(|bound| page.pick(&bound));
    let level = context.subject(Tree::SternBrocot).level();
    page.say(msg!(growth_first_appears, own = context.written(), level, lower, upper));
}

fn the_climb(context: &Context, page: &mut Page) {
    page.say(msg!(growth_climb_rule));
    let climbs = [Tree::S, Tree::CalkinWilf].map(|tree| {
        let subject = context.subject(tree);
        (subject, climb(&subject.walker, &subject.route, MOST_STAGES))
    });
    let step = page.stepper(0..=climbs[0].1.len().max(climbs[1].1.len()));
    context.introduce(Tree::S, page);
    let [in_s_tree, in_calkin_wilf] =
        climbs.map(|(subject, stages)| climb_so_far(page, subject, &stages[..step.min(stages.len())]));
    page.report(msg!(growth_climb_at, in_s_tree, in_calkin_wilf));
    page.say(msg!(growth_climb_moral));
}

/// Lists these stages of one tree's climb, and returns the vertex that they reach.
fn climb_so_far(page: &mut Page, subject: &Subject, stages: &[(Run, Pair)]) -> String {
    let mut depth = subject.place.depth().clone();
    let mut rows = vec![cells![msg!(growth_climb_start), fraction(subject.fraction.pair())]];
    for (run, above) in stages {
        rows.push(cells![msg!(growth_climb_up, count = number(&run.count)), page.pick(above)]);
        depth -= &run.count;
    }
    if stages.len() == MOST_STAGES && depth != BigUint::ZERO {
        rows.push(cells![msg!(growth_climb_rest, count = number(&depth)), "1/1"]);
    }
    let reached = stages.last().map_or(subject.fraction.pair(), |(_, above)| above);
    page.pin(subject.tree(), reached, &depth);
    page.table(vec![subject.tree().name(), msg!(column_vertex)], rows);
    fraction(reached)
}
