//! From settings and a seed to a round's questions.
//!
//! Teachers store practice links, so nothing here may change what a seed gives. `tests/released/rounds.txt` holds it.

use super::question::{Given, Question};
use super::random::Random;
use super::{Kind, Kinds};
use crate::number::{Fraction, big};
use crate::tree::{Path, Place, Tree, Turn, Walker};
use std::ops::RangeInclusive;

/// These four, in this order, whatever trees there may one day be.
const TREES: [Tree; 4] = [Tree::SternBrocot, Tree::Sc, Tree::S, Tree::CalkinWilf];
/// The depths of the answers, at each difficulty. All are below what the tree shows at first.
const DEPTHS: [RangeInclusive<usize>; 3] = [3..=4, 5..=6, 7..=9];
/// How many candidates are looked at for a telling one, before any will do.
const MOST_DRAWS: usize = 12;
const MOST_SEEDS: u32 = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub kinds: Kinds,
    trees: Vec<Tree>,
    pub count: usize,
    /// From 1 to 3.
    pub difficulty: usize,
    pub seed: u32,
}

/// A question that may be asked: a vertex by its route, in binary after a leading 1.
struct Candidate {
    tree: Tree,
    /// For a link, the tree whose path is given.
    source: Tree,
    route: usize,
}

impl Plan {
    pub fn new(kinds: Kinds, trees: &[Tree], count: usize, difficulty: usize, seed: u32) -> Self {
        Self { kinds, trees: TREES.into_iter().filter(|tree| trees.contains(tree)).collect(), count, difficulty, seed }
    }

    pub fn with_seed(&self, seed: u32) -> Self {
        Self { seed, ..self.clone() }
    }

    /// All but the seed, as in an address.
    pub fn settings(&self) -> String {
        let trees = self.trees.iter().map(|tree| tree.id()).collect::<Vec<_>>().join(",");
        format!("practice={}&trees={trees}&questions={}&difficulty={}", self.kinds.write(), self.count, self.difficulty)
    }

    /// The kinds take turns, in a new order each time round. There are fewer than `count` if the candidates run out.
    pub fn questions(&self) -> Vec<Question> {
        let mut random = Random::new(self.seed);
        let mut pools: Vec<_> = self.kinds.iter().map(|kind| (kind, self.candidates(kind))).collect();
        let mut questions = Vec::new();
        let mut waiting = Vec::new();
        while questions.len() < self.count {
            if waiting.is_empty() {
                waiting.extend((0..pools.len()).filter(|&index| !pools[index].1.is_empty()));
            }
            let Some(index) = random.take(&mut waiting) else { break };
            let (kind, pool) = &mut pools[index];
            questions.extend(self.draw(*kind, pool, &questions, &mut random));
        }
        questions
    }

    /// The first seed from its own on whose first question is in this tree, or else its own, with that question.
    pub fn first_in(&self, tree: Option<Tree>) -> Option<(u32, Question)> {
        let first = |seed: u32| Some((seed, self.with_seed(seed).questions().into_iter().next()?));
        let mut tried = (0..MOST_SEEDS).map_while(|offset| first(self.seed.wrapping_add(offset)));
        tried.find(|(_, question)| tree.is_none_or(|tree| question.tree() == tree)).or_else(|| first(self.seed))
    }

    fn candidates(&self, kind: Kind) -> Vec<Candidate> {
        // The simplest fraction between two is the same in any tree, so it is asked in one.
        let trees = if kind == Kind::Between { &self.trees[..self.trees.len().min(1)] } else { &self.trees };
        let mut candidates = Vec::new();
        for &tree in trees {
            for &source in self.trees.iter().filter(|&&source| (source != tree) == (kind == Kind::Link)) {
                for depth in
                    DEPTHS[self.difficulty - 1].clone().map(|depth| depth - usize::from(kind == Kind::Children))
                {
                    let count = 1 << (depth - usize::from(tree.has_stem()));
                    candidates.extend((0..count).map(|index| Candidate { tree, source, route: (1 << depth) + index }));
                }
            }
        }
        candidates
    }

    /// Those that are passed over go back into the pool, unless they can never be asked.
    fn draw(
        &self,
        kind: Kind,
        pool: &mut Vec<Candidate>,
        earlier: &[Question],
        random: &mut Random,
    ) -> Option<Question> {
        let mut drawn = Vec::new();
        while let Some(candidate) = random.take(pool) {
            let Some(question) = self.question(kind, &candidate, random) else { continue };
            let is_fresh = earlier.iter().all(|other| other.fraction != question.fraction);
            let will_do = (is_fresh && self.is_telling(&question)) || drawn.len() + 1 == MOST_DRAWS;
            drawn.push((candidate, question));
            if will_do {
                break;
            }
        }
        let (_, chosen) = drawn.pop()?;
        pool.extend(drawn.into_iter().map(|(candidate, _)| candidate));
        Some(chosen)
    }

    fn question(
        &self,
        kind: Kind,
        &Candidate { tree, source, route }: &Candidate,
        random: &mut Random,
    ) -> Option<Question> {
        let place = Place::from_route(tree, Path::from_binary(&big(route), route.ilog2().into()));
        let fraction = place.fraction().ok()?;
        let given = match kind {
            Kind::Children | Kind::Path | Kind::Position | Kind::Reach => Given::Fraction,
            Kind::Vertex if random.below(3) + 1 < self.difficulty => Given::Position,
            Kind::Vertex => Given::Path(place.clone()),
            Kind::Link => Given::Path(source.locate(&fraction).ok().filter(|other| other.path() != place.path())?),
            Kind::Between => {
                Given::Ends([self.end(&fraction, Turn::Left, random)?, self.end(&fraction, Turn::Right, random)?])
            }
        };
        Some(Question { kind, place, fraction, given })
    }

    /// Any vertex under one child of the answer in Stern–Brocot, so that the two ends' paths part there.
    fn end(&self, answer: &Fraction, side: Turn, random: &mut Random) -> Option<Fraction> {
        let mut walker = Walker::at(Tree::SternBrocot, answer).child(side);
        for _ in 0..random.below(self.difficulty + 1) {
            walker = walker.child(Turn::right_if(random.below(2) == 1));
        }
        Fraction::from_pair(&walker.value()).ok()
    }

    /// Whether the usual mistakes give other answers than the right one.
    fn is_telling(&self, question: &Question) -> bool {
        let tree = question.place.tree();
        match &question.given {
            Given::Ends([lower, upper]) => lower.pair().mediant(upper.pair()).compare(question.fraction.pair()).is_ne(),
            // Until the hardest round, a link is one side of the loop.
            Given::Path(source) if self.difficulty < DEPTHS.len() && is_across(source.tree(), tree) => false,
            _ => {
                let differs = |other: &Tree| {
                    other.locate(&question.fraction).ok().is_none_or(|place| place.path() != question.place.path())
                };
                question.path().clone().reversed() != *question.path()
                    && TREES.iter().filter(|&&other| other != tree).all(differs)
            }
        }
    }
}

fn is_across(one: Tree, other: Tree) -> bool {
    let [one, other] = [one, other].map(|tree| TREES.iter().position(|&known| known == tree).unwrap_or(0));
    one.abs_diff(other) == 2
}
