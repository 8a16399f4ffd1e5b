use super::page::{Action, Block, f, n, offer};
use super::{Context, Lesson, Page, two_numbers};
use crate::notation::write;
use crate::number::{Fraction, Pair, Real, big, expand::gcd, small};
use crate::topics::fibonacci::{limit, pairs, top_of_branch};
use crate::tree::{Path, Tree, Turn, Walker};

pub const LESSON: Lesson = Lesson {
    title: "Fibonacci's branch",
    summary: "Keep turning right in the S-tree, and the golden ratio appears.",
    trees: &[Tree::S],
    selects,
    write,
};

const ROWS: usize = 7;
/// The distance to the limit is worked out for fractions up to this size.
const MOST_BITS: u64 = 3000;

fn starting_pair(fields: &[String]) -> Option<Pair> {
    two_numbers(fields).filter(|[first, second]| first <= second && *first != big(0)).map(|[p, q]| Pair { p, q })
}

fn selects(fields: &[String]) -> Option<Fraction> {
    Fraction::from_pair(&starting_pair(fields)?).ok()
}

fn write(context: &Context, page: &mut Page) {
    let subject = context.subject(Tree::S);
    let (top, below_top) = top_of_branch(&subject.walker, &subject.route);
    // A typed pair stays for as long as the selection is on its branch.
    let typed = starting_pair(&context.progress.fields).and_then(|pair| {
        let start = Tree::S.locate(&Fraction::from_pair(&pair).ok()?).ok()?;
        let steps = (start.depth() <= subject.place.depth()).then(|| subject.place.depth() - start.depth())?;
        (steps <= below_top && subject.place.at_depth(start.depth()) == start).then_some((pair, steps))
    });
    let keeps_fields = typed.is_some() || context.progress.typed_for.is_some();
    let is_wrong = keeps_fields && typed.is_none();
    let (start, steps) = typed.unwrap_or((top, below_top));
    let texts =
        if keeps_fields { context.progress.fields.clone() } else { vec![start.p.to_string(), start.q.to_string()] };

    page.say("In the S-tree, the right child of $m/n$ is $n/(m+n)$. So down a right branch, each number is the sum of the two before it: Fibonacci's rule.");
    page.blocks.push(Block::Fields(["First number", "Second number"].into_iter().zip(texts).collect()));
    let next = subject.walker.child(Turn::Right).value();
    page.offers(vec![
        offer("Next term", Action::Select(next.clone())),
        offer("Start from 1, 1", Action::Select(Pair::of(1, 1))),
    ]);
    context.in_s_tree(page);
    let common = gcd(&start.p, &start.q);
    let factor = if common == big(1) {
        String::new()
    } else {
        format!(" Its numbers are {} times those in the tree.", n(&common))
    };
    page.report(&match is_wrong {
        true => "The two numbers must be whole, at least 1, and the first no larger than the second.".to_owned(),
        false => format!(
            "{} is pair {} of the sequence that starts {}, {}.{factor}",
            f(subject.fraction.pair()),
            n(&(&steps + 1u32)),
            n(&start.p),
            n(&start.q)
        ),
    });

    let back = small(&steps).unwrap_or(ROWS).min(ROWS / 2);
    let first: Walker = subject.walker.up(&Path::of(Turn::Right, &big(back)));
    let row = |(index, pair): (usize, &Pair)| {
        page.mark(Tree::S, pair);
        let terms = Fraction::from_pair(pair)
            .ok()
            .filter(|_| pair.bits() <= MOST_BITS)
            .map(|fraction| unspaced(write::continued_fraction(fraction.terms(), 34)));
        let numbers = [&pair.p, &pair.q].map(|number| write::number(&(number * &common), 5)).join(", ");
        let numbers = if index == back { format!("«h:{numbers}»") } else { numbers };
        format!(
            "{numbers}|{} {}|{}",
            page.pick(pair),
            terms.as_deref().unwrap_or("…"),
            gap_to_limit(pair).as_deref().unwrap_or("…")
        )
    };
    let rows: Vec<String> = pairs(&first.value(), ROWS).iter().enumerate().map(row).collect();
    page.table("Pair|Vertex and terms|From the limit", &rows);
    page.say("Each step puts one more 1 at the front of the terms. So from any start, the fractions close in from both sides on");
    page.formula("[0; 1, 1, 1, …] = (√5 − 1)/2 ≈ 0.618034");
    page.say("From 1, 1 the branch is $F_n/F_(n+1)$, which is $[0; 1, …, 1]$ with $n$ ones, since a final 2 is the same as 1, 1. It is the last vertex of level $n − 1$.");
}

/// Without its spaces a short list stays on one line. A long one needs them, to wrap.
fn unspaced(terms: String) -> String {
    Some(terms.split(' ').collect::<String>()).filter(|short| short.len() <= 20).unwrap_or(terms)
}

fn gap_to_limit(pair: &Pair) -> Option<String> {
    let gap = |x: &Pair| {
        format!("{}{}", if pair.compare(x).is_lt() { "−" } else { "+" }, write::rounded(&x.distance(pair), 2))
    };
    (pair.bits() <= MOST_BITS).then(|| Real::Irrational(limit()).decide(&gap).ok())?
}
