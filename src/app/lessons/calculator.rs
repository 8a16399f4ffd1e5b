use super::page::{Action, Block, f, n, offer};
use super::{Context, Lesson, Page};
use crate::notation::write;
use crate::number::{Fraction, Pair, big};
use crate::topics::calculator::{Key, Presses, solution, square_to_reach};
use crate::topics::display::Display;
use crate::topics::free_play::{Screen, as_pair, play, root_of};
use crate::tree::Tree;
use num_bigint::BigUint;

pub const LESSON: Lesson = Lesson {
    title: "The broken calculator",
    summary: "Reach any fraction with only sin, cos, tan and their inverses.",
    trees: &[Tree::S],
    selects: |_| None,
    write,
};

/// A run of keys that repeats more often than this is pressed in one step.
const MOST_REPEATS: usize = 4;
const MOST_GROUPS: usize = 200;

fn write(context: &Context, page: &mut Page) {
    let goal = f(context.fraction.pair());
    page.say(&format!("This calculator shows 0, and only six keys work. Can you make it show *{goal}*? The puzzle is from the USA Mathematical Olympiad of 1995."));
    page.choices(&["Try it yourself", "Watch the solution"], context.progress.choice);
    let square = square_to_reach(context.fraction).ok();
    page.square = square.clone();
    match (context.progress.choice, &square) {
        (0, _) => try_it(context, page),
        (_, Some(square)) => watch(context, page, &solution(context.fraction, square)),
        (_, None) => {
            page.report("The solution follows the path to this fraction's square, which has more than 100,000 digits.")
        }
    }
    page.heading("Why it can be done");
    page.say("In a right triangle with the legs $√m$ and $√n$, the long side is $√(m+n)$. So from $√(m/n)$:");
    page.table(
        "Keys|Display",
        &["atan, sin|$√(m/(m+n))$", "atan, cos|$√(n/(m+n))$", "atan, sin, acos, tan|$√(n/m)$"].map(str::to_owned),
    );
    let square = square.map_or("its square".to_owned(), |square| f(square.pair()));
    let ending = if context.fraction.is_above_one() { ", and turn the result upside down" } else { "" };
    page.say(&format!("Under the root, the first two are the S-tree's steps left and right. Press cos for 1, then follow the path from 1/1 to {square}{ending}."));
}

fn show(page: &mut Page, screen: &Screen) -> String {
    let root = |pair: &Pair| if pair.q == big(1) { format!("√{}", n(&pair.p)) } else { format!("√({})", f(pair)) };
    let (exact, spoken) = match screen {
        Screen::Exact(Display::Root(pair) | Display::Angle(pair)) if pair.p == BigUint::ZERO => {
            ("0".to_owned(), "0".to_owned())
        }
        Screen::Exact(Display::Root(pair)) => (root(pair), format!("the square root of {}", f(pair))),
        Screen::Exact(Display::Angle(pair)) if pair.q == BigUint::ZERO => {
            ("π/2".to_owned(), "a right angle".to_owned())
        }
        Screen::Exact(Display::Angle(pair)) => (format!("'atan' {}", root(pair)), "an angle".to_owned()),
        Screen::Rough(_) => (String::new(), "a number with no simple exact form".to_owned()),
        Screen::Error => ("'Error'".to_owned(), "an error: that key has no value there".to_owned()),
    };
    page.html("formula screen", super::markup::html(&format!("${exact}$ {}", decimal(screen).unwrap_or_default())));
    if let Screen::Exact(Display::Root(pair) | Display::Angle(pair)) = screen {
        page.mark(Tree::S, pair);
    }
    spoken
}

fn decimal(screen: &Screen) -> Option<String> {
    let (value, is_negative) = match screen {
        Screen::Exact(Display::Root(pair) | Display::Angle(pair)) if pair.p == BigUint::ZERO => return None,
        Screen::Exact(Display::Root(pair)) => match root_of(pair) {
            (root, true) => {
                return Some(write::decimal(Fraction::from_pair(&root).ok()?.pair()));
            }
            (root, false) => (root, false),
        },
        _ => as_pair(screen.rough_value()?),
    };
    let is_tiny = value.p.bits() < 30 && !matches!(screen, Screen::Exact(Display::Root(_)));
    Some(if is_tiny {
        "≈ 0".to_owned()
    } else {
        format!("≈ {}{}", if is_negative { "−" } else { "" }, write::rounded(&value, 7))
    })
}

fn keypad(page: &mut Page, action: &dyn Fn(Key) -> Action, lit: &[Key]) {
    let key = |key: Key| super::page::Offer {
        pressed: (!lit.is_empty()).then(|| lit.contains(&key)),
        ..offer(key.name(), action(key))
    };
    page.blocks.push(Block::Offers("keypad", Key::ALL.into_iter().map(key).collect()));
}

fn try_it(context: &Context, page: &mut Page) {
    let keys = &context.progress.keys;
    let screen = play(keys);
    let spoken = show(page, &screen);
    keypad(page, &|key| Action::Press([&keys[..], &[key]].concat()), &[]);
    page.offers(vec![
        offer("Undo", Action::Press(keys[..keys.len().saturating_sub(1)].to_vec())),
        offer("Clear", Action::Press(Vec::new())),
    ]);
    let Pair { p, q } = context.fraction.pair();
    page.report(&match screen == Screen::Exact(Display::Root(Pair { p: p * p, q: q * q })) {
        true => format!("*You reached {}.* Keys pressed: {}.", f(context.fraction.pair()), keys.len()),
        false => format!("The display shows {spoken}. Keys pressed: {}.", keys.len()),
    });
}

fn written(Presses { keys, times }: &Presses) -> String {
    let names = keys.iter().map(|key| key.name()).collect::<Vec<_>>().join(" ");
    if *times == big(1) { names } else { format!("({names}) × {}", n(times)) }
}

fn watch(context: &Context, page: &mut Page, groups: &[Presses]) {
    let steps: Vec<Presses> = groups.iter().take(MOST_GROUPS).flat_map(|group| one_by_one(group)).collect();
    let step = page.stepper(steps.len());
    let display = steps[..step].iter().try_fold(Display::zero(), |display, presses| display.after(presses));
    let spoken = show(page, &display.map_or(Screen::Error, Screen::Exact));
    let last = step.checked_sub(1).map(|index| &steps[index]);
    // A key pressed here carries on by hand from the keys pressed so far, where those are few.
    let so_far: Option<Vec<Key>> =
        steps[..step].iter().map(|presses| (presses.times == big(1)).then(|| presses.keys[0])).collect();
    keypad(
        page,
        &|key| Action::Press([so_far.as_deref().unwrap_or_default(), &[key]].concat()),
        last.map_or(&[], |presses| presses.keys),
    );
    let is_done = step == steps.len() && groups.len() <= MOST_GROUPS;
    let pressed = last.map_or(String::new(), |presses| format!("Press *{}*. ", written(presses)));
    page.report(&format!(
        "{pressed}The display shows {spoken}{}.",
        if is_done { format!(". That is the goal, *{}*", f(context.fraction.pair())) } else { String::new() }
    ));

    // Every second key after the first is one step down the S-tree.
    let keys_pressed =
        steps[..step].iter().fold(BigUint::ZERO, |sum, presses| sum + &presses.times * &big(presses.keys.len()));
    page.pins.push((Tree::S, (keys_pressed.max(big(1)) - 1u32) >> 1u32));
    page.say(&format!(
        "All the keys: {}.",
        write::abridged(groups.len(), 12, &|index| written(&groups[index])).join(", ")
    ));
    if groups.len() > MOST_GROUPS {
        page.say(&format!("The steps above show the first {MOST_GROUPS} of these {} groups.", groups.len()));
    }
}

/// Each single key of a group, unless it repeats too often.
fn one_by_one(group: &Presses) -> Vec<Presses> {
    match crate::number::small(&group.times).filter(|&times| times <= MOST_REPEATS) {
        Some(times) => {
            (0..times).flat_map(|_| group.keys.chunks(1)).map(|keys| Presses { keys, times: BigUint::ONE }).collect()
        }
        None => vec![group.clone()],
    }
}
