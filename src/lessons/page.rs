//! A lesson's page, as data: what it says, what it offers, and what it marks in the trees.

use super::writing::fraction;
use super::{Lesson, markup};
use crate::figure::{Drawing, Subject};
use crate::number::Pair;
use crate::refusal::Refusal;
use crate::tree::{PerTree, Tree};
use crate::words::Text;
use num_bigint::BigUint;
use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

/// Every [`Text`] in a block is in the language of [`markup`], but for labels and descriptions.
#[derive(Clone)]
pub enum Block {
    Heading(Text),
    Prose(Text),
    /// What the last step or choice led to.
    Report(Text),
    Formula(Text),
    /// A calculator's display.
    Screen(Text),
    Table {
        heading: Vec<Text>,
        rows: Vec<Vec<Text>>,
    },
    /// A small binary tree of formulas, row by row.
    Sapling(Vec<Text>),
    Picture {
        drawing: Drawing,
        description: Text,
    },
    Refusal(Refusal),
    Offers(Vec<Offer>),
    Keypad(Vec<Offer>),
    /// The linking loop: the arrow that leaves each tree.
    Loop(Box<PerTree<Offer>>),
    Fields(Vec<Field>),
    Stepper(Steps),
}

/// A button.
#[derive(Clone)]
pub struct Offer {
    pub label: Text,
    pub effect: Effect,
    pub is_pressed: Option<bool>,
}

#[derive(Clone)]
pub enum Effect {
    Select(Pair),
    GoToStep(usize),
    /// The lesson takes this value, and its steps start again.
    Become(Arc<dyn Lesson>),
}

#[derive(Clone)]
pub struct Field {
    pub label: Text,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Steps {
    pub first: usize,
    pub shown: usize,
    pub last: usize,
}

/// What a lesson adds to one tree's picture.
#[derive(Default)]
pub struct InTree {
    pub marks: Vec<Pair>,
    /// Depths of the path that must not be folded away.
    pub pins: Vec<BigUint>,
    /// The depths that each term of the continued fraction spans.
    pub terms: Vec<Range<BigUint>>,
    /// What to light up in place of the selection, and a line that says so.
    pub stand_in: Option<(Arc<Subject>, Text)>,
}

#[derive(Default)]
pub struct Page {
    pub blocks: Vec<Block>,
    pub steps: Steps,
    /// What a screen reader is told after a step or a choice.
    pub status: Option<Text>,
    /// The fractions in the text that can be clicked.
    pub picks: Vec<Pair>,
    pub trees: PerTree<InTree>,
}

impl Offer {
    pub fn new(label: impl Into<Text>, effect: Effect) -> Self {
        Self { label: label.into(), effect, is_pressed: None }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }
}

impl Effect {
    pub fn turn_into(lesson: impl Lesson + 'static) -> Self {
        Self::Become(Arc::new(lesson))
    }
}

impl Page {
    /// An empty page, for a reader who has asked for this step.
    pub fn at_step(shown: usize) -> Self {
        Self { steps: Steps { shown, ..Steps::default() }, ..Self::default() }
    }

    pub fn add(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn heading(&mut self, text: Text) {
        self.add(Block::Heading(text));
    }

    pub fn say(&mut self, text: Text) {
        self.add(Block::Prose(text));
    }

    /// It takes no mathematics, since it is also spoken.
    pub fn report(&mut self, text: Text) {
        self.status = Some(text.clone());
        self.add(Block::Report(text));
    }

    pub fn formula(&mut self, source: &str) {
        self.add(Block::Formula(markup::math(source).into()));
    }

    pub fn table(&mut self, heading: Vec<Text>, rows: Vec<Vec<Text>>) {
        self.add(Block::Table { heading, rows });
    }

    pub fn sapling(&mut self, formulas: &[String]) {
        self.add(Block::Sapling(formulas.iter().map(|source| markup::math(source).into()).collect()));
    }

    pub fn offers(&mut self, offers: Vec<Offer>) {
        self.add(Block::Offers(offers));
    }

    pub fn fields(&mut self, labels: Vec<Text>, texts: Vec<String>) {
        self.add(Block::Fields(labels.into_iter().zip(texts).map(|(label, text)| Field { label, text }).collect()));
    }

    /// Adds the controls for these steps, and returns the one to show.
    pub fn stepper(&mut self, steps: RangeInclusive<usize>) -> usize {
        let (first, last) = steps.into_inner();
        self.steps = Steps { first, shown: self.steps.shown.clamp(first, last), last };
        self.add(Block::Stepper(self.steps));
        self.steps.shown
    }

    /// Markup for a fraction that selects itself when clicked.
    pub fn pick(&mut self, pair: &Pair) -> String {
        if pair.is_pseudo() {
            return fraction(pair);
        }
        self.picks.push(pair.clone());
        markup::pick(self.picks.len() - 1, &fraction(pair))
    }

    pub fn mark<'a>(&mut self, tree: Tree, pairs: impl IntoIterator<Item = &'a Pair>) {
        self.trees[tree].marks.extend(pairs.into_iter().cloned());
    }

    /// Marks a vertex of the selection's path, and keeps it out of the folds.
    pub fn pin(&mut self, tree: Tree, pair: &Pair, depth: &BigUint) {
        self.mark(tree, [pair]);
        self.trees[tree].pins.push(depth.clone());
    }

    /// The texts in its fields.
    pub fn texts(&self) -> Vec<String> {
        let fields =
            self.blocks.iter().flat_map(|block| if let Block::Fields(fields) = block { &fields[..] } else { &[] });
        fields.map(|field| field.text.clone()).collect()
    }
}
