//! The S-tree grown from letters, whose denominators are the SC-tree.

use super::markup::{highlight, math};
use super::writing::{cells, fraction};
use super::{About, Context, Effect, Lesson, Offer, Page};
use crate::notation::write;
use crate::number::{Pair, small};
use crate::topics::symbolic::{Symbolic, has_bounds_as_addends};
use crate::tree::{Tree, Turn};
use crate::words::msg;
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(s_to_sc_title),
    summary: || msg!(s_to_sc_summary),
    trees: &[Tree::S, Tree::Sc],
    start: || Arc::new(FromLetters),
};

const COEFFICIENT_DIGITS: usize = 4;
/// Longer coefficients leave no room for the grandchildren.
const SHORT_BITS: u64 = 5;
const PATH_WIDTH: usize = 24;

struct FromLetters;

impl Lesson for FromLetters {
    fn write(&self, context: &Context, page: &mut Page) {
        let subject = context.subject(Tree::Sc);
        let children = Turn::BOTH.map(|turn| subject.walker.child(turn).value());
        page.say(msg!(s_to_sc_idea));
        page.offers(vec![
            Offer::new(msg!(s_to_sc_start), Effect::Select(Pair::of(1, 1))),
            Offer::new(msg!(s_to_sc_left), Effect::Select(children[0].clone())),
            Offer::new(msg!(s_to_sc_right), Effect::Select(children[1].clone())),
        ]);
        let (own, denominator) = (context.written(), in_letters(context.fraction.pair()));
        page.report(match subject.path(context.alphabet, PATH_WIDTH).filter(|_| !context.fraction.is_one()) {
            Some(path) => msg!(s_to_sc_at_path, path, denominator, own),
            None => msg!(s_to_sc_at_root, denominator, own),
        });
        both_saplings(context, page);
        page.mark(Tree::Sc, &children);
        triples(context, page);
        page.trees[Tree::Sc].pins.extend(subject.place.parent().map(|parent| parent.depth().clone()));
    }
}

/// `m/n` as `ma + nb`.
fn in_letters(pair: &Pair) -> String {
    let term = |count, letter: &str| match small(count) {
        Some(0) => None,
        Some(1) => Some(letter.to_owned()),
        _ => Some(write::number(count, COEFFICIENT_DIGITS) + letter),
    };
    [term(&pair.p, "a"), term(&pair.q, "b")].into_iter().flatten().collect::<Vec<_>>().join("+")
}

fn both_saplings(context: &Context, page: &mut Page) {
    let children_of = |vertex: &Symbolic| Turn::BOTH.map(|turn| vertex.child(turn));
    let plain = |vertex: &Symbolic| format!("({})/({})", in_letters(&vertex.top), in_letters(&vertex.bottom));
    let lit = |vertex: &Symbolic| format!("({})/{}", in_letters(&vertex.top), highlight(&in_letters(&vertex.bottom)));
    let top = Symbolic::beside(context.fraction);
    let [left, right] = &children_of(&top);
    let mut formulas = vec![plain(&top), lit(left), lit(right)];
    if context.fraction.pair().bits() <= SHORT_BITS {
        formulas.extend([left, right].into_iter().flat_map(children_of).map(|grandchild| plain(&grandchild)));
    }
    page.sapling(&formulas);
    page.say(msg!(s_to_sc_three_vertices));
    page.sapling(&[
        highlight(&context.written()),
        fraction(&left.shared_denominator()),
        fraction(&right.shared_denominator()),
    ]);
}

fn triples(context: &Context, page: &mut Page) {
    page.heading(msg!(s_to_sc_triples));
    page.say(msg!(s_to_sc_triples_rule));
    let mut rows = Vec::new();
    for (tree, sides) in
        [(Tree::Sc, context.fraction.addends()), (Tree::SternBrocot, context.fraction.bounding_pairs())]
    {
        page.mark(tree, &sides);
        let [left, right] = sides.each_ref().map(fraction);
        rows.push(cells![tree.name(), math(&format!("{left},' '{},' '{right}", highlight(&context.written())))]);
    }
    page.table(vec![msg!(column_tree), msg!(s_to_sc_triples)], rows);
    let is_same = has_bounds_as_addends(&context.subject(Tree::SternBrocot).route);
    page.say(if is_same { msg!(s_to_sc_equal) } else { msg!(s_to_sc_mirrored) });
    page.say(msg!(s_to_sc_moral));
}
