//! What is said about the selection above the trees, and in each tree's heading.

use super::{Model, Offer};
use crate::notation::{SUPERSCRIPTS, write};
use crate::number::{Fraction, leading::digit_count};
use crate::tree::{Place, Tree};
use crate::words::{Text, msg};

const FRACTION_DIGITS: usize = 17;
const TERMS_WIDTH: usize = 44;
const DEPTH_DIGITS: usize = 20;
const REMARK_DIGITS: usize = 8;
const POSITION_DIGITS: usize = 24;

pub fn fraction(fraction: &Fraction) -> String {
    write::fraction(fraction.pair(), FRACTION_DIGITS)
}

/// Shortened numbers of different lengths look alike, so their lengths are given.
pub fn lengths(fraction: &Fraction) -> Option<Text> {
    let [top, bottom] = [fraction.numerator(), fraction.denominator()].map(digit_count);
    (top.max(bottom) > FRACTION_DIGITS).then(|| msg!(lengths, top, bottom))
}

pub fn continued_fraction(fraction: &Fraction) -> String {
    format!("= {}", write::continued_fraction(fraction.terms(), TERMS_WIDTH))
}

pub fn depth(fraction: &Fraction) -> Text {
    msg!(depth_below_root, depth = write::number(&fraction.depth(), DEPTH_DIGITS))
}

/// One short line beside the facts.
#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    Busy,
    /// The picture is of earlier text, which gave this fraction.
    StillShowing(String),
    /// What the text was read as.
    Note(Text),
}

impl Model {
    pub fn remark(&self) -> Option<Remark> {
        if self.is_busy() || (self.parts.unread.is_some() && !self.parts.is_missed()) {
            Some(Remark::Busy)
        } else if !self.has_selection {
            None
        } else if self.feedback.refusal.is_some() || self.parts.unread.is_some() {
            Some(Remark::StillShowing(write::fraction(self.selection.fraction.pair(), REMARK_DIGITS)))
        } else {
            self.selection.note.clone().map(Remark::Note)
        }
    }

    /// Other readings of the selection's text, while that is what the box holds.
    pub fn second_readings(&self) -> &[Offer] {
        if self.draft == self.selection.text { &self.selection.offers } else { &[] }
    }

    /// Says that a tree shows something other than the selection, if it does.
    pub fn caveat(&self, tree: Tree) -> Option<Text> {
        let stand_in = self.lesson.as_ref().and_then(|open| open.page.trees[tree].stand_in.as_ref());
        stand_in.map(|(_, caveat)| caveat.clone()).or_else(|| self.selection.subjects[tree].caveat())
    }
}

/// What follows a position that is written in powers of two.
pub fn in_decimal(place: &Place) -> Option<String> {
    let position = place.position().filter(|_| write::position(place).contains(SUPERSCRIPTS))?;
    Some(format!(" = {}", write::number(&position, POSITION_DIGITS)))
}

pub fn rule(tree: Tree) -> Text {
    match tree {
        Tree::SternBrocot => msg!(rule_sb),
        Tree::Sc => msg!(rule_sc),
        Tree::S => msg!(rule_s),
        Tree::CalkinWilf => msg!(rule_cw),
    }
}
