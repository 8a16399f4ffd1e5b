//! The broken calculator, which reaches a fraction by walking the S-tree to its square.

use super::writing::{cells, fraction, number};
use super::{About, Block, Context, Effect, Lesson, Offer, Page};
use crate::figure::Subject;
use crate::notation::write;
use crate::number::{Fraction, Pair, big};
use crate::topics::calculator::{Key, Presses, solution, square_to_reach};
use crate::topics::display::Display;
use crate::topics::free_play::{Screen, as_pair, play, root_of};
use crate::tree::Tree;
use crate::words::{Text, msg};
use num_bigint::BigUint;
use std::sync::{Arc, Mutex, PoisonError};

pub const ABOUT: About = About {
    title: || msg!(calculator_title),
    summary: || msg!(calculator_summary),
    trees: &[Tree::S],
    start: || Arc::new(Calculator::default()),
};

/// A run of keys that repeats more often than this is pressed in one step.
const MOST_REPEATS: usize = 4;
const MOST_GROUPS: usize = 200;
const MOST_LISTED_GROUPS: usize = 12;
const DISPLAY_DIGITS: usize = 7;
/// A rough value with a shorter numerator is under 10⁻⁹, and may be rounding alone.
const NOISE_BITS: u64 = 30;

/// The S-tree's vertex that leads to a goal, unless it is too large.
type Square = Option<Arc<Subject>>;

#[derive(Clone, Default)]
struct Calculator {
    is_watching: bool,
    keys: Vec<Key>,
    /// The last goal and its square, which can take a second to expand.
    last_goal: Arc<Mutex<Option<(Fraction, Square)>>>,
}

impl Lesson for Calculator {
    fn write(&self, context: &Context, page: &mut Page) {
        page.say(msg!(calculator_puzzle, goal = context.written()));
        let mode = |label, is_watching| {
            Offer::new(label, Effect::turn_into(Self { is_watching, ..self.clone() }))
                .pressed(is_watching == self.is_watching)
        };
        page.offers(vec![mode(msg!(calculator_try), false), mode(msg!(calculator_watch), true)]);
        let square = self.square_of(context.fraction);
        match &square {
            _ if !self.is_watching => self.try_it(context, page),
            Some(square) => self.watch(context, page, &solution(context.fraction, &square.fraction)),
            None => page.report(msg!(calculator_square_too_large)),
        }
        explain(context, page, square);
    }
}

impl Calculator {
    fn square_of(&self, goal: &Fraction) -> Square {
        let mut last = self.last_goal.lock().unwrap_or_else(PoisonError::into_inner);
        last.take_if(|(known, _)| known != goal);
        let work_out = || square_to_reach(goal).ok().map(|square| Arc::new(Subject::new(Tree::S, &square)));
        last.get_or_insert_with(|| (goal.clone(), work_out())).1.clone()
    }

    fn by_hand(&self, keys: Vec<Key>) -> Effect {
        Effect::turn_into(Self { is_watching: false, keys, last_goal: self.last_goal.clone() })
    }

    /// The six keys, each of which carries on from `earlier`.
    fn keypad(&self, earlier: &[Key], lit: Option<&[Key]>) -> Block {
        let offer = |key: Key| Offer {
            is_pressed: lit.map(|lit| lit.contains(&key)),
            ..Offer::new(key.name(), self.by_hand([earlier, &[key]].concat()))
        };
        Block::Keypad(Key::ALL.into_iter().map(offer).collect())
    }

    fn try_it(&self, context: &Context, page: &mut Page) {
        let screen = play(&self.keys);
        let shown = show(page, &screen);
        let count = self.keys.len();
        page.add(self.keypad(&self.keys, None));
        page.offers(vec![
            Offer::new(msg!(calculator_undo), self.by_hand(self.keys[..count.saturating_sub(1)].to_vec())),
            Offer::new(msg!(calculator_clear), self.by_hand(Vec::new())),
        ]);
        let Pair { p, q } = context.fraction.pair();
        page.report(if screen == Screen::Exact(Display::Root(Pair { p: p * p, q: q * q })) {
            msg!(calculator_reached, goal = context.written(), count)
        } else {
            msg!(calculator_not_yet, shown, count)
        });
    }

    fn watch(&self, context: &Context, page: &mut Page, groups: &[Presses]) {
        let steps: Vec<Presses> = groups.iter().take(MOST_GROUPS).flat_map(one_by_one).collect();
        let done = &steps[..page.stepper(0..=steps.len())];
        let display = done.iter().try_fold(Display::zero(), |display, presses| display.after(presses));
        let shown = show(page, &display.map_or(Screen::Error, Screen::Exact));
        // A key pressed here carries on by hand from the keys pressed so far, where those are few.
        let singly: Option<Vec<Key>> =
            done.iter().map(|presses| (presses.times == big(1)).then(|| presses.keys[0])).collect();
        page.add(self.keypad(&singly.unwrap_or_default(), done.last().map(|presses| presses.keys)));
        let is_at_goal = done.len() == steps.len() && groups.len() <= MOST_GROUPS;
        page.report(match done.last().map(written) {
            None => msg!(calculator_at_start, shown),
            Some(keys) if is_at_goal => msg!(calculator_at_goal, keys, shown, goal = context.written()),
            Some(keys) => msg!(calculator_on_the_way, keys, shown),
        });

        // Every second key after the first is one step down the S-tree.
        let pressed = done.iter().fold(BigUint::ZERO, |sum, presses| sum + &presses.times * &big(presses.keys.len()));
        page.trees[Tree::S].pins.push((pressed.max(big(1)) - 1u32) >> 1u32);
        let keys = write::abridged(groups.len(), MOST_LISTED_GROUPS, &|index| written(&groups[index])).join(", ");
        page.say(msg!(calculator_all_keys, keys));
        if groups.len() > MOST_GROUPS {
            page.say(msg!(calculator_first_groups, shown = MOST_GROUPS, count = groups.len()));
        }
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

fn written(Presses { keys, times }: &Presses) -> String {
    let names = keys.iter().map(|key| key.name()).collect::<Vec<_>>().join(" ");
    if *times == big(1) { names } else { format!("({names}) × {}", number(times)) }
}

fn explain(context: &Context, page: &mut Page, square: Square) {
    page.heading(msg!(calculator_why_heading));
    page.say(msg!(calculator_triangle));
    let rows = vec![
        cells!["atan, sin", "$√(m/(m+n))$"],
        cells!["atan, cos", "$√(n/(m+n))$"],
        cells!["atan, sin, acos, tan", "$√(n/m)$"],
    ];
    page.table(vec![msg!(calculator_keys), msg!(calculator_display)], rows);
    let name =
        square.as_ref().map_or_else(|| msg!(calculator_its_square), |square| fraction(square.fraction.pair()).into());
    page.trees[Tree::S].stand_in = square.map(|square| (square, msg!(calculator_path, square = name.clone())));
    page.say(if context.fraction.is_above_one() {
        msg!(calculator_recipe_above_one, square = name)
    } else {
        msg!(calculator_recipe, square = name)
    });
}

/// Adds the display to the page, and returns what it shows, in words.
fn show(page: &mut Page, screen: &Screen) -> Text {
    let root = |pair: &Pair| {
        if pair.q == big(1) { format!("√{}", number(&pair.p)) } else { format!("√({})", fraction(pair)) }
    };
    let with_decimal = |exact: &str| Text::from(format!("${exact}$ {}", decimal(screen).unwrap_or_default()));
    let (display, spoken) = match screen {
        Screen::Exact(Display::Root(pair) | Display::Angle(pair)) if pair.p == BigUint::ZERO => {
            ("$0$".into(), "0".into())
        }
        Screen::Exact(Display::Root(pair)) => {
            (with_decimal(&root(pair)), msg!(calculator_shows_root, square = fraction(pair)))
        }
        Screen::Exact(Display::Angle(pair)) if pair.q == BigUint::ZERO => {
            (with_decimal("π/2"), msg!(calculator_shows_right_angle))
        }
        Screen::Exact(Display::Angle(pair)) => {
            (with_decimal(&format!("'atan' {}", root(pair))), msg!(calculator_shows_angle))
        }
        Screen::Rough(_) => (with_decimal(""), msg!(calculator_shows_inexact)),
        Screen::Error => (msg!(calculator_error), msg!(calculator_shows_error)),
    };
    page.add(Block::Screen(display));
    if let Screen::Exact(Display::Root(pair) | Display::Angle(pair)) = screen {
        page.mark(Tree::S, [pair]);
    }
    spoken
}

fn decimal(screen: &Screen) -> Option<String> {
    let rounded = |sign: &str, value: &Pair| format!("≈ {sign}{}", write::rounded(value, DISPLAY_DIGITS));
    if let Screen::Exact(Display::Root(pair)) = screen {
        let (root, is_exact) = root_of(pair);
        return Some(if is_exact {
            write::decimal(Fraction::from_pair(&root).ok()?.pair())
        } else {
            rounded("", &root)
        });
    }
    Some(match as_pair(screen.rough_value()?) {
        (value, _) if value.p.bits() < NOISE_BITS => "≈ 0".to_owned(),
        (value, is_negative) => rounded(if is_negative { "−" } else { "" }, &value),
    })
}
