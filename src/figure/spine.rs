//! The spine: the paths below the crown. Each grows from the crown's own vertex.
//!
//! One path zigzags as near to that vertex as it can. Several get a lane each, in their order in the tree.

use super::rows::Rows;
use super::{Cast, Edge, Role, Scene, Subject, Vertex, captions, crown, digits_within};
use crate::notation::write::Alphabet;
use crate::number::big;
use crate::tree::{Path, Turn, Walker};
use num_bigint::BigUint;
use std::ops::Range;

const GAP: i32 = 6;
const WIDEST_SWING: i32 = 44;
/// Beside other paths, a turn goes this far, while it stays this near to the middle of its lane.
const STEP_IN_LANE: i32 = 12;
const MOST_SWING_IN_LANE: i32 = 30;
/// An edge that goes further sideways bends, so as to pass under the labels of the row above.
const WIDEST_STRAIGHT: i32 = 64;
/// A label may be this wide even where three would not fit side by side. It holds seven digits.
const USEFUL_LABEL: i32 = 66;
const MOST_LABEL_DIGITS: usize = 24;

/// The part of a path between two rows.
struct Leg {
    span: Range<BigUint>,
    turns: Path,
    /// `None` if it turns both ways, or is the S-tree's stem.
    turn: Option<Turn>,
    y: i32,
}

/// A path that no other continues, and the stretch of the width that is its own.
struct Lane<'a> {
    subject: &'a Subject,
    across: Range<i32>,
}

pub struct Spine<'a> {
    cast: &'a Cast<'a>,
    rows: &'a Rows,
    /// From left to right.
    lanes: Vec<Lane<'a>>,
    /// The room for a label, in digits.
    digits: usize,
    alphabet: Alphabet,
}

fn middle(across: &Range<i32>) -> i32 {
    (across.start + across.end) / 2
}

impl<'a> Spine<'a> {
    pub fn new(cast: &'a Cast, rows: &'a Rows, gutter: i32, alphabet: Alphabet) -> Self {
        let bears_children =
            |subject: &Subject| rows.has_children && cast.lit.is_some_and(|lit| std::ptr::eq(lit, subject));
        let is_below =
            |subject: &&Subject| subject.place.depth() + u32::from(bears_children(subject)) > big(rows.crown_depth());
        let ends = ends_in_order(cast.subjects().filter(is_below));
        let shares = |subject: &Subject| 1 + i32::from(bears_children(subject));
        let room = rows.size.width - gutter;
        let share = room / ends.iter().map(|end| shares(end)).sum::<i32>().max(1);
        let mut start = gutter;
        let lane = |subject: &'a Subject| {
            start += share * shares(subject);
            Lane { subject, across: start - share * shares(subject)..start }
        };
        // Labels are as long as lets two children stand side by side, and where there is room, three labels.
        let label =
            if ends.len() > 1 { share - GAP } else { (room / 3 - 2 * GAP).max((room / 2 - 3 * GAP).min(USEFUL_LABEL)) };
        let digits = digits_within(label).min(MOST_LABEL_DIGITS);
        Self { cast, rows, lanes: ends.into_iter().map(lane).collect(), digits, alphabet }
    }

    pub fn draw(&self, scene: &mut Scene) {
        // For each lane so far, its vertex in the crown's last row and in each row below.
        let mut drawn: Vec<Vec<usize>> = Vec::new();
        for (index, lane) in self.lanes.iter().enumerate() {
            let shared = index.checked_sub(1).map(|left| self.lanes[left].subject.shared_depth(lane.subject));
            let shared_rows = self.rows.spine.iter().take_while(|(depth, _)| Some(depth) <= shared.as_ref()).count();
            let start = match drawn.last() {
                Some(left) if shared_rows > 0 => left[..=shared_rows].to_vec(),
                _ => crown::vertices_on(lane.subject, self.rows.crown_depth()).split_off(self.rows.crown_depth()),
            };
            drawn.push(self.draw_lane(scene, lane, start));
        }
    }

    /// Goes on from the `vertices` that the lane shares with the one before it, and returns them all.
    fn draw_lane(&self, scene: &mut Scene, lane: &Lane, mut vertices: Vec<usize>) -> Vec<usize> {
        let legs = self.legs(lane.subject);
        let walkers = walkers(lane.subject, self.rows.crown_depth(), &legs);
        let label = |walker: &Walker, role| Vertex::new(walker.value(), role, self.digits);
        let head_x = scene.vertices[vertices[0]].x;
        let zigzag = (self.lanes.len() == 1).then(|| {
            let half_label = Turn::BOTH.map(|turn| label(&lane.subject.walker.child(turn), Role::Plain).half_width());
            Zigzag::new(&legs, head_x, &lane.across, half_label[0].max(half_label[1]))
        });
        let lit_depth = self.cast.lit_depth(lane.subject);
        let first_new = vertices.len() - 1;
        for (index, leg) in legs.iter().enumerate().skip(first_new) {
            let vertex = label(&walkers[index + 1], self.cast.role(&leg.span.end, lit_depth.as_ref()));
            let across = self.room_at(lane, &leg.span.end);
            let x = match &zigzag {
                Some(zigzag) => zigzag.columns[index + 1],
                None => {
                    let swing =
                        ((across.end - across.start) / 2 - vertex.half_width() - 1).clamp(0, MOST_SWING_IN_LANE);
                    let onwards = scene.vertices[vertices[index]].x + STEP_IN_LANE * leg.turn.map_or(0, Turn::sign);
                    onwards.clamp(middle(&across) - swing, middle(&across) + swing)
                }
            };
            let (edge, is_lit) = (scene.edges.len(), vertex.role != Role::OnTrail);
            vertices.push(scene.add_child(vertices[index], leg.turn, vertex.at(x, leg.y)));
            scene.trace(edge, leg.span.clone(), is_lit);
            scene.edges[edge].bends |= (x - scene.vertices[vertices[index]].x).abs() > WIDEST_STRAIGHT;
            match leg.turn.zip(zigzag.as_ref()) {
                _ if leg.turns.length() != BigUint::ONE => {
                    captions::caption_fold(scene, edge, &leg.turns, self.alphabet, &across);
                }
                Some((turn, zigzag)) => {
                    let sibling = label(&walkers[index].child(turn.other()), Role::Plain);
                    add_sibling(scene, edge, sibling, zigzag.swing, &across);
                }
                None => {}
            }
        }
        if let Some((_, y)) = self.rows.spine.get(legs.len()).filter(|_| self.rows.has_children)
            && scene.vertices[vertices[legs.len()]].role == Role::Selected
        {
            let children = Turn::BOTH.map(|turn| label(&lane.subject.walker.child(turn), Role::Plain).at(0, *y));
            add_children(scene, vertices[legs.len()], children, &lane.across);
        }
        vertices
    }

    fn legs(&self, subject: &Subject) -> Vec<Leg> {
        let mut above = big(self.rows.crown_depth());
        let (_, mut rest) = subject.route.split(&above);
        let leg = |(depth, y): &(BigUint, i32)| {
            let turns;
            (turns, rest) = rest.split(&(depth - &above));
            let is_stem = subject.tree().has_stem() && above == BigUint::ZERO;
            let turn = turns.first().filter(|_| turns.runs().len() == 1 && !is_stem);
            Leg { span: std::mem::replace(&mut above, depth.clone())..depth.clone(), turns, turn, y: *y }
        };
        self.rows.spine.iter().take_while(|(depth, _)| depth <= subject.place.depth()).map(leg).collect()
    }

    /// The lanes of all the paths that pass through this one's vertex at `depth`.
    fn room_at(&self, lane: &Lane, depth: &BigUint) -> Range<i32> {
        let sharing = self.lanes.iter().filter(|other| other.subject.shared_depth(lane.subject) >= *depth);
        sharing.fold(lane.across.clone(), |all, other| all.start.min(other.across.start)..all.end.max(other.across.end))
    }
}

/// The subjects that have no other below them, from left to right.
fn ends_in_order<'a>(subjects: impl Iterator<Item = &'a Subject>) -> Vec<&'a Subject> {
    let mut ends: Vec<&Subject> = Vec::new();
    for subject in subjects {
        let is_above = |upper: &Subject, lower: &Subject| upper.shared_depth(lower) == *upper.place.depth();
        ends.retain(|end| !is_above(end, subject));
        if !ends.iter().any(|end| is_above(subject, end)) {
            let goes_left = |end: &&&Subject| end.route.split(&end.shared_depth(subject)).1.first() == Some(Turn::Left);
            ends.insert(ends.iter().take_while(goes_left).count(), subject);
        }
    }
    ends
}

/// The vertex at the top of each leg, and the last. They are reached from both ends, so the longest leg is never walked.
fn walkers(subject: &Subject, crown_depth: usize, legs: &[Leg]) -> Vec<Walker> {
    let longest = (0..legs.len()).max_by_key(|&index| legs[index].turns.runs().len()).unwrap_or(0);
    let mut from_top =
        vec![Walker::root(subject.tree()).down(&subject.route.first_turns(crown_depth).into_iter().collect())];
    let mut from_bottom = vec![subject.walker.clone()];
    for (index, leg) in legs[..longest].iter().enumerate() {
        from_top.push(from_top[index].down(&leg.turns));
    }
    for (index, leg) in legs.iter().skip(longest + 1).rev().enumerate() {
        from_bottom.push(from_bottom[index].up(&leg.turns));
    }
    from_top.extend(from_bottom.into_iter().rev());
    from_top
}

/// A lone path, narrowed until it fits, in which a left turn goes left.
struct Zigzag {
    /// Where it would like to start, and where each leg ends.
    columns: Vec<i32>,
    swing: i32,
}

impl Zigzag {
    fn new(legs: &[Leg], head_x: i32, across: &Range<i32>, half_label: i32) -> Self {
        let mut offsets = vec![0];
        for (index, leg) in legs.iter().enumerate() {
            offsets.push(offsets[index] + leg.turn.map_or(0, Turn::sign));
        }
        let (least, most) = offsets.iter().fold((0, 0), |(least, most), &offset| (offset.min(least), offset.max(most)));
        // The margin leaves room for a sibling, and for the selection's children.
        let margin = (2 * (half_label + GAP)).min((across.end - across.start) / 2);
        let (left, right) = (across.start + margin, across.end - margin);
        let swing = ((right - left) / (most - least).max(1)).min(WIDEST_SWING);
        let start = head_x.min(right - most * swing).max(left - least * swing);
        Self { columns: offsets.iter().map(|offset| start + offset * swing).collect(), swing }
    }
}

/// The child that the path passes by on this edge, if there is room for it.
fn add_sibling(scene: &mut Scene, edge: usize, sibling: Vertex, swing: i32, across: &Range<i32>) {
    let Edge { from, to, turn: Some(turn), bends, .. } = scene.edges[edge] else { return };
    let taken = &scene.vertices[to];
    let x = taken.x - turn.sign() * (2 * swing).max(taken.half_width() + sibling.half_width() + GAP);
    let x = x.min(across.end - sibling.half_width() - 1).max(across.start + sibling.half_width() + 1);
    let sibling = sibling.at(x, taken.y);
    if scene.has_room_for(sibling.area()) {
        let edge = scene.edges.len();
        scene.add_child(from, Some(turn.other()), sibling);
        scene.edges[edge].bends |= bends || (x - scene.vertices[from].x).abs() > WIDEST_STRAIGHT;
    }
}

fn add_children(scene: &mut Scene, parent: usize, children: [Vertex; 2], across: &Range<i32>) {
    let x = scene.vertices[parent].x;
    if scene.tree.has_stem() && parent == 0 {
        let [only, _] = children;
        scene.add_child(parent, None, Vertex { x, ..only });
        return;
    }
    let half_label = children[0].half_width().max(children[1].half_width());
    let edge_room = (x - across.start).min(across.end - x) - half_label - 1;
    let reach = (half_label + GAP / 3).max(edge_room.min(half_label + 2 * GAP));
    let centre = x.min(across.end - reach - half_label - 1).max(across.start + reach + half_label + 1);
    for (turn, child) in Turn::BOTH.into_iter().zip(children) {
        scene.add_child(parent, Some(turn), Vertex { x: centre + turn.sign() * reach, ..child });
    }
}
