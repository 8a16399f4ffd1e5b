//! The rectangle of squares, as the lessons show it: each cut is linked to its edge in every tree.

use super::writing::{fraction, number};
use super::{Context, Effect, Link, Page};
use crate::figure::pictures::squares::{self, Style};
use crate::topics::cutting::{Cut, Cutting, letter};
use crate::tree::{PerTree, Turn};
use crate::words::{Text, msg};

/// Adds the picture with every square cut. `focus` is a cut that must be large enough to see.
pub fn all_cut(page: &mut Page, cutting: &Cutting, focus: Option<usize>, style: Style) {
    let picture = squares::draw(cutting, cutting.cuts.len(), focus, style);
    page.picture(
        picture,
        description(cutting, cutting.cuts.len()),
        with_legend(style, msg!(squares_hint)),
        links(cutting),
    );
}

/// Adds the picture after `made` cuts. A click on a square goes to the step that cuts it.
pub fn being_cut(page: &mut Page, cutting: &Cutting, made: usize, context: &Context) {
    let style = Style::Digits(context.alphabet);
    let focus = cutting.cuts.len().checked_sub(1).map(|last| made.min(last));
    let link = |(index, link): (usize, Link)| {
        let link = Link { effect: Some(Effect::GoToStep(index + 1)), ..link };
        if index < made {
            link
        } else {
            Link { label: msg!(square_not_cut, letter = letter(index)), term: None, ..link }
        }
    };
    let links = links(cutting).into_iter().enumerate().map(link).collect();
    let mut picture = squares::draw(cutting, made, focus, style);
    picture.label(made, context.words.say(&msg!(cut_here)));
    let hint = if made < cutting.cuts.len() { msg!(squares_hint_to_cut) } else { msg!(squares_hint) };
    page.picture(picture, description(cutting, made), with_legend(style, hint), links);
}

fn with_legend(style: Style, hint: Text) -> Text {
    let legend = match style {
        Style::Digits(alphabet) => {
            msg!(squares_show_digits, left = alphabet.spell(Turn::Left), right = alphabet.spell(Turn::Right))
        }
        Style::Sides | Style::Spiral => msg!(squares_show_sides),
    };
    msg!(sentences, first = legend, next = hint)
}

fn links(cutting: &Cutting) -> Vec<Link> {
    let link = |(index, cut): (usize, &Cut)| Link {
        edges: PerTree::new(|tree| Some(cutting.edges(cut, tree))),
        term: Some(cut.term),
        ..Link::new(account(index, cut))
    };
    cutting.cuts.iter().enumerate().map(link).collect()
}

pub fn account(index: usize, cut: &Cut) -> Text {
    let (letter, from, side, count) = (letter(index), fraction(&cut.from), number(cut.side()), number(&cut.count()));
    match cut.way {
        Turn::Left => msg!(cut_from_wide, letter, from, side, count),
        Turn::Right => msg!(cut_from_tall, letter, from, side, count),
    }
}

fn description(cutting: &Cutting, made: usize) -> Text {
    let whole = cutting.left_after(0);
    let [height, width] = [&whole.p, &whole.q].map(number);
    let count = made.checked_sub(1).map_or_else(|| "0".to_owned(), |last| number(&cutting.cuts[last].span.end));
    msg!(squares_description, height, width, count, rest = fraction(cutting.left_after(made)))
}
