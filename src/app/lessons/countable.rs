use super::page::{Action, Block, f, joined, n, offer};
use super::{Context, Lesson, Page};
use crate::figure::lattice;
use crate::number::{Pair, big, small};
use crate::topics::countable::{cell_at, is_repeat, repeats_within, step_of};
use crate::tree::{Path, Tree, Walker};

pub const LESSON: Lesson = Lesson {
    title: "Counting the fractions",
    summary: "The classic zigzag meets each number again and again. A tree meets it once.",
    trees: &[Tree::Sc],
    selects: |_| None,
    write,
};

const MOST_STEPS: usize = 5000;
const LEAST_STEPS: usize = 21;

fn vertex_of_rank(rank: usize) -> Pair {
    Walker::root(Tree::Sc).down(&Path::from_binary(&big(rank), rank.ilog2().into())).value()
}

fn write(context: &Context, page: &mut Page) {
    let goal = context.fraction.pair();
    let (in_walk, in_tree) = (step_of(goal), context.subject(Tree::Sc).place.rank());
    let arrivals =
        [Some(&in_walk), in_tree.as_ref()].map(|step| step.and_then(small).filter(|&step| step <= MOST_STEPS));
    page.say("To count the fractions is to put them all in one list. Here are two ways: zigzag through a table of every p/q, or read a tree, here the SC-tree, row by row.");
    page.first_step = 1;
    let steps = page.stepper(arrivals.into_iter().flatten().fold(LEAST_STEPS, usize::max));
    let jump = |(who, arrival): (&str, Option<usize>)| {
        Some(offer(&format!("{who} reaches {}", f(goal)), Action::Step(arrival?)))
    };
    page.offers(["The zigzag", "The tree"].into_iter().zip(arrivals).filter_map(jump).collect());

    let (cell, vertex) = (cell_at(steps), vertex_of_rank(steps));
    let verdict = if is_repeat(cell) { ", a repeat" } else { "" };
    page.report(&format!(
        "*Step {steps}.* The zigzag is at {}/{}{verdict}. The tree is at {vertex}. Repeats so far: {} against 0.",
        cell.0,
        cell.1,
        repeats_within(steps)
    ));
    page.blocks.push(Block::Picture(
        lattice::draw(steps, small(&goal.p).zip(small(&goal.q))),
        "The zigzag through the table of fractions, with its repeats struck out",
    ));
    page.mark(Tree::Sc, &vertex);

    let level = steps.ilog2() as usize;
    let row = |row: usize| {
        let (first, count) = (1 << row, (steps + 1).min(2 << row) - (1 << row));
        let entry =
            |index| if first + index == steps { format!("«h:{vertex}»") } else { f(&vertex_of_rank(first + index)) };
        format!("{}|{}", row + 1, joined(count, ", ", &entry))
    };
    page.table("Level|The SC-tree, as read so far", &(level.saturating_sub(3)..=level).map(row).collect::<Vec<_>>());

    page.heading(&format!("When does each reach {}?", f(goal)));
    let rank = |tree: Tree| {
        let subject = context.subject(tree);
        let rank = subject
            .place
            .rank()
            .map_or_else(|| format!("past $2^{}$", n(&(subject.place.depth() - 1u32))), |rank| n(&rank));
        format!("{}|{}", tree.name(), if subject.is_reciprocal { "never: it is above 1" } else { &rank })
    };
    page.table("List|Step", &[vec![format!("The zigzag|{}", n(&in_walk))], Tree::ALL.map(rank).to_vec()].concat());
    page.say("Neither way is always quicker. But the tree wastes no step, so its step number is an exact count: one fraction for each of 1, 2, 3, and so on.");
}
