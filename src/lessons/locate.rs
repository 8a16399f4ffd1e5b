//! Finding a fraction by cutting squares: each cut is a digit in all four trees, and each run of them a term.

mod formulas;

use super::cuts;
use super::markup::{term, term_stop};
use super::writing::{cells, fraction, number};
use super::{About, Block, Cell, Context, Lesson, Page, Tape};
use crate::notation::write;
use crate::practice::Kind;
use crate::recipes;
use crate::topics::cutting::{Cut, Cutting};
use crate::topics::locating::{Division, divisions, takes_terms_backwards};
use crate::tree::Tree;
use crate::words::{Text, msg};
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(locate_title),
    question: || msg!(locate_question),
    practice: (Kind::Path, None),
    start: || Arc::new(Locate),
};

const RUN_DIGITS: usize = 6;

struct Locate;

impl Lesson for Locate {
    fn write(&self, context: &Context, page: &mut Page) {
        let cutting = &Cutting::of(context.fraction);
        let [height, width] = [context.fraction.numerator(), context.fraction.denominator()].map(number);
        page.topics = Tree::ALL.into();
        page.say(msg!(locate_idea, own = context.written(), height, width));
        let made = page.stepper(0..=cutting.cuts.len(), msg!(locate_cut));
        cuts::being_cut(page, cutting, made, context);
        page.current_link = made.checked_sub(1);
        page.report(progress(cutting, made));
        page.add(Block::Tapes(Tree::ALL.map(|tree| tape(context, cutting, made, tree)).into()));
        context.introduce(Tree::S, page);
        if let Some(cut) = cutting.cuts[..made].last() {
            page.trees[Tree::Sc].pins.extend([cut.span.start.clone(), cut.span.end.clone()]);
            let backwards = cutting.edges(cut, Tree::S);
            page.trees[Tree::S].pins.extend([backwards.start, backwards.end]);
        }
        euclid(context, page, cutting, made);

        page.rule(msg!(locate_rule));
        for tree in [Tree::SternBrocot, Tree::CalkinWilf, Tree::Sc, Tree::S] {
            page.say(recipes::from_cuts(tree, context.alphabet));
        }
        page.heading(msg!(locate_why_heading));
        for reason in [msg!(locate_why_inside_out), msg!(locate_why_sb), msg!(locate_why_sc)] {
            page.say(reason);
        }
        page.begin_formulas();
        formulas::write(context, page);
    }
}

fn progress(cutting: &Cutting, made: usize) -> Text {
    let rest = fraction(cutting.left_after(made));
    let Some(last) = made.checked_sub(1) else {
        return if cutting.cuts.is_empty() { msg!(locate_nothing_to_cut) } else { msg!(locate_start) };
    };
    let next = match made == cutting.cuts.len() {
        false => msg!(locate_leaves, rest),
        true if cutting.is_complete() => msg!(locate_done, count = number(&cutting.depth)),
        true => msg!(locate_stops_early, rest),
    };
    msg!(sentences, first = cuts::account(last, &cutting.cuts[last]), next)
}

/// A tree's path, with only the digits of the cuts that have been made.
fn tape(context: &Context, cutting: &Cutting, made: usize, tree: Tree) -> Tape {
    let digits = |cut: &Cut| {
        cutting
            .digit(cut, tree)
            .map_or("–".to_owned(), |turn| write::run(turn, &cut.count(), context.alphabet, RUN_DIGITS))
    };
    let cell = |(index, cut)| Cell {
        digits: if index < made { digits(cut) } else { String::new() },
        cut: Some(index),
        is_current: index + 1 == made,
    };
    let mut cells: Vec<Cell> = cutting.cuts.iter().enumerate().map(cell).collect();
    cells.extend((!cutting.is_complete()).then(|| Cell { digits: "…".to_owned(), ..Cell::default() }));
    if takes_terms_backwards(tree) {
        cells.reverse();
    }
    Tape { tree, cells }
}

/// A line for each run of squares that is finished.
fn euclid(context: &Context, page: &mut Page, cutting: &Cutting, made: usize) {
    let terms = context.fraction.terms();
    let finished = match cutting.cuts.get(made) {
        Some(next) => next.term,
        None => cutting.cuts.last().map_or(terms.len(), |last| last.term + 1),
    };
    page.say(msg!(locate_rows));
    let row = |(index, division): (usize, &Division)| {
        let [dividend, quotient, divisor, remainder] =
            [&division.dividend, &terms[index], &division.divisor, &division.remainder].map(number);
        cells![format!("{dividend} = {quotient} × {divisor} + {remainder}"), term_stop(index, &quotient)]
    };
    let rows = divisions(context.fraction, finished).iter().enumerate().map(row).collect();
    page.table(vec![msg!(locate_euclid), msg!(locate_term)], rows);
    let mut known: Vec<String> =
        terms[..finished].iter().enumerate().map(|(index, n)| term(index, &number(n))).collect();
    known.extend((finished < terms.len()).then(|| "…".to_owned()));
    let expansion = known.join(", ").replacen(',', ";", 1);
    page.add(Block::Formula(format!("{} = [{expansion}]", context.written()).into()));
}
