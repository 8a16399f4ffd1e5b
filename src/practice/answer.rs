//! Reading an answer. What cannot be read is not wrong, and costs nothing.

use super::question::{Given, path_of, spelled};
use super::round::{Response, Verdict};
use super::{Kind, Question};
use crate::notation::read::{is_path, read_if_quick, read_turns, read_whole};
use crate::notation::write::Alphabet;
use crate::number::{Fraction, Pair, Real, big};
use crate::refusal::Refusal;
use crate::tree::{Path, Place, Turn, Walker};
use crate::words::{Text, msg};
use num_bigint::BigUint;

/// No right answer comes near these, and what is within them is quick to mark and to draw.
const MOST_CHARACTERS: usize = 200;
const MOST_BITS: u64 = 64;
const MOST_STEPS: usize = 60;
/// What may stand between two parts of an answer, the surest first.
const SEPARATORS: [&str; 10] = [";", "；", ", ", "，", " and ", " y ", "和", ",", "、", " "];
const LEVEL_WORDS: [&str; 3] = ["level", "nivel", "层"];
const POSITION_WORDS: [&str; 3] = ["pos", "位", "个"];

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Fraction(Pair),
    /// The left child and the right.
    Children([Pair; 2]),
    Path(Path),
    /// A level and a position.
    Place([BigUint; 2]),
}

type Reading<T> = Result<T, Response>;

fn unreadable(text: Text) -> Response {
    Response { verdict: Some(Verdict::Unreadable), text, shown: Vec::new() }
}

fn refused(refusal: Refusal) -> Response {
    unreadable(refusal.message().clone())
}

impl Answer {
    /// What a question of this kind would want, if it were about this vertex.
    pub fn about(kind: Kind, place: &Place, fraction: &Fraction) -> Self {
        match kind {
            Kind::Vertex | Kind::Between => Self::Fraction(fraction.pair().clone()),
            Kind::Children => {
                Self::Children(Turn::BOTH.map(|turn| Walker::at(place.tree(), fraction).child(turn).value()))
            }
            Kind::Path | Kind::Link | Kind::Reach => Self::Path(path_of(place).clone()),
            Kind::Position => Self::Place([place.level(), place.position().unwrap_or_default()]),
        }
    }

    pub fn typed(&self, alphabet: Alphabet) -> String {
        match self {
            Self::Fraction(pair) => pair.to_string(),
            Self::Children([left, right]) => format!("{left}, {right}"),
            Self::Path(path) => spelled(path, alphabet),
            Self::Place([level, position]) => format!("{level}, {position}"),
        }
    }

    pub fn read(question: &Question, text: &str) -> Reading<Self> {
        let text = text.trim();
        if text.is_empty() {
            return Err(unreadable(msg!(answer_is_empty)));
        }
        if text.chars().count() > MOST_CHARACTERS {
            return Err(unreadable(msg!(answer_too_large)));
        }
        match question.kind {
            Kind::Vertex | Kind::Between => fraction(question, text).map(Self::Fraction),
            Kind::Children => two(text, &|part| fraction(question, part), msg!(answer_needs_two)).map(Self::Children),
            Kind::Position => place(text).map(Self::Place),
            Kind::Path | Kind::Link | Kind::Reach => path(question, text).map(Self::Path),
        }
    }
}

fn fraction(question: &Question, text: &str) -> Reading<Pair> {
    if is_path(text) {
        return Err(unreadable(msg!(answer_is_a_path)));
    }
    let reading = read_if_quick(text).ok_or_else(|| unreadable(msg!(answer_too_large)))?.map_err(refused)?;
    let Real::Rational(fraction) = reading.number else { return Err(unreadable(msg!(answer_is_no_fraction))) };
    let is_given = match &question.given {
        Given::Ends(ends) => ends.contains(&fraction) || ends.iter().all(|end| text.contains(&end.to_string())),
        Given::Fraction => question.fraction == fraction,
        // The digits of a path also spell a whole number.
        Given::Path(source) => text == spelled(path_of(source), Alphabet::Digits) && fraction != question.fraction,
        Given::Position => false,
    };
    match fraction.pair() {
        pair if pair.bits() > MOST_BITS => Err(unreadable(msg!(answer_too_large))),
        _ if is_given => Err(unreadable(msg!(answer_is_the_question))),
        pair if is_unreduced(text, pair) => {
            Err(Response { verdict: Some(Verdict::Unreduced), ..unreadable(msg!(answer_unreduced)) })
        }
        pair => Ok(pair.clone()),
    }
}

/// Whether the text's only two numbers are a larger top and bottom of this value, in either order as in Chinese.
fn is_unreduced(text: &str, value: &Pair) -> bool {
    let numbers = text.split(|symbol: char| !symbol.is_numeric()).filter_map(|digits| read_whole(digits).ok());
    let [p, q] = &numbers.collect::<Vec<_>>()[..] else { return false };
    [Pair::new(p, q), Pair::new(q, p)].iter().any(|typed| typed.p > value.p && typed.compare(value).is_eq())
}

fn whole(text: &str) -> Reading<BigUint> {
    // A power could take long to work out.
    read_if_quick(text).ok_or_else(|| unreadable(msg!(answer_too_large)))?.ok();
    let number = read_whole(text).map_err(refused)?;
    if number.bits() > MOST_BITS { Err(unreadable(msg!(answer_too_large))) } else { Ok(number) }
}

/// The level comes first, unless the words say otherwise.
fn place(text: &str) -> Reading<[BigUint; 2]> {
    let [first, second] = two(&without_words(text), &whole, msg!(answer_needs_place))?;
    let text = text.to_lowercase();
    let [level, position] = [LEVEL_WORDS, POSITION_WORDS].map(|words| words.iter().find_map(|word| text.find(word)));
    Ok(if level.zip(position).is_some_and(|(level, position)| position < level) {
        [second, first]
    } else {
        [first, second]
    })
}

/// So that "level 4, position 6" reads as "4, 6", in any language.
fn without_words(text: &str) -> String {
    let is_kept = |symbol: char| !symbol.is_alphabetic() && !"():=.".contains(symbol);
    text.chars().map(|symbol| if is_kept(symbol) { symbol } else { ' ' }).collect()
}

/// The first way to split the text into two parts that can be read. A part's own fault is worth telling.
fn two<T>(text: &str, read: &dyn Fn(&str) -> Reading<T>, otherwise: Text) -> Reading<[T; 2]> {
    let text = text.trim();
    let mut first_fault = None;
    for (start, separator) in SEPARATORS.into_iter().flat_map(|separator| text.match_indices(separator)) {
        match (read(text[..start].trim()), read(text[start + separator.len()..].trim())) {
            (Ok(first), Ok(second)) => return Ok([first, second]),
            (Err(fault), _) | (_, Err(fault)) => drop(first_fault.get_or_insert(fault)),
        }
    }
    Err(first_fault.unwrap_or_else(|| unreadable(otherwise)))
}

fn path(question: &Question, text: &str) -> Reading<Path> {
    let (tree, path) = read_turns(text, question.tree()).map_err(refused)?;
    match &question.given {
        Given::Path(source) if source.path() == Some(&path) => Err(unreadable(msg!(answer_is_the_question))),
        _ if tree != question.tree() => Err(unreadable(msg!(answer_in_other_tree, tree = question.tree().name()))),
        _ if path.length() > big(MOST_STEPS) => Err(unreadable(msg!(answer_too_large))),
        _ if path.runs().is_empty() => Err(unreadable(msg!(answer_is_empty))),
        _ => Ok(path),
    }
}
