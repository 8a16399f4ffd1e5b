//! A lesson's page, as data: what it says, what it offers, and what it marks in the trees.

use super::{Lesson, markup};
use crate::figure::Drawing;
use crate::notation::write;
use crate::number::{Fraction, Pair};
use crate::refusal::Refusal;
use crate::topics::calculator::Key;
use crate::tree::{Place, Tree};
use num_bigint::BigUint;
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Action {
    Step(usize),
    Choose(usize),
    Select(Pair),
    /// Replaces the list of keys pressed.
    Press(Vec<Key>),
}

pub struct Offer {
    pub label: String,
    pub action: Action,
    pub pressed: Option<bool>,
}

pub enum Block {
    /// A class, and HTML that [`markup`] made.
    Html(&'static str, String),
    Offers(&'static str, Vec<Offer>),
    /// Each field's label and text.
    Fields(Vec<(&'static str, String)>),
    Stepper,
    /// The linking loop, with the arrow that leaves this tree chosen.
    Loop(Tree),
    Picture(Drawing, &'static str),
    Refusal(Refusal),
}

pub struct Page {
    pub lesson: &'static Lesson,
    pub blocks: Vec<Block>,
    /// The step shown, and the first and last ones.
    pub step: usize,
    pub first_step: usize,
    pub last_step: usize,
    /// What a screen reader is told after a step or a choice.
    pub status: String,
    pub picks: Vec<Pair>,
    pub marks: Vec<(Tree, Pair)>,
    /// Depths of the path that must not be folded away.
    pub pins: Vec<(Tree, BigUint)>,
    /// For each tree, the depths that each term of the continued fraction spans.
    pub blocks_of_terms: [Vec<Range<BigUint>>; 4],
    /// What the S-tree shows in place of the selection.
    pub square: Option<Fraction>,
}

/// Numbers in lessons are shortened to this many digits.
const DIGITS: usize = 9;

pub fn n(number: &BigUint) -> String {
    write::number(number, DIGITS)
}

pub fn f(pair: &Pair) -> String {
    write::fraction(pair, DIGITS)
}

/// `count` items with `operator` between them, and dots for the middle of a long list.
pub fn joined(count: usize, operator: &str, item: &dyn Fn(usize) -> String) -> String {
    write::abridged(count, 10, item).join(operator)
}

/// `2^a − 2^b + 2^c − …`.
pub fn alternating(exponents: &[usize]) -> String {
    let term = |index: usize| format!("{} 2^{}", if index == 0 { "" } else { ["+", "−"][index % 2] }, exponents[index]);
    joined(exponents.len(), " ", &term)
}

pub fn offer(label: &str, action: Action) -> Offer {
    Offer { label: label.to_owned(), action, pressed: None }
}

impl Page {
    pub fn new(lesson: &'static Lesson, step: usize) -> Self {
        let (blocks, picks, marks, pins, blocks_of_terms, status) = Default::default();
        Self {
            lesson,
            blocks,
            step,
            first_step: 0,
            last_step: 0,
            status,
            picks,
            marks,
            pins,
            blocks_of_terms,
            square: None,
        }
    }

    pub fn html(&mut self, class: &'static str, html: String) {
        self.blocks.push(Block::Html(class, html));
    }

    pub fn heading(&mut self, text: &str) {
        self.html("", format!("<h3>{}</h3>", markup::html(text)));
    }

    pub fn say(&mut self, text: &str) {
        self.html("prose", markup::html(text));
    }

    /// Says what the last step or choice led to. It takes no mathematics, since it is also spoken.
    pub fn report(&mut self, text: &str) {
        self.html("prose report", markup::html(text));
        self.status = text.split('*').collect();
    }

    pub fn formula(&mut self, source: &str) {
        self.html("formula", markup::html(&format!("${source}$")));
    }

    /// Cells are parted by `|`. The first row is the heading.
    pub fn table(&mut self, heading: &str, rows: &[String]) {
        let row = |source: &str, name: &str| {
            let cells: String =
                source.split('|').map(|cell| format!("<{name}>{}</{name}>", markup::html(cell))).collect();
            format!("<tr>{cells}</tr>")
        };
        self.html(
            "",
            format!(
                "<table>{}{}</table>",
                row(heading, "th"),
                rows.iter().map(|source| row(source, "td")).collect::<String>()
            ),
        );
    }

    /// A small tree of formulas, given row by row.
    pub fn tree(&mut self, vertices: &[String]) {
        fn branch(vertices: &[String], rank: usize) -> String {
            let Some(source) = vertices.get(rank - 1) else { return String::new() };
            let children = branch(vertices, 2 * rank) + &branch(vertices, 2 * rank + 1);
            format!(
                "<div class=\"branch\"><div>{}</div><div class=\"twigs\">{children}</div></div>",
                markup::html(&format!("${source}$"))
            )
        }
        self.html("sapling", branch(vertices, 1));
    }

    pub fn offers(&mut self, offers: Vec<Offer>) {
        self.blocks.push(Block::Offers("chips", offers));
    }

    /// Buttons of which one is on.
    pub fn choices(&mut self, labels: &[&str], chosen: usize) {
        let choice = |(index, label): (usize, &&str)| Offer {
            pressed: Some(index == chosen),
            ..offer(label, Action::Choose(index))
        };
        self.offers(labels.iter().enumerate().map(choice).collect());
    }

    /// Adds the controls for the steps up to `last`, and returns the one to show.
    pub fn stepper(&mut self, last: usize) -> usize {
        self.blocks.push(Block::Stepper);
        (self.step, self.last_step) = (self.step.min(last).max(self.first_step), last);
        self.step
    }

    /// Markup for a fraction that selects itself when clicked.
    pub fn pick(&mut self, pair: &Pair) -> String {
        if pair.is_pseudo() {
            return f(pair);
        }
        self.picks.push(pair.clone());
        format!("«p{}:{}»", self.picks.len() - 1, f(pair))
    }

    pub fn mark(&mut self, tree: Tree, pair: &Pair) {
        self.marks.push((tree, pair.clone()));
    }

    /// Marks a vertex of the selection's path, and keeps it out of the folds.
    pub fn pin(&mut self, tree: Tree, pair: &Pair, depth: &BigUint) {
        self.mark(tree, pair);
        self.pins.push((tree, depth.clone()));
    }
}

pub fn address(place: &Place) -> String {
    write::address(place, DIGITS).to_string()
}
