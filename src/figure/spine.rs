//! The spine: the path below the crown, recentred so that a left turn always goes left.

use super::{Area, Caption, EdgeKind, HALF_HEIGHT, ROW, Role, SHORT_LABEL, Scene, Subject, Vertex, digits_within};
use crate::notation::write::{self, Alphabet};
use crate::tree::{Path, Turn, Walker};
use crate::words::msg;
use num_bigint::BigUint;
use std::ops::Range;

/// A fold's caption is a button, and stands in the gap between two rows.
const FOLD_ROW: i32 = 2 * HALF_HEIGHT + 28;
const GAP: i32 = 6;
const WIDEST_SWING: i32 = 44;
/// A label may be this wide even where three would not fit side by side. It holds seven digits.
const USEFUL_LABEL: i32 = 66;
const MOST_LABEL_DIGITS: usize = 24;
/// Leaves room for 0/1 and 1/0, where the root heads the spine.
const LEAST_HALF_LABEL: i32 = 16;
/// The room that a fold's caption needs beside its count, in digits.
const FOLD_WORDS: usize = 8;
const MOST_FOLD_DIGITS: usize = 18;
/// A step's digit tries these distances from its edge, in turn.
const DIGIT_DISTANCES: [i32; 10] = [6, 9, 12, 15, 18, 21, 24, 27, 30, 33];

/// The part of the path between two stops.
pub struct Leg {
    span: Range<BigUint>,
    turns: Path,
}

impl Leg {
    fn is_step(&self) -> bool {
        &self.span.end - &self.span.start == BigUint::ONE
    }

    fn turn(&self, scene: &Scene) -> Option<Turn> {
        let is_stem = scene.tree.has_stem() && self.span.start == BigUint::ZERO;
        self.turns.first().filter(|_| self.turns.runs().len() == 1 && !is_stem)
    }
}

/// The least height of each leg, for a path from depth `start` with these stops.
pub fn heights(start: &BigUint, stops: &[BigUint]) -> Vec<i32> {
    let starts = [start].into_iter().chain(stops);
    starts.zip(stops).map(|(from, to)| if to - from == BigUint::ONE { ROW } else { FOLD_ROW }).collect()
}

pub fn legs(mut turns: Path, start: &BigUint, stops: &[BigUint]) -> Vec<Leg> {
    let leg = |(from, to): (&BigUint, &BigUint)| {
        let (taken, rest) = turns.split(&(to - from));
        turns = rest;
        Leg { span: from.clone()..to.clone(), turns: taken }
    };
    [start].into_iter().chain(stops).zip(stops).map(leg).collect()
}

/// The vertex at the top of each leg, and the selection. They are reached from
/// both ends, so that the longest leg is never walked.
fn walkers(head: Walker, subject: &Subject, legs: &[Leg]) -> Vec<Walker> {
    let longest = (0..legs.len()).max_by_key(|&index| legs[index].turns.runs().len()).unwrap_or(0);
    let mut from_top = vec![head];
    let mut from_bottom = vec![subject.walker.clone()];
    for (index, leg) in legs[..longest].iter().enumerate() {
        from_top.push(from_top[index].down(&leg.turns));
    }
    for (index, leg) in legs[longest + 1..].iter().rev().enumerate() {
        from_bottom.push(from_bottom[index].up(&leg.turns));
    }
    from_top.extend(from_bottom.into_iter().rev());
    from_top
}

/// Labels are as long as lets two children stand side by side, and where there is room, three labels.
fn label_digits(scene: &Scene) -> usize {
    let width = scene.size.width;
    let one_of_three = width / 3 - 2 * GAP;
    let one_of_two = width / 2 - 3 * GAP;
    digits_within(one_of_three.max(one_of_two.min(USEFUL_LABEL))).min(MOST_LABEL_DIGITS)
}

/// Draws the legs from the vertex `head`, which it moves sideways, with their lower ends at `rows`.
/// Returns the selected vertex.
pub fn draw(
    scene: &mut Scene,
    subject: &Subject,
    (head, walker): (usize, Walker),
    legs: &[Leg],
    rows: &[i32],
    alphabet: Alphabet,
) -> usize {
    let walkers = walkers(walker, subject, legs);
    let digits = label_digits(scene);
    let widest =
        Turn::BOTH.map(|turn| Vertex::new(subject.walker.child(turn).value(), Role::Plain, digits).half_width());
    let columns = columns(scene, legs, widest[0].max(widest[1]).max(LEAST_HALF_LABEL));
    scene.vertices[head].x = columns[0];
    let first_edge = scene.edges.len();
    let mut above = head;
    for (index, leg) in legs.iter().enumerate() {
        let role = if index + 1 == legs.len() { Role::Selected } else { Role::OnPath };
        let below =
            scene.add(Vertex::new(walkers[index + 1].value(), role, digits).at(columns[index + 1], rows[index]));
        let kind = if leg.is_step() { EdgeKind::Step } else { EdgeKind::Fold };
        scene.join(above, below, kind, leg.turn(scene), Some(leg.span.clone()));
        above = below;
    }
    for (index, leg) in legs.iter().enumerate() {
        match leg.turn(scene).filter(|_| leg.is_step()) {
            Some(turn) => add_sibling(scene, first_edge + index, walkers[index].child(turn.other()), turn.other()),
            None if leg.is_step() => {}
            None => caption_fold(scene, first_edge + index, leg, alphabet),
        }
    }
    for edge in first_edge..first_edge + legs.len() {
        caption_step(scene, edge, alphabet);
    }
    above
}

/// The x of the head and of each leg's end: a zigzag, narrowed until it fits, and centred.
fn columns(scene: &Scene, legs: &[Leg], half_label: i32) -> Vec<i32> {
    let mut offsets = vec![0];
    for (index, leg) in legs.iter().enumerate() {
        offsets.push(offsets[index] + leg.turn(scene).map_or(0, Turn::sign));
    }
    let (least, most) = offsets.iter().fold((0, 0), |(least, most), &offset| (offset.min(least), offset.max(most)));
    let room = (scene.size.width - 4 * half_label - 4 * GAP).max(0).min(WIDEST_SWING * (most - least));
    let place = |offset: &i32| scene.size.width / 2 + room * (2 * offset - least - most) / (2 * (most - least).max(1));
    offsets.iter().map(place).collect()
}

/// The child that the path passes by, if there is room for it.
fn add_sibling(scene: &mut Scene, edge: usize, sibling: Walker, turn: Turn) {
    let parent = scene.edges[edge].from;
    let parent_x = scene.vertices[parent].x;
    let taken = &scene.vertices[scene.edges[edge].to];
    let vertex = Vertex::new(sibling.value(), Role::Plain, label_digits(scene));
    let swing = (taken.x - parent_x).abs();
    let reach = swing.max(taken.half_width() + vertex.half_width() + GAP - swing);
    let vertex = vertex.at(parent_x + turn.sign() * reach, taken.y);
    if scene.has_room_for(vertex.area()) {
        scene.add_child(parent, Some(turn), vertex, None);
    }
}

fn caption_fold(scene: &mut Scene, edge: usize, leg: &Leg, alphabet: Alphabet) {
    let digits = digits_within(scene.size.width).saturating_sub(FOLD_WORDS).clamp(SHORT_LABEL, MOST_FOLD_DIGITS);
    let count = write::number(&(&leg.span.end - &leg.span.start), digits);
    let text = match leg.turn(scene) {
        Some(turn) => format!("{} × {count}", alphabet.spell(turn)).into(),
        None => msg!(fold_of_steps, count),
    };
    let mut caption = Caption::new(text);
    let area = scene.caption_area(&scene.edges[edge], &caption);
    // Beside the edge if there is room, so that its dashes show; else on it.
    let beside = leg.turn(scene).map_or(1, Turn::sign) * (area.half_width + 2 * GAP);
    let on_edge = area.x.min(scene.size.width - area.half_width - 1).max(area.half_width + 1) - area.x;
    caption.shift = [beside, -beside]
        .into_iter()
        .find(|shift| Area { x: area.x + shift, ..area }.is_within(scene.size))
        .unwrap_or(on_edge);
    scene.edges[edge].caption = Some(caption);
}

/// The step's digit, on the outer side of its edge, if there is room for it.
fn caption_step(scene: &mut Scene, index: usize, alphabet: Alphabet) {
    let edge = &scene.edges[index];
    let Some(turn) = edge.turn.filter(|_| edge.kind == EdgeKind::Step) else { return };
    let digit = Caption::new(alphabet.spell(turn).into());
    let beside = |distance: i32| Caption { shift: turn.sign() * (digit.width + distance), ..digit.clone() };
    let caption =
        DIGIT_DISTANCES.into_iter().map(beside).find(|caption| scene.has_room_for(scene.caption_area(edge, caption)));
    scene.edges[index].caption = caption;
}

/// Draws the selected vertex's children at height `y`, so that one can click on for ever.
pub fn draw_children(scene: &mut Scene, subject: &Subject, selected: usize, y: i32) {
    let x = scene.vertices[selected].x;
    let digits = label_digits(scene);
    let children = Turn::BOTH.map(|turn| Vertex::new(subject.walker.child(turn).value(), Role::Plain, digits));
    if scene.tree.has_stem() && subject.fraction.is_one() {
        let [only, _] = children;
        scene.add_child(selected, None, only.at(x, y), None);
        return;
    }
    let half_label = children[0].half_width().max(children[1].half_width());
    let edge_room = x.min(scene.size.width - x) - half_label - 1;
    let reach = (half_label + GAP / 2).max(edge_room.min(half_label + 2 * GAP));
    let centre = x.min(scene.size.width - reach - half_label - 1).max(reach + half_label + 1);
    for (turn, child) in Turn::BOTH.into_iter().zip(children) {
        scene.add_child(selected, Some(turn), child.at(centre + turn.sign() * reach, y), None);
    }
}
