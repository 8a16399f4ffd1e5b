use super::page::{f, n};
use super::{Context, Lesson, Page};
use crate::number::{Pair, big};
use crate::topics::growth::{climb, sequence};
use crate::tree::{Tree, Turn};
use num_bigint::BigUint;

pub const LESSON: Lesson = Lesson {
    title: "How the trees grow",
    summary: "Each tree's rule with real numbers, and why no fraction appears twice.",
    trees: &[],
    selects: |_| None,
    write,
};

const MOST_STAGES: usize = 12;

fn write(context: &Context, page: &mut Page) {
    let part = context.progress.choice;
    page.choices(&["The four rules", "Stern–Brocot sequences", "The climb to the root"], part);
    match part {
        0 => rules(context, page),
        1 => sequences(context, page),
        _ => the_climb(context, page),
    }
}

fn rules(context: &Context, page: &mut Page) {
    page.report(&format!(
        "Every vertex makes its children by one rule. Here is each rule at {}.",
        f(context.fraction.pair())
    ));
    page.say("The *mediant* ⊕ adds the two numerators, and the two denominators.");
    for tree in Tree::ALL {
        page.heading(&tree.name().to_string());
        let subject = if tree == Tree::S { context.in_s_tree(page) } else { context.subject(tree) };
        let (own, (top, bottom)) =
            (f(subject.fraction.pair()), (n(subject.fraction.numerator()), n(subject.fraction.denominator())));
        let addends = subject.walker.addends();
        let workings = match (&addends, tree) {
            (Some([l, r]), Tree::SternBrocot) => {
                page.say(&format!(
                    "{own} is the mediant of its bounds, {} and {}. Each child lies between it and one bound.",
                    f(l),
                    f(r)
                ));
                [format!("{} ⊕ {own}", f(l)), format!("{own} ⊕ {}", f(r))]
            }
            (Some([l, r]), _) => {
                page.say(&format!(
                    "{own} is {} ⊕ {}. The left child adds the first of these again, and the right child the second.",
                    f(l),
                    f(r)
                ));
                [l, r].map(|addend| format!("{} ⊕ {own}", f(addend)))
            }
            (None, Tree::S) => [&top, &bottom].map(|above| format!("{above}/({top}+{bottom})")),
            (None, _) => [format!("{top}/({top}+{bottom})"), format!("({top}+{bottom})/{bottom}")],
        };
        let children = Turn::BOTH.map(|turn| subject.walker.child(turn).value());
        for (side, name) in ["Left", "Right"].into_iter().enumerate() {
            let child = page.pick(&children[side]);
            page.say(&format!("{name} child: ${} =$ {child}", workings[side]));
        }
        children.iter().chain(addends.iter().flatten()).for_each(|named| page.mark(tree, named));
        if tree == Tree::S && subject.fraction.is_one() {
            page.say("Both give 1/2, which is why 1/1 has only one child here.");
        } else if tree == Tree::S {
            page.say(&format!(
                "These siblings sum to 1, as all do here, and the right one is the larger: ${} + {} = 1$",
                f(&children[0]),
                f(&children[1])
            ));
        }
    }
}

fn sequences(context: &Context, page: &mut Page) {
    page.say("Start from 0/1 and 1/0, and put the mediant between each two neighbours. The new terms are the next level of the Stern–Brocot tree, and the list stays in order of size.");
    let level = page.stepper(5);
    page.report(&format!("The sequence of *level {level}* has {} terms.", (1 << level) + 1));
    let row = |row: usize| {
        let term = |(index, pair): (usize, &Pair)| {
            if index % 2 == 1 && row > 0 { format!("«h:${pair}$»") } else { format!("${pair}$") }
        };
        format!("{row}|{}", sequence(row).iter().enumerate().map(term).collect::<Vec<_>>().join(" "))
    };
    page.table("Level|Sequence", &(0..=level).map(row).collect::<Vec<_>>());
    sequence(level)
        .iter()
        .skip(usize::from(level > 0))
        .step_by(1 + usize::from(level > 0))
        .for_each(|new| page.mark(Tree::SternBrocot, new));
    let subject = context.subject(Tree::SternBrocot);
    if let Some([lower, upper]) = subject.walker.addends() {
        let (lower, upper) = (page.pick(&lower), page.pick(&upper));
        page.say(&format!(
            "{} first appears in level {}, between {lower} and {upper}.",
            f(subject.fraction.pair()),
            subject.level()
        ));
    }
}

fn the_climb(context: &Context, page: &mut Page) {
    page.say("Only one vertex can be the parent of m/n. In the S-tree, take m and n − m, and put the smaller on top. In Calkin–Wilf, take the smaller of m and n from the larger.");
    let climbs = [Tree::S, Tree::CalkinWilf]
        .map(|tree| context.subject(tree))
        .map(|subject| (subject, climb(&subject.walker, &subject.route, MOST_STAGES)));
    let step = page.stepper(climbs[0].1.len().max(climbs[1].1.len()));
    context.in_s_tree(page);
    let mut reached = Vec::new();
    for (subject, stages) in climbs {
        let (mut depth, mut here) = (subject.place.depth().clone(), subject.fraction.pair());
        let mut rows = vec![format!("start|{}", f(here))];
        for (run, above) in stages.iter().take(step) {
            let how = if run.count == big(1) { "once".to_owned() } else { format!("{} times", n(&run.count)) };
            rows.push(format!("up {how}|{}", page.pick(above)));
            (depth, here) = (depth - &run.count, above);
        }
        if step == MOST_STAGES && depth != BigUint::ZERO {
            rows.push(format!("up {} more times|1/1", n(&depth)));
        }
        page.pin(subject.tree(), here, &depth);
        page.table(&format!("{}|Vertex", subject.tree().name()), &rows);
        reached.push(format!("{} in the {}", f(here), subject.tree().name()));
    }
    page.report(&format!("The climb is at {}.", reached.join(", and at ")));
    page.say("The numbers shrink at each step, so the climb must end at 1/1: every fraction is in Calkin–Wilf, and every one up to 1 is in the S-tree. And it never has a choice, so there is only one way down: no fraction is there twice.");
}
