//! The branches of the SC-tree, and which two fractions are the addends of a vertex.

use crate::number::{Pair, big, small};
use crate::tree::{Path, Place, Turn};
use num_bigint::{BigInt, BigUint};

const MOST_LISTED_AREA: usize = 150;

/// `bc − ad` for `a/b` and `c/d`.
pub fn determinant(first: &Pair, second: &Pair) -> BigInt {
    &BigInt::from(&first.q * &second.p) - &BigInt::from(&first.p * &second.q)
}

pub fn are_addable(first: &Pair, second: &Pair) -> bool {
    *determinant(first, second).magnitude() == BigUint::ONE
}

/// The lattice points in the parallelogram of two fractions, other than its corners.
pub struct Inside {
    pub area: usize,
    /// Each is so many parts of the first side and so many of the second, where a side has `area` parts.
    pub points: Vec<[usize; 2]>,
}

/// For two fractions in lowest terms. `None` if there are too many points to list.
pub fn points_inside(first: &Pair, second: &Pair) -> Option<Inside> {
    let area = small(determinant(first, second).magnitude()).filter(|&area| area <= MOST_LISTED_AREA)?;
    let remainders = |n: &BigUint| small(&(n % &big(area.max(1)))).unwrap_or(0);
    let sides = [[&first.p, &second.p], [&first.q, &second.q]].map(|coordinates| coordinates.map(remainders));
    let is_on_lattice = |[x, y]: &[usize; 2]| sides.iter().all(|[a, b]| (x * a + y * b) % area == 0);
    let points = (1..area).flat_map(|x| (1..area).map(move |y| [x, y])).filter(is_on_lattice).collect();
    Some(Inside { area, points })
}

/// The top of the left branch that a vertex is on: a right child, or 1/1.
pub fn top_of_left_branch(place: &Place) -> Place {
    let mut route = place.route();
    if route.last() == Some(Turn::Left) {
        route.pop_run();
    }
    Place::from_route(place.tree(), route)
}

/// The place of the reciprocal, half a level away. 1/1 is its own.
pub fn reciprocal_place(place: &Place) -> Place {
    let (first, rest) = place.route().split(&BigUint::ONE);
    Place::from_route(place.tree(), first.first().map_or(rest.clone(), |turn| Path::single(turn.other()).then(&rest)))
}

/// A left child raises the last term by 1; a right child turns `[…, a]` into `[…, a − 1, 2]`.
pub fn child_terms(terms: &[BigUint], turn: Turn) -> Vec<BigUint> {
    let mut terms = terms.to_vec();
    match (terms.last_mut(), turn) {
        (Some(last), Turn::Left) => *last += 1u32,
        (Some(last), Turn::Right) => {
            *last -= 1u32;
            terms.push(2u32.into());
        }
        (None, _) => {}
    }
    terms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Tree, number::big, testing::grow};
    use std::collections::HashSet;

    #[test]
    fn the_branch_theorems_hold_in_the_grown_tree() {
        let grown = grow(Tree::Sc);
        for vertex in grown.iter().skip(1) {
            let (place, parent) = (Tree::Sc.locate(&vertex.fraction()).unwrap(), &grown[vertex.parent]);
            let turn = Turn::right_if(vertex.digits.ends_with('1'));
            assert_eq!(child_terms(parent.fraction().terms(), turn), vertex.fraction().terms());

            let kept = match top_of_left_branch(&place).parent() {
                Some(above) => {
                    above.parent().map_or(Pair::of(0, 1), |grandparent| grandparent.fraction().unwrap().pair().clone())
                }
                None => Pair::of(1, 0),
            };
            assert_eq!(parent.pair().mediant(&kept), vertex.pair());

            let mirror = reciprocal_place(&place);
            assert_eq!(mirror.fraction().unwrap().pair(), &vertex.pair().reciprocal());
            assert_eq!(
                crate::number::distance(&mirror.position().unwrap(), &big(vertex.position)),
                big(1 << (vertex.depth - 1))
            );
        }
    }

    #[test]
    fn two_fractions_are_addends_exactly_when_the_determinant_is_a_unit() {
        let grown = grow(Tree::Sc);
        let pairs: HashSet<_> =
            grown.iter().flat_map(|vertex| [vertex.addends, [vertex.addends[1], vertex.addends[0]]]).collect();
        assert!(pairs.iter().all(|[(a, b), (c, d)]| are_addable(&Pair::of(*a, *b), &Pair::of(*c, *d))));
        for first in &grown[..255] {
            for second in &grown[..1023] {
                assert_eq!(are_addable(&first.pair(), &second.pair()), pairs.contains(&[first.value, second.value]));
            }
        }
        assert_eq!(determinant(&Pair::of(1, 1), &Pair::of(4, 1)), 3.into());
    }
}
