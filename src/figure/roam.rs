//! What a camera sees. Only that is laid out.

use super::camera::{Anchor, Camera};
use super::{HALF_HEIGHT, Role, SHORT_LABEL, Scene, Shape, Size, Subject, Vertex, digits_within, label_width};
use crate::notation::write;
use crate::number::{Pair, big, leading::digit_count};
use crate::tree::{Turn, Walker};
use crate::words::msg;
use num_bigint::BigUint;

/// Room on the left for the levels' numbers.
const GUTTER: i32 = 44;
/// A long number is not shortened to fewer digits than this: its level waits for more room.
const LEAST_DIGITS: usize = 6;
/// More rows than any view has.
const MOST_ROWS: usize = 16;
/// A number of more bits has more than [`LEAST_DIGITS`] digits.
const SHORT_BITS: u64 = 20;
const MOST_DIGITS: usize = 18;
const LEVEL_DIGITS: usize = 5;
const LABEL_GAP: i32 = 4;
/// How far 0/1 and 1/0 stand beside the root, and at most above it.
const PSEUDO_SPREAD: i32 = 90;
const PSEUDO_RISE: i32 = 56;
const GUTTER_HEADING_Y: i32 = 10;

struct Painter {
    scene: Scene,
    pitch: f64,
    anchor_depth: BigUint,
}

/// A vertex, where it is, and if it is on the selection's path, the turns that remain.
struct Visit<'a> {
    walker: Walker,
    x: f64,
    y: f64,
    slot: f64,
    row: usize,
    ahead: Option<&'a [Turn]>,
}

pub fn lay_out(subject: &Subject, camera: &Camera, size: Size) -> Scene {
    let slot = camera.slot(size);
    let (x, y) = camera.origin(size);
    let anchor_depth = camera.anchor.route.length();
    let mut painter = Painter { scene: Scene::new(subject.tree(), size), pitch: Camera::pitch(size), anchor_depth };
    painter.draw_anchor(subject, &camera.anchor, (x, y), slot);
    for direction in Turn::BOTH {
        let boundary = x + f64::from(direction.sign()) * slot / 2.0;
        if (0.0..f64::from(size.width)).contains(&boundary)
            && let Some(neighbour) = camera.anchor.beside(direction)
        {
            painter.draw_anchor(subject, &neighbour, (2.0 * boundary - x, y), slot);
        }
    }
    painter.number_levels(y);
    painter.scene
}

/// Whether the selection and its children are all in view.
pub fn shows_selection(scene: &Scene) -> bool {
    let is_shown_child = |edge: &&super::Edge| {
        scene.vertices[edge.from].role == Role::Selected && scene.vertices[edge.to].role == Role::Plain
    };
    scene.edges.iter().filter(is_shown_child).count() == 2
}

impl Painter {
    fn draw_anchor(&mut self, subject: &Subject, anchor: &Anchor, (x, y): (f64, f64), slot: f64) {
        let on_path = anchor.route.common_start(&subject.route) == anchor.route;
        let ahead = on_path.then(|| subject.route.split(&self.anchor_depth).1.first_turns(MOST_ROWS));
        let visit = Visit { walker: anchor.walker.clone(), x, y, slot, row: 0, ahead: ahead.as_deref() };
        let above_y = (y - self.pitch) as i32;
        let Some(turn) = anchor.route.last() else {
            let root = self.draw(None, visit);
            return self.scene.add_pseudo_fractions(root, PSEUDO_SPREAD, above_y.max(y as i32 - PSEUDO_RISE));
        };
        let parent = if anchor.is_top() {
            let role = if on_path { Role::OnPath } else { Role::Selected };
            self.in_view(Vertex::new(Pair::of(1, 1), role, SHORT_LABEL).at(x as i32, above_y))
        } else {
            Vertex::new(Pair::of(0, 0), Role::Unseen, SHORT_LABEL)
                .at((x - f64::from(turn.sign()) * slot / 2.0) as i32, above_y)
        };
        let parent = self.scene.add(parent);
        self.draw(Some((parent, (!anchor.is_top()).then_some(turn))), visit);
    }

    fn in_view(&self, vertex: Vertex) -> Vertex {
        let is_seen = vertex.area().is_within(self.scene.size) && vertex.x - vertex.half_width() >= GUTTER;
        if is_seen { vertex } else { Vertex { role: Role::Unseen, ..vertex } }
    }

    fn draw(&mut self, parent: Option<(usize, Option<Turn>)>, visit: Visit) -> usize {
        let Visit { walker, x, y, slot, row, ahead } = visit;
        let value = walker.value();
        let room = slot as i32 - LABEL_GAP;
        let needed = if value.bits() > SHORT_BITS {
            LEAST_DIGITS
        } else {
            digit_count((&value.p).max(&value.q)).min(LEAST_DIGITS)
        };
        let has_room = room >= label_width(needed);
        let role = match ahead {
            _ if !has_room => Role::Unseen,
            Some([]) => Role::Selected,
            Some(_) => Role::OnPath,
            None => Role::Plain,
        };
        let vertex =
            self.in_view(Vertex::new(value, role, digits_within(room).min(MOST_DIGITS)).at(x as i32, y as i32));
        let index = match parent {
            Some((parent, turn)) => {
                self.scene.add_child(parent, turn, vertex, ahead.map(|_| &self.anchor_depth + &big(row) - 1u32))
            }
            None => self.scene.add(vertex),
        };
        let Size { width, height } = self.scene.size;
        if has_room && y < f64::from(height) && (-slot / 2.0..f64::from(width) + slot / 2.0).contains(&x) {
            for turn in Turn::BOTH {
                let (x, y) = (x + f64::from(turn.sign()) * slot / 4.0, y + self.pitch);
                let ahead = ahead.and_then(|turns| turns.strip_prefix(&[turn]));
                self.draw(
                    Some((index, Some(turn))),
                    Visit { walker: walker.child(turn), x, y, slot: slot / 2.0, row: row + 1, ahead },
                );
            }
        }
        index
    }

    fn number_levels(&mut self, anchor_y: f64) {
        let first = &self.anchor_depth + &big(self.scene.tree.definition().root_level);
        let height = self.scene.size.height;
        self.scene.backdrop.push(Shape::rectangle("band", 0, 0, GUTTER, height));
        self.scene.backdrop.push(Shape::text("note", GUTTER / 2, GUTTER_HEADING_Y, msg!(column_of_levels)));
        for row in 0..MOST_ROWS {
            let y = (anchor_y + self.pitch * row as f64) as i32;
            if (2 * HALF_HEIGHT..height - HALF_HEIGHT).contains(&y) {
                self.scene.backdrop.push(Shape::text(
                    "note",
                    GUTTER / 2,
                    y,
                    write::number(&(&first + &big(row)), LEVEL_DIGITS),
                ));
            }
        }
    }
}
