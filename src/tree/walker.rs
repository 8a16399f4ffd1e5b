//! Walking up and down a tree by its growth rule.

use super::{Path, Run, Tree, Turn};
use crate::number::{Fraction, Matrix, Pair};
use num_bigint::BigUint;

/// A vertex, with what its tree's rule needs to go on from it.
///
/// Every rule acts on rows `(x, y)`. In the S-tree and Calkin–Wilf the one row is the
/// fraction. In the mediant trees the rows are the addends' numerators and their denominators.
#[derive(Clone, Debug, PartialEq)]
pub struct Walker {
    tree: Tree,
    rows: Vec<[BigUint; 2]>,
}

impl Walker {
    pub fn root(tree: Tree) -> Self {
        match tree.definition().addends {
            Some(addends) => Self::between(tree, addends.map(|(p, q)| Pair::of(p, q))),
            None => Self::of_pair(tree, &Pair::of(1, 1)),
        }
    }

    /// The vertex of a fraction that `tree` holds.
    pub fn at(tree: Tree, fraction: &Fraction) -> Self {
        match tree {
            Tree::SternBrocot => Self::between(tree, fraction.bounding_pairs()),
            Tree::Sc => Self::between(tree, fraction.addends()),
            Tree::S | Tree::CalkinWilf => Self::of_pair(tree, fraction.pair()),
        }
    }

    fn between(tree: Tree, [left, right]: [Pair; 2]) -> Self {
        Self { tree, rows: vec![[left.p, right.p], [left.q, right.q]] }
    }

    /// The vertex p/q of a tree that does not grow by mediants.
    pub fn of_pair(tree: Tree, pair: &Pair) -> Self {
        Self { tree, rows: vec![[pair.p.clone(), pair.q.clone()]] }
    }

    pub fn value(&self) -> Pair {
        match self.addends() {
            Some([left, right]) => left.mediant(&right),
            None => Pair::new(&self.rows[0][0], &self.rows[0][1]),
        }
    }

    pub fn addends(&self) -> Option<[Pair; 2]> {
        let [tops, bottoms] = &self.rows[..] else { return None };
        Some([0, 1].map(|side| Pair::new(&tops[side], &bottoms[side])))
    }

    pub fn child(&self, turn: Turn) -> Self {
        self.with_rows(&|x, y| match turn {
            Turn::Left => [x.clone(), x + y],
            Turn::Right if self.tree.definition().right_turn_swaps => [y.clone(), x + y],
            Turn::Right => [x + y, y.clone()],
        })
    }

    /// The vertex that `turns` lead to. The caller makes sure that its size is reasonable.
    pub fn down(&self, turns: &Path) -> Self {
        let matrix = self.matrix(turns);
        self.with_rows(&|x, y| matrix.after_row(x, y))
    }

    /// The vertex from which `turns` lead here.
    pub fn up(&self, turns: &Path) -> Self {
        let matrix = self.matrix(turns);
        self.with_rows(&|x, y| matrix.before_row(x, y))
    }

    fn with_rows(&self, rule: &dyn Fn(&BigUint, &BigUint) -> [BigUint; 2]) -> Self {
        Self { tree: self.tree, rows: self.rows.iter().map(|[x, y]| rule(x, y)).collect() }
    }

    fn matrix(&self, turns: &Path) -> Matrix {
        Matrix::product(0, turns.runs().len(), &|index| {
            let Run { turn, count } = &turns.runs()[index];
            match turn {
                Turn::Left => Matrix { b: count.clone(), ..Matrix::identity() },
                Turn::Right if self.tree.definition().right_turn_swaps => Matrix::of([0, 1, 1, 1]).power(count),
                Turn::Right => Matrix { c: count.clone(), ..Matrix::identity() },
            }
        })
    }
}
