//! What a camera sees. Only that is laid out.
//!
//! A row is drawn in full while its labels have room. Below that, only the paths go on.

use super::camera::{Anchor, Camera, GUTTER};
use super::{Area, Cast, HALF_HEIGHT, Role, RowNumber, SHORT_LABEL, Scene, Shape, Size, Vertex};
use super::{captions, digits_within, label_width};
use crate::notation::write::{self, Alphabet};
use crate::number::{Pair, big, leading::digit_count};
use crate::tree::{Turn, Walker};
use crate::words::{Words, msg};
use num_bigint::BigUint;

/// A long number is not shortened to fewer digits than this: its level waits for more room.
const LEAST_DIGITS: usize = 6;
/// More rows than any view has.
const MOST_ROWS: usize = 32;
/// A number of more bits has more than [`LEAST_DIGITS`] digits.
const SHORT_BITS: u64 = 20;
const MOST_DIGITS: usize = 18;
/// For a label in a row that holds only the paths.
const SPARSE_DIGITS: usize = 8;
const LEVEL_DIGITS: usize = 5;
const LABEL_GAP: i32 = 4;
/// A vertex that is this far out of view is still brought in.
const NEAR: i32 = 8;
/// However small its slot, a step is seen to go left or right.
const LEAST_SWING: f64 = 6.0;
/// How far 0/1 and 1/0 stand beside the root, and at most above it.
const PSEUDO_SPREAD: i32 = 90;
const PSEUDO_RISE: i32 = 56;
const GUTTER_HEADING_Y: i32 = 10;

/// The turns that remain of a path, and whether it is the selection's.
type Ahead<'a> = (&'a [Turn], bool);

/// A vertex that is about to be drawn.
struct Visit<'a> {
    walker: Walker,
    x: f64,
    /// The vertex above, and the turn from it. The root has none.
    parent: Option<(usize, Option<Turn>)>,
    paths: Vec<Ahead<'a>>,
    is_child_of_selection: bool,
}

struct Row {
    depth: BigUint,
    y: i32,
    slot: f64,
    is_full: bool,
}

pub fn lay_out(cast: &Cast, camera: &Camera, size: Size, alphabet: Alphabet, words: Words) -> Scene {
    let mut scene = Scene::new(cast.tree, size, words);
    let ((x, y), slot, pitch) = (camera.origin(size), camera.slot(size), camera.pitch(size));
    let depth = camera.anchor.route.length();
    let mut anchors = vec![(camera.anchor.clone(), x)];
    for direction in Turn::BOTH {
        let boundary = x + f64::from(direction.sign()) * slot / 2.0;
        let neighbour = (0.0..f64::from(size.width)).contains(&boundary).then(|| camera.anchor.beside(direction));
        anchors.extend(neighbour.flatten().map(|anchor| (anchor, 2.0 * boundary - x)));
    }
    let ahead: Vec<_> =
        cast.subjects().map(|subject| (subject, subject.route.split(&depth).1.first_turns(MOST_ROWS))).collect();
    let visit = |(anchor, x): &(Anchor, f64)| {
        let passing = ahead.iter().filter(|(subject, _)| anchor.route.common_start(&subject.route) == anchor.route);
        let paths =
            passing.map(|(subject, turns)| (&turns[..], cast.lit.is_some_and(|lit| std::ptr::eq(lit, *subject))));
        let parent = add_parent(&mut scene, cast, anchor, (*x, y - pitch), slot);
        Visit { walker: anchor.walker.clone(), x: *x, parent, paths: paths.collect(), is_child_of_selection: false }
    };
    let mut visits: Vec<Visit> = anchors.iter().map(visit).collect();

    let mut row = Row { depth, y: y as i32, slot, is_full: true };
    for count in 1..MOST_ROWS {
        row.is_full &= visits.iter().all(|visit| row.has_room_for(&visit.walker.value()));
        // Those that a side would cut off come last, and take what room is left.
        let (at_sides, others): (Vec<_>, Vec<_>) =
            visits.into_iter().partition(|visit| row.is_full && row.cuts_off(visit, size));
        visits = others.into_iter().chain(at_sides).flat_map(|visit| draw(&mut scene, &row, visit)).collect();
        if scene.labelled().any(|(_, vertex)| vertex.y == row.y) {
            number_row(&mut scene, &row.depth, row.y);
        }
        if visits.is_empty() {
            break;
        }
        row = Row { depth: row.depth + 1u32, y: (y + pitch * count as f64) as i32, slot: row.slot / 2.0, ..row };
    }
    if camera.anchor.is_top() {
        let root_y = scene.vertices[0].y;
        scene.add_pseudo_fractions(0, PSEUDO_SPREAD, root_y - PSEUDO_RISE.min(pitch as i32));
        if cast.tree.has_stem() {
            number_row(&mut scene, &BigUint::ZERO, root_y);
        }
    }
    scene.backdrop.push(Shape::rectangle("gutter", 0, 0, GUTTER, size.height));
    scene.backdrop.push(Shape::text("note", GUTTER / 2 - LABEL_GAP, GUTTER_HEADING_Y, msg!(column_of_levels)));
    captions::add_digits(&mut scene, alphabet);
    // An edge that leaves the view at the side has no whole step to name.
    for edge in &mut scene.edges {
        let is_off_side = |end: usize| !(GUTTER..=size.width).contains(&scene.vertices[end].x);
        edge.caption.take_if(|_| is_off_side(edge.from) || is_off_side(edge.to));
    }
    scene
}

/// Whether the selection and its children are all in view.
pub fn shows_selection(scene: &Scene) -> bool {
    let is_shown_child = |edge: &&super::Edge| {
        scene.vertices[edge.from].role == Role::Selected && scene.vertices[edge.to].role != Role::Unseen
    };
    scene.edges.iter().filter(is_shown_child).count() == 2
}

impl Row {
    fn room(&self) -> i32 {
        self.slot as i32 - LABEL_GAP
    }

    fn label(&self, walker: &Walker, role: Role, x: f64) -> Vertex {
        let digits = if self.is_full { digits_within(self.room()).min(MOST_DIGITS) } else { SPARSE_DIGITS };
        Vertex::new(walker.value(), role, digits).at(x as i32, self.y)
    }

    fn cuts_off(&self, visit: &Visit, size: Size) -> bool {
        let to_side = (visit.x as i32 - GUTTER).min(size.width - visit.x as i32);
        to_side < self.room() && to_side < self.label(&visit.walker, Role::Plain, visit.x).half_width()
    }

    fn has_room_for(&self, value: &Pair) -> bool {
        let digits = if value.bits() > SHORT_BITS { LEAST_DIGITS } else { digit_count((&value.p).max(&value.q)) };
        self.room() >= label_width(digits.min(LEAST_DIGITS))
    }
}

/// The vertex above an anchor: the S-tree's 1/1, or else one that is out of view.
fn add_parent(
    scene: &mut Scene,
    cast: &Cast,
    anchor: &Anchor,
    (x, y): (f64, f64),
    slot: f64,
) -> Option<(usize, Option<Turn>)> {
    let turn = anchor.route.last()?;
    let parent = if anchor.is_top() {
        let role = cast
            .subjects()
            .last()
            .map_or(Role::Plain, |subject| cast.role(&BigUint::ZERO, cast.lit_depth(subject).as_ref()));
        in_view(Vertex::new(Pair::of(1, 1), role, SHORT_LABEL).at(x as i32, y as i32), scene)
    } else {
        Vertex::new(Pair::of(0, 0), Role::Unseen, SHORT_LABEL)
            .at((x - f64::from(turn.sign()) * slot / 2.0) as i32, y as i32)
    };
    Some((scene.add(parent), (!anchor.is_top()).then_some(turn)))
}

/// No edge may end in sight of the reader without a label. So a label that would be cut off at the side moves into
/// view if it has the room, and any other moves well out of view.
fn in_view(vertex: Vertex, scene: &Scene) -> Vertex {
    let Size { width, height } = scene.size;
    let half_width = vertex.half_width();
    let inside = vertex.x.min(width - half_width).max(GUTTER + half_width);
    let area = Area { x: inside, ..vertex.area() };
    let is_near = (inside - vertex.x).abs() <= half_width + NEAR;
    if is_near && area.is_within(scene.size) && (inside == vertex.x || scene.has_room_for(area.grown(LABEL_GAP))) {
        return Vertex { x: inside, ..vertex };
    }
    let outside = |place: i32, half: i32, start: i32, end: i32| match place {
        _ if place - half < start => place.min(start - half),
        _ if place + half > end => place.max(end + half),
        _ => place,
    };
    let (x, y) = (outside(vertex.x, half_width, GUTTER, width), outside(vertex.y, HALF_HEIGHT, 0, height));
    Vertex { role: Role::Unseen, x, y, ..vertex }
}

/// Returns the children that are worth a visit.
fn draw<'a>(scene: &mut Scene, row: &Row, visit: Visit<'a>) -> Vec<Visit<'a>> {
    let Visit { walker, mut x, parent, paths, is_child_of_selection } = visit;
    let size = scene.size;
    let role = match paths.last() {
        Some(([], true)) => Role::Selected,
        Some((_, true)) => Role::OnPath,
        Some((_, false)) => Role::OnTrail,
        None => Role::Plain,
    };
    let mut vertex = row.label(&walker, role, x);
    if let Some((above, turn)) = parent.filter(|_| !row.is_full) {
        if role == Role::Plain && !is_child_of_selection {
            return Vec::new();
        }
        place_in_sparse_row(&mut vertex, &scene.vertices[above], turn, is_child_of_selection, size);
        if scene.areas().any(|taken| taken.touches(vertex.area())) {
            return Vec::new();
        }
        x += f64::from(vertex.x - x as i32);
    }
    let vertex = in_view(vertex, scene);
    let index = match parent {
        Some((above, turn)) => scene.add_child(above, turn, vertex),
        None => scene.add(vertex),
    };
    if parent.is_some() && role != Role::Plain {
        scene.trace(scene.edges.len() - 1, &row.depth - 1u32..row.depth.clone(), role != Role::OnTrail);
    }
    if row.y + HALF_HEIGHT > size.height || !(-row.slot / 2.0..f64::from(size.width) + row.slot / 2.0).contains(&x) {
        return Vec::new();
    }
    let child = |turn: Turn| Visit {
        walker: walker.child(turn),
        x: x + f64::from(turn.sign()) * (row.slot / 4.0).max(LEAST_SWING),
        parent: Some((index, Some(turn))),
        paths: paths.iter().filter_map(|(turns, is_lit)| Some((turns.strip_prefix(&[turn])?, *is_lit))).collect(),
        is_child_of_selection: role == Role::Selected,
    };
    Turn::BOTH.map(child).into()
}

/// Such a row has room to spare. So a label moves clear of its sibling, and stays in view while its parent is.
fn place_in_sparse_row(vertex: &mut Vertex, parent: &Vertex, turn: Option<Turn>, has_sibling: bool, size: Size) {
    if parent.role == Role::Unseen {
        return;
    }
    let half_label = vertex.half_width() + 1;
    // A sibling's label may be a digit longer.
    let pair = if has_sibling { 2 * (half_label + LABEL_GAP) } else { 0 };
    let side = turn.map_or(0, Turn::sign);
    if has_sibling {
        let middle = parent.x.min(size.width - pair).max(GUTTER + pair);
        vertex.x = middle + side * (vertex.x - parent.x).abs().max(half_label);
    }
    vertex.x = vertex.x.min(size.width - half_label).max(GUTTER + half_label);
}

fn number_row(scene: &mut Scene, depth: &BigUint, y: i32) {
    if (GUTTER_HEADING_Y + HALF_HEIGHT - 2..=scene.size.height - HALF_HEIGHT).contains(&y) {
        let level = depth + big(scene.tree.definition().root_level);
        scene.row_numbers.push(RowNumber { y, text: write::number(&level, LEVEL_DIGITS) });
    }
}
