//! Growing and shrinking: the Stern–Brocot sequences, and the climb from a vertex to 1/1.

use crate::number::Pair;
use crate::tree::{Path, Run, Walker};

/// Starts from 0/1, 1/0 at level 0, and puts a mediant between each two neighbours for each level.
pub fn sequence(level: usize) -> Vec<Pair> {
    (0..level).fold(vec![Pair::of(0, 1), Pair::of(1, 0)], |terms, _| {
        let grown = terms.windows(2).flat_map(|pair| [pair[0].clone(), pair[0].mediant(&pair[1])]);
        grown.chain([Pair::of(1, 0)]).collect()
    })
}

/// The first `most` stages of the climb up `route`: what each undoes, and the vertex that it
/// reaches. A short run is climbed step by step, and a long one at once.
pub fn climb(from: &Walker, route: &Path, most: usize) -> Vec<(Run, Pair)> {
    let stages = route.runs().iter().rev().flat_map(|run| run.pieces(3));
    let mut walker = from.clone();
    let reach = |run: Run| {
        walker = walker.up(&Path::of(run.turn, &run.count));
        (run, walker.value())
    };
    stages.take(most).map(reach).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{DEPTH, grow};
    use crate::{Tree, Turn, number::small};

    #[test]
    fn the_new_terms_of_a_sequence_are_the_next_level() {
        let grown = grow(Tree::SternBrocot);
        for depth in 0..=DEPTH {
            let level: Vec<Pair> =
                grown.iter().filter(|vertex| vertex.depth == depth).map(|vertex| vertex.pair()).collect();
            assert_eq!(sequence(depth + 1).into_iter().skip(1).step_by(2).collect::<Vec<_>>(), level);
        }
    }

    #[test]
    fn s_tree_siblings_sum_to_one_and_the_right_is_larger() {
        for parent in &grow(Tree::S)[1..] {
            let [left, right] = Turn::BOTH.map(|turn| Walker::at(Tree::S, &parent.fraction()).child(turn).value());
            assert!(left.q == right.q && &left.p + &right.p == left.q && left.p < right.p, "{left} and {right}");
        }
    }

    #[test]
    fn the_climb_passes_the_ancestors_and_ends_at_the_root() {
        for tree in Tree::ALL {
            let grown = grow(tree);
            for (mut index, vertex) in grown.iter().enumerate() {
                let route = tree.locate(&vertex.fraction()).unwrap().route();
                for (run, reached) in climb(&Walker::at(tree, &vertex.fraction()), &route, DEPTH) {
                    for _ in 0..small(&run.count).unwrap() {
                        index = grown[index].parent;
                    }
                    assert_eq!(reached, grown[index].pair());
                }
                assert_eq!(index, 0);
            }
        }
    }
}
