//! The serpentine walk, which sweeps the lattice of p/q one diagonal at a time: 1/1, 1/2, 2/1, 3/1, 2/2, 1/3, ….

use crate::number::{Pair, small};
use num_bigint::BigUint;
use num_integer::Integer;

/// A numerator and a denominator, not always in lowest terms.
pub type Cell = (usize, usize);

/// The step, from 1, at which the walk reaches p/q.
pub fn step_of(Pair { p, q }: &Pair) -> BigUint {
    let earlier_diagonals = p + q - 2u32;
    let along = if earlier_diagonals.bit(0) { p } else { q };
    ((&earlier_diagonals * &(&earlier_diagonals + 1u32)) >> 1u32) + along
}

pub fn step_of_cell((p, q): Cell) -> usize {
    small(&step_of(&Pair::of(p, q))).unwrap_or(usize::MAX)
}

pub fn cell_at(step: usize) -> Cell {
    let mut length = 1;
    let mut along = step;
    while along > length {
        along -= length;
        length += 1;
    }
    if length % 2 == 0 { (along, length + 1 - along) } else { (length + 1 - along, along) }
}

/// Whether the walk has met this number before, in lower terms.
pub fn is_repeat((p, q): Cell) -> bool {
    p.gcd(&q) > 1
}

pub fn repeats_within(steps: usize) -> usize {
    (1..=steps).filter(|&step| is_repeat(cell_at(step))).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Tree, testing::grow};
    use std::collections::HashSet;

    #[test]
    fn the_walk_moves_between_neighbours_and_knows_its_repeats() {
        let cells: Vec<Cell> = (1..=600).map(cell_at).collect();
        assert_eq!(cells[..6], [(1, 1), (1, 2), (2, 1), (3, 1), (2, 2), (1, 3)]);
        assert!(cells.windows(2).all(|pair| pair[0].0.abs_diff(pair[1].0).max(pair[0].1.abs_diff(pair[1].1)) == 1));
        for (index, &(p, q)) in cells.iter().enumerate() {
            assert_eq!(step_of_cell((p, q)), index + 1);
            assert_eq!(is_repeat((p, q)), cells[..index].iter().any(|&(a, b)| a * q == b * p));
        }
        assert_eq!(repeats_within(15), 4);
    }

    #[test]
    fn a_tree_repeats_nothing_and_misses_nothing() {
        for tree in Tree::ALL {
            let grown = grow(tree);
            let distinct: HashSet<Cell> =
                grown.iter().map(|vertex| vertex.value).filter(|&cell| !is_repeat(cell)).collect();
            assert_eq!(distinct.len(), grown.len());
            // The first 91 cells have p + q ≤ 14, and so a depth of at most 12.
            let mut expected =
                (1..=91).map(cell_at).filter(|&(p, q)| !is_repeat((p, q)) && (tree != Tree::S || p <= q));
            assert!(expected.all(|cell| distinct.contains(&cell)));
        }
    }
}
