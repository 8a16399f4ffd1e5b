use super::page::{Action, Block, f, n, offer};
use super::{Context, Lesson, Page, two_numbers};
use crate::notation::write;
use crate::number::{Fraction, Pair, big, small};
use crate::topics::families::{Member, head, member, residues};
use crate::tree::Tree;
use num_bigint::BigUint;

pub const LESSON: Lesson = Lesson {
    title: "Families in the S-tree",
    summary: "Fractions of the form (n − d)/n share a few patterns of path.",
    trees: &[Tree::S],
    selects,
    write,
};

/// Beyond this `d`, the patterns are not counted.
const MOST_COUNTED: usize = 2000;
const MOST_LISTED: usize = 8;

fn selects(fields: &[String]) -> Option<Fraction> {
    let [n, d] = two_numbers(fields).filter(|[n, d]| n > d && *d != big(0))?;
    Fraction::new(&n - &d, n).ok()
}

fn fraction_of(n: BigUint, d: &BigUint) -> Pair {
    Pair { p: &n - d, q: n }
}

fn write(context: &Context, page: &mut Page) {
    let subject = context.subject(Tree::S);
    let (size, gap) =
        (subject.fraction.denominator(), &(subject.fraction.denominator() - subject.fraction.numerator()));
    page.say("Fix the gap $d$ in $(n − d)/n$, and let $n$ grow by $d$ at a time. The path keeps its start and its end, and only gains a 0 in between.");
    let is_typed = context.progress.typed_for.is_some();
    let texts = if is_typed { context.progress.fields.clone() } else { vec![size.to_string(), gap.to_string()] };
    page.blocks.push(Block::Fields(["n", "d"].into_iter().zip(texts.clone()).collect()));
    let smaller = if *size > gap + gap { size - gap } else { size.clone() };
    let nudges = [("n − d", fraction_of(smaller, gap)), ("n + d", fraction_of(size + gap, gap))];
    page.offers(
        nudges.into_iter().map(|(label, pair)| offer(&format!("Set n to {label}"), Action::Select(pair))).collect(),
    );
    context.in_s_tree(page);
    if is_typed && selects(&texts).is_none() {
        page.report("n and d must be whole numbers, with d at least 1 and less than n.");
    } else if subject.fraction.is_one() {
        page.report("1/1 has the gap 0, and is in no family. Try n = 7 and d = 3.");
    } else {
        if is_typed && two_numbers(&texts).is_some_and(|[typed, _]| typed != *size) {
            page.say(&format!("Those share a factor. In lowest terms, n is {} and d is {}.", n(size), n(gap)));
        }
        family(context, page, size, gap);
    }
    named_cases(page);
}

fn family(context: &Context, page: &mut Page, size: &BigUint, gap: &BigUint) {
    let (own, found) = (f(context.subject(Tree::S).fraction.pair()), member(size, gap));
    let start =
        |residue: &BigUint| head(gap, residue).map_or(String::new(), |path| write::turns(&path, context.alphabet, 16));
    let [zero, one] = crate::tree::Turn::BOTH.map(|turn| context.alphabet.spell(turn));
    match &found {
        Some(Member { residue, zeros }) => {
            let start = Some(start(residue))
                .filter(|start| !start.is_empty())
                .map_or(String::new(), |start| format!("{start}, then "));
            page.report(&format!("{own} has d = {}. Its path is {start}k = {} steps left, then one step right.", n(gap), n(zeros)));
            page.pin(
                Tree::S,
                &Pair::new(gap, &(gap + residue)),
                &(context.subject(Tree::S).place.depth() - zeros - 1u32),
            );
        }
        None => page
            .report(&format!("{own} has d = {}, and comes just before its family settles into a pattern, which needs n > 2d. Set n to n + d to see it.", n(gap))),
    }
    let Some(all) = small(gap).filter(|&gap| gap <= MOST_COUNTED).map(residues) else {
        return page.say("There is one pattern for each remainder of $n$ that shares no factor with $d$. That makes $φ(d)$ patterns: too many to list here.");
    };
    page.say(&format!("There is one pattern for each remainder of $n$ that shares no factor with $d$. Euler's function counts them: $φ({gap}) = {}$.", all.len()));
    let is_own = |residue: usize| found.as_ref().is_some_and(|member| member.residue == big(residue));
    let listed = all.iter().enumerate().filter(|&(index, &residue)| index < MOST_LISTED || is_own(residue));
    let row = |(_, &residue): (usize, &usize)| {
        let members = [2, 3].map(|times| fraction_of(gap * &big(times) + &big(residue), gap));
        members.iter().for_each(|named| page.mark(Tree::S, named));
        let pattern = format!("{}\u{A0}{zero}ᵏ\u{A0}{one}", start(&big(residue)));
        let pattern = if is_own(residue) { format!("«h:{pattern}»") } else { pattern };
        format!(
            "${} + {gap}k$|{pattern}|{}",
            gap + gap + &big(residue),
            members.map(|member| page.pick(&member)).join(" ")
        )
    };
    let mut rows: Vec<String> = listed.map(row).collect();
    rows.extend((rows.len() < all.len()).then(|| "…|…|…".to_owned()));
    page.table("n|Path|k = 0, 1", &rows);
}

fn named_cases(page: &mut Page) {
    page.heading("The paper's named cases");
    let cases = [
        ("1/m", "0^(m−2)", 1, 5),
        ("(m−1)/m", "0^(m−3) 1", 4, 5),
        ("(2m−1)/(2m+1)", "1' '0^(m−2) 1", 9, 11),
        ("(3m−2)/(3m+1)", "01' '0^(m−2) 1", 13, 16),
        ("(3m−1)/(3m+2)", "11' '0^(m−2) 1", 14, 17),
    ];
    let rows = cases.map(|(family, path, p, q)| format!("${family}$|${path}$|{}", page.pick(&Pair::of(p, q))));
    page.table("Family|Path|m = 5", &rows);
    page.say(
        "So $1/m$ is the first vertex of level $m − 1$, and from $m = 3$ on, its sibling $(m−1)/m$ is the second.",
    );
}
