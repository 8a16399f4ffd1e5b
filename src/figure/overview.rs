//! Whole paths in one frame: the crown, and below it the spine, which holds little but the paths.

use super::rows::{ROW_MARGIN, Rows};
use super::spine::Spine;
use super::{
    Cast, HALF_HEIGHT, LEAST_WIDTH, NUMBER_X, RowNumber, SHORT_LABEL, Scene, Shape, captions, crown, text_width,
};
use crate::notation::write::{self, Alphabet};
use crate::number::big;
use crate::tree::Tree;
use crate::words::{Words, msg};
use num_bigint::BigUint;

pub use super::crown::MAX_DEPTH;

/// Anything larger is laid out at this size on screen, which bounds the number of elements.
#[cfg(any(feature = "app", test))]
pub const MOST: super::Size = super::Size { width: 2000, height: 1200 };

/// How far 0/1 and 1/0 stand from the root, at most, and from the side of the scene, at least.
const PSEUDO_SPREAD: i32 = 52;
const PSEUDO_MARGIN: i32 = LEAST_WIDTH / 2 + 1;
/// The note between them needs them further apart than this.
const SPREAD_FOR_NOTE: i32 = 40;
const NOTE_Y: i32 = 9;
/// A level's number has more digits in a scene that is at least this wide.
const WIDE: i32 = 260;
const LEVEL_DIGITS: usize = 6;

pub fn lay_out(cast: &Cast, rows: &Rows, alphabet: Alphabet, words: Words) -> Scene {
    let mut scene = Scene::new(cast.tree, rows.size, words);
    crown::draw(&mut scene, &rows.crown);
    crown::trace_paths(&mut scene, cast, rows.crown_depth());
    add_top_row(&mut scene);
    number_crown_rows(&mut scene, rows);
    let gutter = number_spine_rows(&mut scene, rows);
    Spine::new(cast, rows, gutter, alphabet).draw(&mut scene);
    if rows.spine.len() > usize::from(rows.has_children) {
        let top = rows.crown[rows.crown_depth()] + ROW_MARGIN;
        scene.backdrop.push(Shape::rectangle("band", 0, top, scene.size.width, scene.size.height - top));
    }
    captions::add_digits(&mut scene, alphabet);
    scene
}

fn level(tree: Tree, depth: &BigUint, digits: usize) -> String {
    write::number(&(depth + big(tree.definition().root_level)), digits)
}

/// Returns the room that the numbers take. A narrow scene goes without long ones.
fn number_spine_rows(scene: &mut Scene, rows: &Rows) -> i32 {
    let digits = if scene.size.width >= WIDE { LEVEL_DIGITS } else { SHORT_LABEL };
    let mut gutter = 0;
    for (depth, y) in &rows.spine {
        let number = level(scene.tree, depth, digits);
        let end = NUMBER_X + text_width(&number);
        if end <= scene.size.width / 5 {
            gutter = gutter.max(end);
            scene.row_numbers.push(RowNumber { y: *y, text: number });
        }
    }
    gutter
}

/// The first says what the numbers are, where it has the room.
fn number_crown_rows(scene: &mut Scene, rows: &Rows) {
    for (depth, &y) in rows.crown.iter().enumerate() {
        let level = level(scene.tree, &big(depth), LEVEL_DIGITS);
        let in_words = (depth == 0).then(|| scene.words.say(&msg!(row_of_level, level = &level)));
        let texts = in_words.into_iter().chain([level]);
        let number = texts.map(|text| RowNumber { y, text }).find(|number| scene.has_room_for(number.area()));
        scene.row_numbers.extend(number);
    }
}

fn add_top_row(scene: &mut Scene) {
    let x = scene.vertices[0].x;
    let spread = (x.min(scene.size.width - x) - PSEUDO_MARGIN).min(PSEUDO_SPREAD);
    scene.add_pseudo_fractions(0, spread, HALF_HEIGHT + 1);
    scene.crown_size = scene.vertices.len();
    let note = match scene.tree {
        Tree::SternBrocot => msg!(row_of_bounds),
        Tree::Sc => msg!(row_of_level, level = 0),
        Tree::S | Tree::CalkinWilf => return,
    };
    if spread > SPREAD_FOR_NOTE {
        scene.backdrop.push(Shape::text("note", x, NOTE_Y, note));
    }
}
