//! Two older ways to locate a vertex: Ferreira and Mendes's matrices, and the addition factors of Bates and others.

use crate::number::{Matrix, Pair};
use crate::tree::{Path, Run, Turn};
use num_bigint::BigUint;

/// `L = [[1,0],[1,1]]` for each 0 and `R = [[1,1],[0,1]]` for each 1, from left to right.
pub fn product(path: &Path) -> Matrix {
    Matrix::product(0, path.runs().len(), &|index| match &path.runs()[index] {
        Run { turn: Turn::Left, count } => Matrix { c: count.clone(), ..Matrix::identity() },
        Run { turn: Turn::Right, count } => Matrix { b: count.clone(), ..Matrix::identity() },
    })
}

/// `M·(1,1)ᵀ = (x,y)` gives `x/y`.
pub fn stern_brocot_vertex(m: &Matrix) -> Pair {
    Pair { p: &m.a + &m.b, q: &m.c + &m.d }
}

/// `(1,1)·M = (x,y)` gives `y/x`.
pub fn calkin_wilf_vertex(m: &Matrix) -> Pair {
    Pair { p: &m.b + &m.d, q: &m.a + &m.c }
}

/// Each `j_i` with its `λ_i = ⌈log2 j_i⌉`, so that `position = 2^λ0 − 2^λ1 + 2^λ2 − …`.
pub fn addition_factors(position: &BigUint) -> Vec<(BigUint, u64)> {
    let mut factors = Vec::new();
    let mut j = position.clone();
    while j != BigUint::ZERO {
        let lambda = (&j - 1u32).bits();
        let next = (BigUint::ONE << lambda) - &j;
        factors.push((std::mem::replace(&mut j, next), lambda));
    }
    factors
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Tree, number::big, testing::grow};

    #[test]
    fn one_matrix_gives_a_vertex_of_both_trees() {
        for (in_stern_brocot, in_calkin_wilf) in grow(Tree::SternBrocot).iter().zip(grow(Tree::CalkinWilf)) {
            let matrix = product(&in_stern_brocot.path());
            assert_eq!(stern_brocot_vertex(&matrix), in_stern_brocot.pair());
            assert_eq!(calkin_wilf_vertex(&matrix), in_calkin_wilf.pair());
        }
    }

    #[test]
    fn addition_factors_alternate_to_the_position() {
        for position in 1..=4096 {
            let factors = addition_factors(&big(position));
            assert_eq!(factors.iter().rev().fold(0, |rest, (_, lambda)| (1 << lambda) - rest), position);
            assert!(
                factors.iter().enumerate().all(|(index, (j, _))| (j.count_ones() == 1) == (index + 1 == factors.len()))
            );
        }
    }
}
