//! The loop of four links, each of which rewrites a path as the same fraction's path in the next tree.

use super::markup::highlight;
use super::writing::{alternating, cells, fraction, joined, number, result};
use super::{About, Block, Context, Effect, Lesson, Offer, Page};
use crate::notation::write::{self, Alphabet};
use crate::number::big;
use crate::topics::closed_forms::{ToCalkinWilf, s_to_calkin_wilf, stern_brocot_to_sc};
use crate::topics::digit_links::{Stroke, next_in_loop, strokes};
use crate::tree::{MAX_NUMBERED_DEPTH, Path, PerTree, Tree, Turn};
use crate::words::{Text, msg};
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(loop_title),
    summary: || msg!(loop_summary),
    trees: &[],
    start: || Arc::new(Arrow { from: Tree::SternBrocot }),
};

/// How many digits are in view at once.
const WINDOW: usize = 18;
const PATH_WIDTH: usize = 30;

/// The chosen arrow of the loop.
struct Arrow {
    from: Tree,
}

impl Lesson for Arrow {
    fn write(&self, context: &Context, page: &mut Page) {
        page.say(msg!(loop_choose));
        let arrows = PerTree::new(|from| {
            let label = msg!(loop_arrow, from = from.name(), to = next_in_loop(from).name());
            Offer::new(label, Effect::turn_into(Self { from })).pressed(from == self.from)
        });
        page.add(Block::Loop(Box::new(arrows)));
        let source = self.source(context);
        let digits = source.as_ref().map(|path| path.first_turns(MAX_NUMBERED_DEPTH + 1));
        let digits = digits.filter(|digits| digits.len() <= MAX_NUMBERED_DEPTH);
        let strokes = digits.as_ref().map(|digits| strokes(self.from, digits)).unwrap_or_default();
        let step = page.stepper(0..=strokes.len());
        page.say(self.rule());
        if self.passes_s_tree() {
            context.introduce(Tree::S, page);
        }
        match (&source, digits) {
            (None, _) => page.report(msg!(loop_no_path)),
            (Some(_), None) => page.report(msg!(loop_too_long)),
            (Some(_), Some(digits)) => self.by_digits(context, page, &digits, &strokes, step),
        }
        if let Some(path) = source {
            self.in_all(page, &path, context.alphabet);
        }
        closed_forms(context, page);
    }
}

impl Arrow {
    fn passes_s_tree(&self) -> bool {
        [self.from, next_in_loop(self.from)].contains(&Tree::S)
    }

    fn rule(&self) -> Text {
        match self.from {
            Tree::SternBrocot => msg!(loop_rule_from_sb),
            Tree::Sc => msg!(loop_rule_from_sc),
            Tree::S => msg!(loop_rule_from_s),
            Tree::CalkinWilf => msg!(loop_rule_from_cw),
        }
    }

    /// The path to rewrite. Into or out of the S-tree, it is that of the fraction which the S-tree holds.
    fn source(&self, context: &Context) -> Option<Path> {
        let tree = if self.passes_s_tree() { Tree::S } else { self.from };
        tree.link(self.from, context.subject(tree).place.path()?).ok()?
    }

    fn in_all(&self, page: &mut Page, path: &Path, alphabet: Alphabet) {
        let written = |tree, path: &Path| {
            let text = write::path(tree, path, alphabet, PATH_WIDTH);
            if path.runs().is_empty() { msg!(loop_empty_path, path = text) } else { text.into() }
        };
        let to = next_in_loop(self.from);
        if let Ok(Some(linked)) = self.from.link(to, path) {
            page.say(msg!(loop_in_all, before = written(self.from, path), after = written(to, &linked)));
        }
    }

    fn by_digits(&self, context: &Context, page: &mut Page, digits: &[Turn], strokes: &[Stroke], step: usize) {
        let mut written = vec![None; strokes.iter().filter(|stroke| stroke.writes.is_some()).count()];
        for (place, turn) in strokes[..step].iter().filter_map(|stroke| stroke.writes) {
            written[place] = Some(turn);
        }
        let last = strokes[..step].last();
        let read_at = last.and_then(|stroke| stroke.reads);
        let written_at = last.and_then(|stroke| stroke.writes).map(|(place, _)| place);
        let source: Vec<_> = digits.iter().copied().map(Some).collect();
        page.table(vec![self.from.name()], vec![cells![tape(&source, read_at, context.alphabet)]]);
        page.table(vec![next_in_loop(self.from).name()], vec![cells![tape(&written, written_at, context.alphabet)]]);
        page.report(match last {
            Some(stroke) => self.account_of(stroke, digits, context.alphabet),
            None if strokes.is_empty() => msg!(loop_nothing_to_do),
            None => msg!(loop_start),
        });

        // Above 1, the SC-tree draws the selection's path, and these digits are the reciprocal's.
        let is_drawn = !(self.from == Tree::Sc && context.fraction.is_above_one());
        if let Some(at) = read_at.filter(|_| is_drawn) {
            let depth = big(at + 1 + usize::from(self.from.has_stem()));
            page.pin(self.from, &context.subject(self.from).vertex_at(&depth), &depth);
        }
    }

    fn account_of(&self, stroke: &Stroke, digits: &[Turn], alphabet: Alphabet) -> Text {
        let Some((place, turn)) = stroke.writes else { return msg!(loop_drops) };
        let written = alphabet.spell(turn);
        let Some(at) = stroke.reads else { return msg!(loop_appends, written) };
        let read = alphabet.spell(digits[at]);
        let (from, to) = (at + 1, place + 1);
        match self.from {
            Tree::SternBrocot if at == 0 => msg!(loop_first_flips, from, read, written, to),
            Tree::SternBrocot if turn == digits[at] => msg!(loop_stays, from, read, written, to),
            Tree::SternBrocot => msg!(loop_flips, from, read, written, to),
            Tree::S if turn == Turn::Right => msg!(loop_odd, from, read, written, to),
            Tree::S => msg!(loop_even, from, read, written, to),
            Tree::Sc | Tree::CalkinWilf => msg!(loop_moves, from, read, written, to),
        }
    }
}

/// The digits around the pen, with a blank for each that is not written yet.
fn tape(digits: &[Option<Turn>], pen: Option<usize>, alphabet: Alphabet) -> String {
    let start = pen.unwrap_or(0).saturating_sub(WINDOW / 2).min(digits.len().saturating_sub(WINDOW));
    let cell = |(place, digit): (usize, &Option<Turn>)| {
        let symbol = digit.map_or("_", |turn| alphabet.spell(turn));
        if pen == Some(place) { highlight(symbol) } else { symbol.to_owned() }
    };
    let cells: Vec<String> = digits.iter().enumerate().skip(start).take(WINDOW).map(cell).collect();
    let before = if start > 0 { "… " } else { "" };
    let after = if start + WINDOW < digits.len() { " …" } else { "" };
    format!("{before}{}{after}", cells.join(" "))
}

fn closed_forms(context: &Context, page: &mut Page) {
    page.heading(msg!(loop_to_sc_heading));
    page.say(msg!(loop_to_sc_rule));
    let subject = context.subject(Tree::SternBrocot);
    if *subject.place.depth() > big(MAX_NUMBERED_DEPTH) {
        return page.say(msg!(loop_formulas_too_long));
    }
    let (runs, position) = stern_brocot_to_sc(&subject.route);
    let sum = joined(runs.len(), " + ", &|index| format!("2^{} (2^{} + 1)", runs[index].0, runs[index].1));
    page.formula(&format!("⌊ 1/2 [ {sum} ] ⌋ − 2^{} + 1 = {}", number(subject.place.depth()), result(&position)));
    page.say(msg!(loop_to_sc_result, before = subject.address(), after = context.subject(Tree::Sc).address()));

    page.heading(msg!(loop_to_cw_heading));
    page.say(msg!(loop_to_cw_rule));
    let subject = context.subject(Tree::S);
    let Some((path, in_s_tree)) = subject.place.path().zip(subject.place.position()) else {
        return page.say(msg!(loop_to_cw_not_root));
    };
    let ToCalkinWilf { exponents, alternating: powers, position } = s_to_calkin_wilf(path);
    let or_zero = |sum: String| if sum.is_empty() { "0".to_owned() } else { sum };
    let sum = joined(exponents.len(), " + ", &|index| format!("2^{}", exponents[index]));
    page.formula(&format!("N_s − 1 = {} − 1 = {}", number(&in_s_tree), or_zero(sum)));
    page.formula(&format!("N_c = 1 + {} = {}", or_zero(alternating(&powers)), result(&position)));
    page.say(msg!(loop_to_cw_result, own = fraction(subject.fraction.pair()), level = subject.level()));
}
