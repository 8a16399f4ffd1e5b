use super::page::{Action, f, offer};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::{Pair, big};
use crate::topics::symbolic::Symbolic;
use crate::tree::{Tree, Turn};

pub const LESSON: Lesson = Lesson {
    title: "From the S-tree to the SC-tree",
    summary: "Grow the S-tree from a/b, and a second tree appears in its denominators.",
    trees: &[Tree::S, Tree::Sc],
    selects: |_| None,
    write,
};

/// `m/n` as `ma + nb`.
fn form(pair: &Pair) -> String {
    let term = |count, letter: &str| match crate::number::small(count) {
        Some(0) => None,
        Some(1) => Some(letter.to_owned()),
        _ => Some(write::number(count, 4) + letter),
    };
    [term(&pair.p, "a"), term(&pair.q, "b")].into_iter().flatten().collect::<Vec<_>>().join("+")
}

fn write(context: &Context, page: &mut Page) {
    let (subject, own) = (context.subject(Tree::Sc), context.fraction.pair());
    let top = Symbolic::beside(context.fraction);
    page.say("Grow the S-tree by its usual rule, but from letters: $a/b$. Two siblings always share a denominator, of the form $ma + nb$. Write $m/n$ in their place, and you have the SC-tree.");
    let children = Turn::BOTH.map(|turn| subject.walker.child(turn).value());
    let moves = [("Start at a/b", Pair::of(1, 1)), ("Go left", children[0].clone()), ("Go right", children[1].clone())];
    page.offers(moves.into_iter().map(|(label, pair)| offer(label, Action::Select(pair))).collect());
    let place = if context.fraction.is_one() {
        "the root a/b".to_owned()
    } else {
        format!("the end of the path {}", subject.path(context.alphabet, 24).unwrap_or_default())
    };
    page.report(&format!("At {place}, the two children share the denominator {}. It gives *{}*.", form(own), f(own)));

    let row = Turn::BOTH.map(|turn| top.child(turn));
    let below = row.iter().flat_map(|vertex| Turn::BOTH.map(|turn| vertex.child(turn)));
    let vertices: Vec<Symbolic> = [top.clone()].into_iter().chain(row.clone()).chain(below).collect();
    let written = |(index, vertex): (usize, &Symbolic)| match index {
        1 | 2 => format!("({})/«h:{}»", form(&vertex.top), form(&vertex.bottom)),
        _ => format!("({})/({})", form(&vertex.top), form(&vertex.bottom)),
    };
    // Long coefficients leave no room for the grandchildren.
    let shown = if own.bits() <= 5 { 7 } else { 3 };
    page.tree(&vertices.iter().take(shown).enumerate().map(written).collect::<Vec<_>>());
    page.say("That pair of siblings, and the pair below each of them, give three vertices of the SC-tree:");
    page.tree(&[format!("«h:{}»", f(own)), f(&row[0].shared_denominator()), f(&row[1].shared_denominator())]);
    children.iter().for_each(|child| page.mark(Tree::Sc, child));

    page.heading("Three terms");
    page.say("Write each vertex between the two fractions whose mediant it is. In the SC-tree these are the numerator and the denominator of the symbolic vertex above.");
    let triple = |tree: Tree| {
        let [left, right] = context.subject(tree).walker.addends()?;
        [&left, &right].into_iter().for_each(|addend| page.mark(tree, addend));
        Some(format!("{}|${},' '«h:{}»,' '{}$", tree.name(), f(&left), f(own), f(&right)))
    };
    let rows: Vec<String> = [Tree::Sc, Tree::SternBrocot].into_iter().filter_map(triple).collect();
    page.table("Tree|Three terms", &rows);
    let is_same = context.subject(Tree::SternBrocot).route.last() == Some(Turn::Left);
    page.say(if is_same {
        "Here the two triples are equal, so the children come in the same order in both trees."
    } else {
        "Here the two triples are mirror images, so the two trees swap the children."
    });
    page.say("Either way the children are the same two fractions. So each level of the SC-tree is that level of Stern–Brocot, in another order.");
    if *subject.place.depth() > big(0) {
        page.pins.push((Tree::Sc, subject.place.depth() - 1u32));
    }
}
