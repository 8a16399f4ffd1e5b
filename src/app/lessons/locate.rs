use super::page::{f, joined, n};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::{big, small};
use crate::topics::closed_forms::runs_of_ones;
use crate::topics::locating::{blocks, divisions, s_tree_exponents};
use crate::tree::{Path, Tree};
use num_bigint::BigUint;
use std::ops::Range;

pub const LESSON: Lesson = Lesson {
    title: "Finding a fraction",
    summary: "From Euclid's algorithm to all four paths, levels and positions.",
    trees: &[],
    selects: |_| None,
    write,
};

/// `style/lessons.css` has a rule for each of these.
const LINKED_TERMS: usize = 12;
const RULES: [&str; 4] = [
    "the blocks go right and left in turn, starting with the whole part.",
    "a block is one step right, and the rest left. Above 1, the very first step goes left.",
    "as in the SC-tree, with the last term first. The path leaves out the step to 1/2.",
    "as in Stern–Brocot, with the last term first.",
];
const STACK_WIDTH: usize = 24;
const MOST_STEPS: usize = 1000;

fn write(context: &Context, page: &mut Page) {
    page.blocks_of_terms = Tree::ALL.map(|tree| blocks(tree, context.fraction, LINKED_TERMS));
    let part = context.progress.choice;
    page.choices(&["The worked solution", "Walk the paths"], part);
    let sections: &[fn(&Context, &mut Page)] = if part == 0 { &[terms, paths, positions] } else { &[walk, paths] };
    sections.iter().for_each(|section| section(context, page));
}

fn terms(context: &Context, page: &mut Page) {
    let terms = context.fraction.terms();
    page.report(
        "Divide, keep the remainder, and divide again. The quotients are the *terms* of the continued fraction.",
    );
    let line = |(index, step): (usize, &crate::topics::locating::Division)| {
        format!(
            "${} = «t{index}:{}» × {} + {}$|«T{index}:{}»",
            n(&step.dividend),
            n(&terms[index]),
            n(&step.divisor),
            n(&step.remainder),
            n(&terms[index])
        )
    };
    page.table(
        "Euclid's algorithm|Term",
        &divisions(context.fraction, LINKED_TERMS).iter().enumerate().map(line).collect::<Vec<_>>(),
    );
    if terms.len() > LINKED_TERMS {
        page.say(&format!("These are the first {LINKED_TERMS} of {} terms.", terms.len()));
    }
    // Each term makes the stack wider by its digits and a plus sign.
    let widths = terms.iter().scan(0, |width, term| {
        *width += write::number(term, 6).len() + 2;
        Some(*width)
    });
    let stacked = widths.take_while(|&width| width <= STACK_WIDTH).count();
    let last = (terms.len() > stacked).then(|| "⋱".to_owned());
    let stack = terms.iter().take(stacked).enumerate().rev().fold(last, |below, (index, term)| {
        Some(format!(
            "«t{index}:{}»{}",
            write::number(term, 6),
            below.map_or(String::new(), |below| format!("+1/({below})"))
        ))
    });
    page.formula(&format!("{} =$ ${}", f(context.fraction.pair()), stack.unwrap_or_default()));
}

fn paths(context: &Context, page: &mut Page) {
    page.heading("Each term is a block of steps");
    page.say(
        "A term gives that many steps, and the last term one fewer. Point at a term to find its digits and its edges.",
    );
    for (tree, rule) in Tree::ALL.into_iter().zip(RULES) {
        let subject = context.subject(tree);
        let stem = big(usize::from(tree.has_stem()));
        let block = |(index, span): (usize, &Range<BigUint>)| {
            let turns = subject.route.between((&span.start).max(&stem), &span.end);
            let runs: Vec<String> =
                turns.runs().iter().map(|run| write::run(run.turn, &run.count, context.alphabet, 8)).collect();
            // A space keeps 1 0⁶³ from looking like a power of ten.
            let gap = if turns.length() > big(4) { "\u{A0}" } else { "" };
            (!runs.is_empty()).then(|| format!("«t{index}:{}»", runs.join(gap)))
        };
        let mut digits: Vec<String> =
            page.blocks_of_terms[tree as usize].iter().enumerate().filter_map(block).collect();
        digits.extend((context.fraction.terms().len() > LINKED_TERMS).then(|| "…".to_owned()));
        if matches!(tree, Tree::S | Tree::CalkinWilf) {
            digits.reverse();
        }
        let path = if subject.place.path().is_some() {
            format!("{}:{}", tree.id(), digits.join(" "))
        } else {
            "No path".to_owned()
        };
        page.table(
            &format!("{}{}: {rule}", tree.name(), if subject.is_reciprocal { ", for the reciprocal" } else { "" }),
            &[path],
        );
    }
}

fn positions(context: &Context, page: &mut Page) {
    let (terms, depth) = (context.fraction.terms(), n(&context.fraction.depth()));
    page.heading("Levels");
    page.formula(&format!("'depth' = {} − 1 = {depth}", joined(terms.len(), "+", &|index| n(&terms[index]))));
    page.say(&format!(
        "That is the level in Calkin–Wilf and the S-tree. In the other two it is one more, {}.",
        n(&context.subject(Tree::Sc).place.level())
    ));
    page.heading("Positions");
    page.say("Read the path as a binary number, and add 1. A run of $k$ ones with $s$ digits after it is worth $2^(s+k) − 2^s$.");
    for subject in [Tree::SternBrocot, Tree::Sc, Tree::CalkinWilf].map(|tree| context.subject(tree)) {
        let working = subject
            .place
            .position()
            .map(|position| format!("$1{} = {}$", binary_value(&subject.route), write::number(&position, 24)));
        page.say(&format!(
            "*{}:* {}",
            subject.tree().name(),
            working.unwrap_or_else(|| write::position(&subject.place))
        ));
    }
    let subject = context.in_s_tree(page);
    page.say("In the *S-tree* the terms give it at once: a power of two for each term but the last.");
    page.formula("1 + 2^(a_1 − 1) + 2^(a_1 + a_2 − 1) + ⋯");
    let exponents = s_tree_exponents(&subject.fraction, LINKED_TERMS);
    let powers: String = exponents.iter().map(|exponent| format!(" + 2^{}", n(exponent))).collect();
    let more = if subject.fraction.nonzero_terms().len() > LINKED_TERMS + 1 { " + ⋯" } else { "" };
    let total =
        subject.place.position().map_or(String::new(), |position| format!(" = {}", write::number(&position, 24)));
    page.formula(&format!("= 1{powers}{more}{}", if powers.is_empty() { "" } else { &total }));
}

fn binary_value(path: &Path) -> String {
    let runs = runs_of_ones(path);
    let term = |index: usize| match runs[index] {
        (s, 1) => format!("2^{s}"),
        (s, k) => format!("2^{} − 2^{s}", s + k),
    };
    if runs.is_empty() { " + 0".to_owned() } else { format!(" + {}", joined(runs.len(), " + ", &term)) }
}

fn walk(context: &Context, page: &mut Page) {
    let depth = small(&context.fraction.depth()).unwrap_or(usize::MAX);
    let step = page.stepper(depth.min(MOST_STEPS));
    page.report(&format!(
        "*Depth {step}* of {}. The four walks have the same length, so they end together.",
        n(&context.fraction.depth())
    ));
    let mut rows = Vec::new();
    for subject in Tree::ALL.map(|tree| context.subject(tree)) {
        let turns = subject.route.first_turns(step);
        let here = subject.vertex_at(&big(step));
        let last = turns
            .last()
            .filter(|_| step > usize::from(subject.tree().has_stem()))
            .map_or("none", |&turn| context.alphabet.spell(turn));
        page.pin(subject.tree(), &here, &big(step));
        let aside = if subject.is_reciprocal { ", towards the reciprocal" } else { "" };
        rows.push(format!("{}{aside}|{last}|{}", subject.tree().name(), page.pick(&here)));
    }
    page.table("Tree|Last digit|Now at", &rows);
    if depth > MOST_STEPS {
        page.say(&format!("The walk shows the first {MOST_STEPS} steps."));
    }
}
