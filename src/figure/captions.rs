//! What is written on a path's edges: a step's digit, and what a fold holds.

use super::{Area, Caption, Edge, EdgeKind, SHORT_LABEL, Scene, digits_within, text_width};
use crate::notation::write::{self, Alphabet};
use crate::tree::{Path, Turn};
use crate::words::{Text, msg};
use std::ops::Range;

/// From a steep edge to the middle of its digit, and the most for any edge.
const DIGIT_DISTANCE: i32 = 8;
const MOST_DIGIT_DISTANCE: i32 = 70;
/// From the outer end of a bent edge.
const BENT_DIGIT_DISTANCE: i32 = 13;
/// A digit stands about this far above a shallow edge.
const DIGIT_CLEARANCE: i32 = 7;
const FOLD_DISTANCE: i32 = 10;
/// The room that a fold's caption needs beside its count, in digits.
const FOLD_WORDS: usize = 8;
const MOST_FOLD_DIGITS: usize = 18;
/// A fold with more runs, or with a longer spelling, only counts its steps.
const MOST_SPELLED_RUNS: usize = 5;
const WIDEST_SPELLING: i32 = 130;

/// Gives each step of a path its digit, on the outer side of its edge if there is room.
pub fn add_digits(scene: &mut Scene, alphabet: Alphabet) {
    for index in 0..scene.edges.len() {
        let edge = &scene.edges[index];
        let Some(turn) = edge.turn.filter(|_| edge.kind == EdgeKind::Step && edge.span.is_some()) else { continue };
        let digit = Caption::new(alphabet.spell(turn).into());
        let distance = outer_distance(scene, edge, &digit, turn);
        let shifts = [distance, DIGIT_DISTANCE, -distance, 0].map(|distance| turn.sign() * distance);
        let mut places = shifts.into_iter().map(|shift| Caption { shift, ..digit.clone() });
        scene.edges[index].caption = places.find(|caption| scene.has_room_for(scene.caption_area(edge, caption)));
    }
}

/// How far from the middle of its edge a digit is clear of it.
fn outer_distance(scene: &Scene, edge: &Edge, digit: &Caption, turn: Turn) -> i32 {
    let (from, to) = (&scene.vertices[edge.from], &scene.vertices[edge.to]);
    if edge.bends {
        let middle = scene.caption_area(edge, digit).x;
        return [from.x, to.x].map(|x| (x - middle) * turn.sign()).into_iter().fold(0, i32::max) + BENT_DIGIT_DISTANCE;
    }
    (DIGIT_DISTANCE + DIGIT_CLEARANCE * (to.x - from.x).abs() / (to.y - from.y).max(1)).min(MOST_DIGIT_DISTANCE)
}

/// Says what a fold holds, as fully as its stretch of the width allows.
pub fn caption_fold(scene: &mut Scene, index: usize, turns: &Path, alphabet: Alphabet, across: &Range<i32>) {
    let edge = &scene.edges[index];
    for text in wordings(turns, alphabet, across.end - across.start) {
        let caption = Caption::new(scene.words.say(&text));
        let area = scene.caption_area(edge, &caption);
        let middles = across.start + area.half_width..across.end - area.half_width;
        // Beside the edge if there is room, so that its dashes show; else on it.
        let beside = edge.turn.map_or(1, Turn::sign) * (area.half_width + FOLD_DISTANCE);
        let places = [area.x + beside, area.x - beside, area.x.min(middles.end - 1).max(middles.start)];
        if let Some(x) = places.into_iter().find(|&x| middles.contains(&x) && scene.has_room_for(Area { x, ..area })) {
            scene.edges[index].caption = Some(Caption { shift: x - area.x, ..caption });
            return;
        }
    }
}

/// The fullest first.
fn wordings(turns: &Path, alphabet: Alphabet, width: i32) -> Vec<Text> {
    let digits = digits_within(width).saturating_sub(FOLD_WORDS).clamp(SHORT_LABEL, MOST_FOLD_DIGITS);
    let count = write::number(&turns.length(), digits);
    let runs =
        turns.runs().iter().take(MOST_SPELLED_RUNS).map(|run| write::run(run.turn, &run.count, alphabet, digits));
    let spelled = runs.collect::<Vec<_>>().join(" ");
    let is_short = turns.runs().len() <= MOST_SPELLED_RUNS && text_width(&spelled) <= WIDEST_SPELLING;
    let mut wordings = match turns.runs() {
        [run] if run.turn == Turn::Left => vec![msg!(fold_left, count), spelled.into()],
        [_] => vec![msg!(fold_right, count), spelled.into()],
        _ if is_short => vec![spelled.into(), msg!(fold_of_steps, count)],
        _ => vec![msg!(fold_of_steps, count)],
    };
    wordings.push("…".into());
    wordings
}
