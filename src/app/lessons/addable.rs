use super::page::{Block, address, f, n};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::{Fraction, big};
use crate::refusal::Result;
use crate::topics::addable::{are_addable, child_terms, determinant, reciprocal_place, top_of_left_branch};
use crate::tree::{Tree, Turn};
use num_bigint::Sign;

pub const LESSON: Lesson = Lesson {
    title: "Branches and addable pairs",
    summary: "How the SC-tree adds its own vertices, and which two fractions make a third.",
    trees: &[Tree::Sc],
    selects: |_| None,
    write,
};

fn write(context: &Context, page: &mut Page) {
    let Some([older, parent]) = context.subject(Tree::Sc).walker.addends() else { return };
    page.heading("Which pairs can be added?");
    page.say("Two fractions $a/b$ and $c/d$ are *addable* when they are the two that the tree adds to make some vertex. That is so exactly when $bc − ad = ±1$.");
    let usual = || if parent.is_pseudo() { "1/2".to_owned() } else { parent.to_string() };
    let text = context.progress.fields.first().cloned().unwrap_or_else(usual);
    page.blocks.push(Block::Fields(vec![("Second number", text.clone())]));
    if let Err(refusal) = text.parse().and_then(|second| pair(context, page, &second)) {
        page.blocks.push(Block::Refusal(refusal));
    }
    branches(context, page, [older, parent]);
}

fn pair(context: &Context, page: &mut Page, second: &Fraction) -> Result<()> {
    let (first, own) = (context.fraction, &context.subject(Tree::Sc).place);
    let (a, b) = (first.pair(), second.pair());
    let (value, mediant) = (determinant(a, b), Fraction::from_pair(&a.mediant(b))?);
    let sign = if value.sign() == Sign::Minus { "−" } else { "" };
    page.formula(&format!("{} × {} − {} × {} = {sign}{}", n(&a.q), n(&b.p), n(&a.p), n(&b.q), n(value.magnitude())));
    page.report(&match are_addable(a, b) {
        true => format!("{} and {} are *addable*: they are the addends of {}.", f(a), f(b), f(mediant.pair())),
        false => format!(
            "{} and {} are *not addable*. Their mediant {} is in the tree, but is made from another pair.",
            f(a),
            f(b),
            f(mediant.pair())
        ),
    });
    let other = Tree::Sc.locate(second)?;
    let (shared, sum) = (own.parting_from(&other), Tree::Sc.locate(&mediant)?);
    let ancestor = shared.fraction()?;
    let named = [
        ("Selected", first, own),
        ("Second", second, &other),
        ("Mediant", &mediant, &sum),
        ("Common ancestor", &ancestor, &shared),
    ];
    let rows = named.map(|(role, fraction, place)| format!("{role}|{}|{}", page.pick(fraction.pair()), address(place)));
    page.table("Role|Vertex|In the SC-tree", &rows);
    [b, mediant.pair()].into_iter().for_each(|named| page.mark(Tree::Sc, named));
    page.pin(Tree::Sc, ancestor.pair(), shared.depth());
    Ok(())
}

fn branches(context: &Context, page: &mut Page, [older, parent]: [crate::number::Pair; 2]) {
    let (subject, own) = (context.subject(Tree::Sc), f(context.fraction.pair()));
    let [left, right] = Turn::BOTH.map(|turn| subject.walker.child(turn));
    page.heading("A right child is parent ⊕ grandparent");
    page.formula(&format!("{own} ⊕ {} = {}", f(&parent), f(&right.value())));
    let top = top_of_left_branch(&subject.place);
    let source = match top.parent().and_then(|above| above.parent()) {
        Some(grandparent) => {
            page.pin(Tree::Sc, &older, grandparent.depth());
            format!("the grandparent of the top of this left branch, in level {}", n(&grandparent.level()))
        }
        None => "one of the two pseudo-fractions of level 0".to_owned(),
    };
    page.heading("A left branch keeps adding one fraction");
    page.say(&format!("Here it is {}, {source}.", f(&older)));
    for above in [&subject.walker, &left] {
        page.formula(&format!("{} ⊕ {} = {}", f(&above.value()), f(&older), f(&above.child(Turn::Left).value())));
    }
    [&older, &parent, &left.value(), &right.value()].into_iter().for_each(|named| page.mark(Tree::Sc, named));

    page.heading("The children's continued fractions");
    page.say("Going left adds 1 to the last term. Going right takes 1 from it, and appends a 2.");
    let terms = context.fraction.terms();
    let lines = [
        ("Selected", context.fraction.pair().clone(), terms.to_vec()),
        ("Left", left.value(), child_terms(terms, Turn::Left)),
        ("Right", right.value(), child_terms(terms, Turn::Right)),
    ];
    let rows = lines
        .map(|(role, pair, terms)| format!("{role}|{}|{}", page.pick(&pair), write::continued_fraction(&terms, 30)));
    page.table("Role|Vertex|Terms", &rows);

    page.heading("Reciprocal halves");
    if context.fraction.is_one() {
        return page.say("The right half of each level repeats the left half, upside down. 1/1 is alone in its level, and is its own reciprocal.");
    }
    let (reciprocal, half) = (context.fraction.pair().reciprocal(), n(&(subject.place.depth() - &big(1))));
    page.mark(Tree::Sc, &reciprocal);
    let reciprocal = page.pick(&reciprocal);
    page.say(&format!("The right half of each level repeats the left half, upside down. So {reciprocal} is $2^{half}$ places from {own}, at {}.", address(&reciprocal_place(&subject.place))));
}
