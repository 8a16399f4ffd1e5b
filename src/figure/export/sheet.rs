//! A figure, laid out for a width on paper. It depends on its order alone, and on no window.

use super::caption;
use crate::figure::annotations::Hidden;
use crate::figure::rows::{Options, Rows, width_for_paths};
use crate::figure::{Cast, Scene, Shape, Size, Theme, crown, overview};
use crate::notation::write::Alphabet;
use crate::number::{Fraction, Pair};
use crate::refusal::{Code, Refusal, Result};
use crate::tree::Tree;
use crate::words::{Text, Words, msg};
use num_bigint::BigUint;

pub const DEFAULT_DEPTH: usize = 3;
/// The size of all text but a tree's name, in the scene's units.
pub const TEXT_SIZE: i32 = 12;
pub const LINE: i32 = 17;
const GAP: i32 = 14;
/// Enough for the longest word of a caption, and for a spine.
const LEAST_PLATE: i32 = 190;
/// The sizes that the text may have. They are whole, as TeX's fonts are.
const LEAST_POINTS: i32 = 8;
const MOST_POINTS: i32 = 10;
/// The text of an A4 or a Letter page is about this tall, in millimetres.
const PAGE_HEIGHT: i32 = 220;
/// At this size, a unit is a CSS pixel.
const PIXEL_POINTS: i32 = 9;

/// What is asked for.
pub struct Order<'a> {
    pub casts: Vec<Cast<'a>>,
    pub depth: usize,
    pub alphabet: Alphabet,
    pub words: Words,
    pub theme: Theme,
    pub blanks: &'a [Fraction],
    pub hidden: Hidden,
    /// What a lesson adds: rings, depths that are not to be folded, and a line where a tree shows another vertex.
    pub rings: Vec<(Tree, &'a Pair)>,
    pub pinned: Vec<BigUint>,
    pub caveats: Vec<(Tree, Text)>,
    /// In millimetres. With none, the trees stand in one row.
    pub width: Option<i32>,
}

pub struct Sheet {
    pub size: Size,
    pub plates: Vec<Plate>,
    pub words: Words,
    pub theme: Theme,
    /// The size of its text.
    pub points: i32,
    /// Its width on paper in millimetres, if it has one.
    pub width: Option<i32>,
}

/// One tree of a figure.
pub struct Plate {
    pub scene: Scene,
    /// The tree's name and the lines under it. There are none if the caption is hidden.
    pub heading: Vec<String>,
    pub heading_height: i32,
    /// Where its heading starts on the sheet.
    pub x: i32,
    pub y: i32,
}

/// How many units a width holds when the text has this size. An inch is 25.4 mm, and 72 points.
fn units(millimetres: i32, points: i32) -> i32 {
    millimetres * 720 * TEXT_SIZE / (254 * points)
}

fn width_of(columns: usize, plate: i32) -> i32 {
    columns as i32 * (plate + GAP) - GAP
}

impl Order<'_> {
    /// As many trees stand in a row as fit with the smallest text. The text is then as large as fits on a page.
    pub fn lay_out(&self) -> Result<Sheet> {
        let least = crown::width_for(self.depth).max(width_for_paths(&self.casts, self.depth)).max(LEAST_PLATE);
        let count = self.casts.len();
        let Some(millimetres) = self.width else {
            return Ok(self.arranged(count, width_of(count, least + 4 * GAP), PIXEL_POINTS));
        };
        // Four trees never stand three and one.
        let mut columns = (1..=count).rev().filter(|&columns| columns <= 2 || columns == count);
        let fits = |columns, points| width_of(columns, least) <= units(millimetres, points);
        let columns = columns.find(|&columns| fits(columns, LEAST_POINTS)).ok_or_else(|| self.too_narrow(least))?;
        let sheet = |points| self.arranged(columns, units(millimetres, points), points);
        let mut larger = (LEAST_POINTS + 1..=MOST_POINTS).rev().filter(|&points| fits(columns, points)).map(sheet);
        Ok(larger
            .find(|sheet| sheet.size.height <= units(PAGE_HEIGHT, sheet.points))
            .unwrap_or_else(|| sheet(LEAST_POINTS)))
    }

    fn too_narrow(&self, least: i32) -> Refusal {
        let points = LEAST_POINTS;
        let needed = (1..).find(|&millimetres| units(millimetres, points) >= least).unwrap_or(0);
        Code::TooLarge.because(msg!(
            figure_too_narrow,
            depth = self.depth,
            points = points as usize,
            width = centimetres(needed)
        ))
    }

    fn arranged(&self, columns: usize, width: i32, points: i32) -> Sheet {
        let plate_width = (width + GAP) / columns as i32 - GAP;
        let options = Options { pinned: self.pinned.clone(), ..Options::default() };
        let rows = Rows::exact(&self.casts, plate_width, self.depth, &options);
        let mut plates = Vec::new();
        let mut y = 0;
        for casts in self.casts.chunks(columns) {
            let headings: Vec<_> = casts.iter().map(|cast| self.heading(cast, plate_width)).collect();
            let heading_height = LINE * headings.iter().map(Vec::len).max().unwrap_or(0) as i32;
            let heading_height = if heading_height > 0 { heading_height + GAP / 2 } else { 0 };
            let start = (width - width_of(casts.len(), plate_width)) / 2;
            for (column, (cast, heading)) in (0..).zip(casts.iter().zip(headings)) {
                let x = start + column * (plate_width + GAP);
                plates.push(Plate { scene: self.scene(cast, &rows), heading, heading_height, x, y });
            }
            y += heading_height + rows.size.height + GAP;
        }
        Sheet {
            size: Size { width, height: y - GAP },
            plates,
            words: self.words,
            theme: self.theme,
            points,
            width: self.width,
        }
    }

    fn heading(&self, cast: &Cast, width: i32) -> Vec<String> {
        if self.hidden.caption {
            return Vec::new();
        }
        [self.words.say(&cast.tree.title())].into_iter().chain(caption::lines(self, cast, width)).collect()
    }

    fn scene(&self, cast: &Cast, rows: &Rows) -> Scene {
        let rings = self.rings.iter().filter(|(tree, _)| *tree == cast.tree).map(|&(_, pair)| pair);
        let marks: Vec<&Pair> = cast.marks.iter().map(|mark| mark.fraction.pair()).chain(rings).collect();
        let mut scene = overview::lay_out(cast, rows, self.alphabet, self.words);
        // The shading is for the screen.
        scene.backdrop.retain(|shape| matches!(shape, Shape::Text { .. }));
        scene.annotate(&marks, self.blanks, self.hidden);
        scene
    }
}

fn centimetres(millimetres: i32) -> Text {
    Text::Decimal(match millimetres % 10 {
        0 => (millimetres / 10).to_string(),
        tenths => format!("{}.{tenths}", millimetres / 10),
    })
}

#[cfg(any(feature = "app", test))]
impl Sheet {
    /// One tree in black and white, with no heading and no shading.
    pub fn of_scene(mut scene: Scene, points: i32) -> Self {
        scene.backdrop.clear();
        let (size, words) = (scene.size, scene.words);
        let width = (1..).find(|&millimetres| units(millimetres, points) >= size.width);
        let plates = vec![Plate { scene, heading: Vec::new(), heading_height: 0, x: 0, y: 0 }];
        Self { size, plates, words, theme: Theme::Print, points, width }
    }

    /// Its size on paper, and that of its text.
    pub fn measurements(&self) -> Option<Text> {
        let width = self.width?;
        let [width, height] = [width, width * self.size.height / self.size.width].map(centimetres);
        Some(msg!(figure_measurements, width, height, points = self.points as usize))
    }

    /// The vertex whose label holds this point.
    pub fn vertex_at(&self, x: i32, y: i32) -> Option<&Pair> {
        self.plates.iter().find_map(|plate| {
            let point = crate::figure::Area {
                x: x - plate.x,
                y: y - plate.y - plate.heading_height,
                half_width: 0,
                half_height: 0,
            };
            plate.scene.vertices.iter().find(|vertex| vertex.area().touches(point)).map(|vertex| &vertex.value)
        })
    }
}
