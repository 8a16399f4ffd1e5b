use super::page::{Block, alternating, f, joined, n};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::{big, small};
use crate::topics::closed_forms::{ToCalkinWilf, s_to_calkin_wilf, stern_brocot_to_sc};
use crate::topics::digit_links::{next_in_loop, strokes};
use crate::tree::{MAX_NUMBERED_DEPTH, Path, Tree, Turn, link::link};

pub const LESSON: Lesson = Lesson {
    title: "The linking loop",
    summary: "Turn a path in one tree into the path in the next, without knowing the fraction.",
    trees: &[],
    selects: |_| None,
    write,
};

const ARROWS: [&str; 4] = ["Stern–Brocot → SC", "SC → S", "S → Calkin–Wilf", "Calkin–Wilf → Stern–Brocot"];
const RULES: [&str; 4] = [
    "Flip the first digit, and each digit that follows a 1 in the original.",
    "Drop the first digit, and write the rest backwards.",
    "From the end, count the ones so far: write 1 where that count is odd, and 0 where it is even. Then add a 0 at the end.",
    "Write the path backwards.",
];
/// How many digits are in view at once.
const WINDOW: usize = 18;

fn write(context: &Context, page: &mut Page) {
    let (arrow, from) = (context.progress.choice, Tree::ALL[context.progress.choice]);
    page.say("Choose an arrow. Each one rewrites a path as the same fraction's path in the next tree.");
    page.blocks.push(Block::Loop(from));
    let passes_s_tree = matches!(from, Tree::Sc | Tree::S);
    let source = if passes_s_tree && context.fraction.is_above_one() {
        // The reciprocal's path in the SC-tree differs only in its first digit.
        let in_s_tree = context.subject(Tree::S).place.path();
        in_s_tree.and_then(|path| link(Tree::S, from, path).ok().flatten())
    } else {
        context.subject(from).place.path().cloned().filter(|_| !(passes_s_tree && context.fraction.is_one()))
    };
    let digits = source.as_ref().map_or(Vec::new(), |path| path.first_turns(MAX_NUMBERED_DEPTH + 1));
    let has_steps = source.is_some() && digits.len() <= MAX_NUMBERED_DEPTH;
    let step = page.stepper(if has_steps { strokes(from, &digits).len() } else { 0 });
    page.say(&format!("*{}.* {}", ARROWS[arrow], RULES[arrow]));
    if passes_s_tree {
        context.in_s_tree(page);
    }
    match source {
        None => page.report("1/1 has no path in the S-tree, where paths start at 1/2. So this arrow does not apply."),
        Some(path) => {
            if has_steps {
                by_digits(context, page, from, &digits, step);
            } else {
                page.report(
                    "This path is too long to go through digit by digit. The rule works on whole runs as well.",
                );
            }
            let to = next_in_loop(from);
            if let Ok(Some(linked)) = link(from, to, &path) {
                let [before, after] = [(from, &path), (to, &linked)].map(|(tree, path)| {
                    write::path(tree, path, context.alphabet, 30) + if path.first().is_none() { " (empty)" } else { "" }
                });
                page.say(&format!("In all, {before} becomes *{after}*. The fraction itself was never needed."));
            }
        }
    }
    closed_forms(context, page);
}

fn by_digits(context: &Context, page: &mut Page, from: Tree, digits: &[Turn], step: usize) {
    let strokes = strokes(from, digits);
    let mut written = vec![None; strokes.iter().filter(|stroke| stroke.writes.is_some()).count()];
    strokes[..step].iter().filter_map(|stroke| stroke.writes).for_each(|(place, turn)| written[place] = Some(turn));
    let last = step.checked_sub(1).map(|index| &strokes[index]);
    let (read, wrote) = (last.and_then(|stroke| stroke.reads), last.and_then(|stroke| stroke.writes));
    let spell = |turn| context.alphabet.spell(turn);
    let tape = |digits: &[Option<Turn>], at: Option<usize>| {
        let start = at.unwrap_or(0).saturating_sub(WINDOW / 2).min(digits.len().saturating_sub(WINDOW));
        let cell = |(place, digit): (usize, &Option<Turn>)| {
            if at == Some(place) {
                format!("«h:{}»", digit.map_or("", spell))
            } else {
                digit.map_or("_", spell).to_owned()
            }
        };
        let cells: Vec<String> = digits.iter().enumerate().skip(start).take(WINDOW).map(cell).collect();
        format!(
            "{}{}{}",
            if start > 0 { "… " } else { "" },
            cells.join(" "),
            if start + WINDOW < digits.len() { " …" } else { "" }
        )
    };
    let source: Vec<_> = digits.iter().copied().map(Some).collect();
    let rows = [(from, tape(&source, read)), (next_in_loop(from), tape(&written, wrote.map(|(place, _)| place)))];
    rows.into_iter().for_each(|(tree, tape)| page.table(&tree.name().to_string(), &[tape]));
    page.report(&match (read, wrote) {
        (Some(at), Some((place, turn))) => {
            let reason = match (from, turn == digits[at]) {
                (Tree::SternBrocot, _) if at == 0 => "It is the first, so it flips",
                (Tree::SternBrocot, false) => "It follows a right turn, so it flips",
                (Tree::SternBrocot, true) => "It follows a left turn, so it stays",
                (Tree::S, _) if turn == Turn::Right => "From here to the end, the number of right turns is odd",
                (Tree::S, _) => "From here to the end, the number of right turns is even",
                _ => "It moves to the other end",
            };
            format!(
                "Digit {} is {}. {reason}: write {} in place {}.",
                at + 1,
                spell(digits[at]),
                spell(turn),
                place + 1
            )
        }
        (Some(_), None) => "The first digit only says that the fraction is below 1. Drop it.".to_owned(),
        (None, Some((_, turn))) => format!("Add {} at the end.", spell(turn)),
        (None, None) if digits.is_empty() && from != Tree::S => {
            "The path is empty, so there is nothing to rewrite.".to_owned()
        }
        (None, None) => "Press Play, or take one step at a time.".to_owned(),
    });
    // Mark the vertex that the digit just read leads to.
    if let Some(depth) = read
        .map(|at| at + 1 + usize::from(from.has_stem()))
        .filter(|_| !(from == Tree::Sc && context.fraction.is_above_one()))
    {
        page.pin(from, &context.subject(from).vertex_at(&big(depth)), &big(depth));
    }
}

fn closed_forms(context: &Context, page: &mut Page) {
    let is_short = |path: &&Path| small(&path.length()).is_some_and(|length| length <= MAX_NUMBERED_DEPTH);
    page.heading("Stern–Brocot → SC, as a formula");
    page.say("Put a 1 in front of both paths. Each run of $k$ ones with $s$ digits after it is worth $2^s (2^k − 1)$ in the first. The second is half the sum of all the $2^s (2^k + 1)$, rounded down.");
    let subject = context.subject(Tree::SternBrocot);
    let Some(path) = subject.place.path().filter(is_short) else {
        return page.say("Past depth 4,096 the numbers in this formula, and in the one for S → Calkin–Wilf, are too long to write out.");
    };
    let (runs, position) = stern_brocot_to_sc(path);
    let sum = joined(runs.len(), " + ", &|index| format!("2^{} (2^{} + 1)", runs[index].0, runs[index].1));
    page.formula(&format!("⌊ 1/2 [ {sum} ] ⌋ − 2^{} + 1 = {}", n(&path.length()), write::number(&position, 22)));
    page.say(&format!(
        "Taking off the leading 1 and adding 1 gives the position. So {} of Stern–Brocot is *{}* of the SC-tree.",
        subject.address(),
        context.subject(Tree::Sc).address()
    ));

    page.heading("S → Calkin–Wilf, as a formula");
    page.say("Write the position less 1 as a sum of powers $2^r$. Double each, and alternate the signs. If their number is odd, start with $2^M$, where $M$ is the level. Add 1.");
    let subject = context.subject(Tree::S);
    let (Some(path), Some(own)) = (subject.place.path(), subject.place.position()) else {
        return page.say("It does not apply to 1/1.");
    };
    let ToCalkinWilf { exponents, alternating: powers, position } = s_to_calkin_wilf(path);
    let or_zero = |sum: String| if sum.is_empty() { "0".to_owned() } else { sum };
    page.formula(&format!(
        "N_s − 1 = {} − 1 = {}",
        n(&own),
        or_zero(joined(exponents.len(), " + ", &|index| format!("2^{}", exponents[index])))
    ));
    page.formula(&format!("N_c = 1 + {} = {}", or_zero(alternating(&powers)), write::number(&position, 22)));
    page.say(&format!(
        "That is the position of {} in level {} of Calkin–Wilf.",
        f(subject.fraction.pair()),
        subject.level()
    ));
}
