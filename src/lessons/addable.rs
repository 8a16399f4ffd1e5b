//! The branches of the SC-tree, and which two fractions it adds.

use super::writing::{address, cells, fraction, number};
use super::{About, Block, Context, Edited, Lesson, Page};
use crate::notation::write;
use crate::number::{Fraction, Pair};
use crate::refusal::Result;
use crate::topics::addable::{are_addable, child_terms, determinant, reciprocal_place, top_of_left_branch};
use crate::tree::{Tree, Turn};
use crate::words::msg;
use num_bigint::Sign;
use std::sync::Arc;

pub const ABOUT: About = About {
    title: || msg!(addable_title),
    summary: || msg!(addable_summary),
    trees: &[Tree::Sc],
    start: || Arc::new(Addable { second: None }),
};

const TERMS_WIDTH: usize = 30;

struct Addable {
    /// What the reader has typed as the second fraction, and what that reads as.
    second: Option<(String, Result<Fraction>)>,
}

impl Lesson for Addable {
    fn write(&self, context: &Context, page: &mut Page) {
        let [older, parent] = context.fraction.addends();
        page.heading(msg!(addable_pairs_heading));
        page.say(msg!(addable_definition));
        let (text, second) = self.second.clone().unwrap_or_else(|| {
            let usual = if parent.is_pseudo() { &Pair::of(1, 2) } else { &parent };
            (usual.to_string(), Fraction::from_pair(usual))
        });
        page.fields(vec![msg!(second_number)], vec![text]);
        if let Err(refusal) = second.and_then(|second| the_pair(context, page, &second)) {
            page.add(Block::Refusal(refusal));
        }
        branches(context, page, &older, &parent);
        terms_of_children(context, page);
        halves(context, page);
    }

    fn edited(&self, mut texts: Vec<String>, _: &Fraction) -> Option<Edited> {
        let text = texts.pop()?;
        let second = text.parse();
        Some(Edited { lesson: Arc::new(Self { second: Some((text, second)) }), selects: None })
    }
}

fn the_pair(context: &Context, page: &mut Page, other: &Fraction) -> Result<()> {
    let (a, b) = (context.fraction.pair(), other.pair());
    let sum = Fraction::from_pair(&a.mediant(b))?;
    let difference = determinant(a, b);
    let sign = if difference.sign() == Sign::Minus { "−" } else { "" };
    let products = format!("{} × {} − {} × {}", number(&a.q), number(&b.p), number(&a.p), number(&b.q));
    page.formula(&format!("{products} = {sign}{}", number(difference.magnitude())));
    let [first, second, mediant] = [a, b, sum.pair()].map(fraction);
    page.report(if are_addable(a, b) {
        msg!(addable_yes, first, second, mediant)
    } else {
        msg!(addable_no, first, second, mediant)
    });

    let own_place = &context.subject(Tree::Sc).place;
    let other_place = Tree::Sc.locate(other)?;
    let parting = own_place.parting_from(&other_place);
    let ancestor = parting.fraction()?;
    let rows = vec![
        cells![msg!(addable_selected), page.pick(a), address(own_place)],
        cells![msg!(addable_second), page.pick(b), address(&other_place)],
        cells![msg!(addable_mediant), page.pick(sum.pair()), address(&Tree::Sc.locate(&sum)?)],
        cells![msg!(addable_ancestor), page.pick(ancestor.pair()), address(&parting)],
    ];
    page.table(vec![msg!(addable_role), msg!(column_vertex), msg!(addable_place)], rows);
    page.mark(Tree::Sc, [b, sum.pair()]);
    page.pin(Tree::Sc, ancestor.pair(), parting.depth());
    Ok(())
}

fn branches(context: &Context, page: &mut Page, older: &Pair, parent: &Pair) {
    let subject = context.subject(Tree::Sc);
    let [left, right] = Turn::BOTH.map(|turn| subject.walker.child(turn));
    page.heading(msg!(addable_right_heading));
    page.formula(&format!("{} ⊕ {} = {}", context.written(), fraction(parent), fraction(&right.value())));

    page.heading(msg!(addable_left_heading));
    let addend = fraction(older);
    match top_of_left_branch(&subject.place).parent().and_then(|above| above.parent()) {
        Some(grandparent) => {
            page.pin(Tree::Sc, older, grandparent.depth());
            page.say(msg!(addable_adds_grandparent, addend = &addend, level = number(&grandparent.level())));
        }
        None => page.say(msg!(addable_adds_pseudo, addend = &addend)),
    }
    for above in [&subject.walker, &left] {
        let below = above.child(Turn::Left);
        page.formula(&format!("{} ⊕ {addend} = {}", fraction(&above.value()), fraction(&below.value())));
    }
    page.mark(Tree::Sc, [older, parent, &left.value(), &right.value()]);
}

fn terms_of_children(context: &Context, page: &mut Page) {
    page.heading(msg!(addable_terms_heading));
    page.say(msg!(addable_terms_rule));
    let terms = context.fraction.terms();
    let own = page.pick(context.fraction.pair());
    let mut rows = vec![cells![msg!(addable_selected), own, write::continued_fraction(terms, TERMS_WIDTH)]];
    for (role, turn) in [(msg!(addable_left), Turn::Left), (msg!(addable_right), Turn::Right)] {
        let child = page.pick(&context.subject(Tree::Sc).walker.child(turn).value());
        rows.push(cells![role, child, write::continued_fraction(&child_terms(terms, turn), TERMS_WIDTH)]);
    }
    page.table(vec![msg!(addable_role), msg!(column_vertex), msg!(addable_terms)], rows);
}

fn halves(context: &Context, page: &mut Page) {
    page.heading(msg!(addable_halves_heading));
    if context.fraction.is_one() {
        return page.say(msg!(addable_halves_at_root));
    }
    let place = &context.subject(Tree::Sc).place;
    let reciprocal = context.fraction.pair().reciprocal();
    page.mark(Tree::Sc, [&reciprocal]);
    let reciprocal = page.pick(&reciprocal);
    let exponent = number(&(place.depth() - 1u32));
    page.say(msg!(
        addable_halves,
        reciprocal,
        exponent,
        own = context.written(),
        address = address(&reciprocal_place(place))
    ));
}
