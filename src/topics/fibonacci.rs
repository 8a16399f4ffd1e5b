//! The S-tree's right branches, on which `m/n` is followed by `n/(m+n)`.

use crate::number::{Irrational, Pair, big};
use crate::tree::{Path, Turn, Walker};
use num_bigint::BigUint;

/// `count` neighbouring pairs of the sequence that starts with these two numbers. They are not reduced.
pub fn pairs(start: &Pair, count: usize) -> Vec<Pair> {
    std::iter::successors(Some(start.clone()), |Pair { p, q }| Some(Pair { p: q.clone(), q: p + q }))
        .take(count)
        .collect()
}

/// The top of the right branch that holds a vertex, and how far below it the vertex is.
pub fn top_of_branch(vertex: &Walker, route: &Path) -> (Pair, BigUint) {
    let last_run = route.runs().last().filter(|run| run.turn == Turn::Right);
    let steps = last_run.map_or(BigUint::ZERO, |run| run.count.clone());
    let top = vertex.up(&Path::of(Turn::Right, &steps)).value();
    // 1/2 is the only child of 1/1, and so its right child too.
    if top == Pair::of(1, 2) { (Pair::of(1, 1), steps + 1u32) } else { (top, steps) }
}

/// `(√5 − 1)/2 = [0; 1, 1, 1, …]`, which every right branch approaches.
pub fn limit() -> Irrational {
    Irrational::Periodic { head: vec![big(0)], period: vec![big(1)] }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Fraction;
    use crate::testing::{DEPTH, grow};
    use crate::tree::Tree;

    #[test]
    fn the_last_vertex_of_each_level_is_a_fibonacci_ratio() {
        let grown = grow(Tree::S);
        for (n, pair) in (1..).zip(pairs(&Pair::of(1, 1), DEPTH + 1)) {
            let last = grown.iter().rfind(|vertex| vertex.depth == n - 1).unwrap();
            assert_eq!(last.pair(), pair);
            assert_eq!(last.position, 1 << n.saturating_sub(2));
            assert_eq!(limit().convergent(n), Fraction::from_pair(&pair));
        }
    }

    #[test]
    fn every_vertex_is_on_the_sequence_from_the_top_of_its_branch() {
        for vertex in grow(Tree::S) {
            let route = Tree::S.locate(&vertex.fraction()).unwrap().route();
            let (top, steps) = top_of_branch(&Walker::at(Tree::S, &vertex.fraction()), &route);
            let count = crate::number::small(&steps).unwrap() + 1;
            assert_eq!(pairs(&top, count).last(), Some(&vertex.pair()));
            let tripled = pairs(&Pair { p: top.p * 3u32, q: top.q * 3u32 }, count);
            assert_eq!(tripled.last(), Some(&Pair::of(3 * vertex.value.0, 3 * vertex.value.1)));
        }
    }
}
