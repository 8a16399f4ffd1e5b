//! The paper's closed forms for two of the links. They take paths of a few thousand digits at most.

use crate::number::small;
use crate::tree::{Path, Turn};
use num_bigint::BigUint;

fn two_to(exponent: usize) -> BigUint {
    BigUint::ONE << exponent
}

/// The maximal runs of ones, highest first: `(s, k)` for `k` ones with `s` digits after them.
pub fn runs_of_ones(path: &Path) -> Vec<(usize, usize)> {
    let mut after = small(&path.length()).unwrap_or(0);
    let place = |run: &crate::tree::Run| {
        let count = small(&run.count).unwrap_or(0);
        after -= count;
        (run.turn == Turn::Right).then_some((after, count))
    };
    path.runs().iter().filter_map(place).collect()
}

/// With a 1 put in front, a Stern–Brocot path is `Σ 2^s (2^k − 1)`, and the SC-tree's is
/// `⌊Σ 2^s (2^k + 1) / 2⌋`. Returns the pairs `(s, k)`, and the position in the SC-tree.
pub fn stern_brocot_to_sc(path: &Path) -> (Vec<(usize, usize)>, BigUint) {
    let runs = runs_of_ones(&Path::single(Turn::Right).then(path));
    let sum = runs.iter().fold(BigUint::ZERO, |sum, &(s, k)| sum + two_to(s + k) + two_to(s));
    let leading_one = two_to(small(&path.length()).unwrap_or(0));
    (runs, (sum >> 1u32) - leading_one + 1u32)
}

pub struct ToCalkinWilf {
    /// `Ns − 1 = 2^r1 + … + 2^rk`, falling.
    pub exponents: Vec<usize>,
    /// `Nc − 1` is the alternating sum of two to these powers.
    pub alternating: Vec<usize>,
    pub position: BigUint,
}

/// The powers `2^(r+1)` alternate in sign, behind a `2^M` if their number is odd.
pub fn s_to_calkin_wilf(path: &Path) -> ToCalkinWilf {
    let exponents: Vec<usize> = runs_of_ones(path).into_iter().flat_map(|(s, k)| (s..s + k).rev()).collect();
    let level = small(&path.length()).unwrap_or(0) + 1;
    let lead = (exponents.len() % 2 == 1).then_some(level);
    let alternating: Vec<usize> = lead.into_iter().chain(exponents.iter().map(|r| r + 1)).collect();
    let position = alternating.chunks(2).fold(BigUint::ONE, |sum, pair| sum + two_to(pair[0]) - two_to(pair[1]));
    ToCalkinWilf { exponents, alternating, position }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{grow, path};
    use crate::{Tree, number::big};
    use std::collections::HashMap;

    fn positions(tree: Tree) -> HashMap<(usize, usize), BigUint> {
        grow(tree).into_iter().map(|vertex| (vertex.value, big(vertex.position))).collect()
    }

    #[test]
    fn both_forms_agree_with_the_grown_trees() {
        let (in_sc, in_calkin_wilf) = (positions(Tree::Sc), positions(Tree::CalkinWilf));
        for vertex in grow(Tree::SternBrocot) {
            assert_eq!(stern_brocot_to_sc(&vertex.path()).1, in_sc[&vertex.value]);
        }
        for vertex in grow(Tree::S).iter().skip(1) {
            assert_eq!(s_to_calkin_wilf(&vertex.path()).position, in_calkin_wilf[&vertex.value]);
        }
    }

    #[test]
    fn the_papers_examples() {
        let sixty_third = path(&format!("{}111110", "0".repeat(63)));
        assert_eq!(stern_brocot_to_sc(&sixty_third), (vec![(69, 1), (1, 5)], two_to(68) + two_to(5) + 2u32));
        assert_eq!(s_to_calkin_wilf(&sixty_third).position, two_to(70) - two_to(6) + two_to(4) + two_to(2) + 1u32);
        assert_eq!(crate::tree::link::link(Tree::SternBrocot, Tree::Sc, &path("010011")), Ok(Some(path("111010"))));
    }
}
