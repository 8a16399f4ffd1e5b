//! The worked solution: Euclid's divisions, and the block of each path that each term accounts for.

use crate::number::Fraction;
use crate::tree::Tree;
use num_bigint::BigUint;
use std::ops::Range;

/// `dividend = term × divisor + remainder`.
pub struct Division {
    pub dividend: BigUint,
    pub divisor: BigUint,
    pub remainder: BigUint,
}

/// The divisions that give the first `most` terms.
pub fn divisions(fraction: &Fraction, most: usize) -> Vec<Division> {
    let mut dividend = fraction.numerator().clone();
    let mut divisor = fraction.denominator().clone();
    let divide = |term: &BigUint| {
        let remainder = &dividend - &(term * &divisor);
        let division = Division { dividend: dividend.clone(), divisor: divisor.clone(), remainder: remainder.clone() };
        dividend = std::mem::replace(&mut divisor, remainder);
        division
    };
    fraction.terms().iter().take(most).map(divide).collect()
}

/// Whether a tree's path starts with the last term of the continued fraction.
pub fn takes_terms_backwards(tree: Tree) -> bool {
    match tree {
        Tree::SternBrocot | Tree::Sc => false,
        Tree::S | Tree::CalkinWilf => true,
    }
}

/// For each of the first `most` terms, the depths between which its edges lie. A term has as many
/// edges as its value, and the last one fewer.
pub fn blocks(tree: Tree, fraction: &Fraction, most: usize) -> Vec<Range<BigUint>> {
    let depth = fraction.depth();
    let mut start = BigUint::ZERO;
    let block = |term: &BigUint| {
        let end = (&start + term).min(depth.clone());
        let start = std::mem::replace(&mut start, end.clone());
        if takes_terms_backwards(tree) { &depth - &end..&depth - &start } else { start..end }
    };
    fraction.terms().iter().take(most).map(block).collect()
}

/// The first `most` exponents in the S-tree's position `1 + Σ(i<k) 2^(a1 + … + ai − 1)`.
pub fn s_tree_exponents(fraction: &Fraction, most: usize) -> Vec<BigUint> {
    let terms = fraction.nonzero_terms();
    let mut sum = BigUint::ZERO;
    let exponent = |term: &BigUint| {
        sum += term;
        &sum - 1u32
    };
    terms[..terms.len() - 1].iter().take(most).map(exponent).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{big, small};
    use crate::testing::{DEPTH, grow};

    #[test]
    fn each_block_is_spelled_as_its_theorem_says() {
        for tree in Tree::ALL {
            for vertex in grow(tree).iter().skip(1) {
                let fraction = vertex.fraction();
                let route = if tree == Tree::S { format!("0{}", vertex.digits) } else { vertex.digits.clone() };
                let mut covered = 0;
                for (index, block) in blocks(tree, &fraction, DEPTH + 2).iter().enumerate() {
                    let digits = &route[small(&block.start).unwrap()..small(&block.end).unwrap()];
                    let opens_with_zero = if tree == Tree::S { block.start == big(0) } else { index == 0 };
                    let expected = |place: usize| match tree {
                        Tree::SternBrocot | Tree::CalkinWilf => index % 2 == 0,
                        Tree::Sc | Tree::S => place == 0 && !opens_with_zero,
                    };
                    assert!(
                        digits.chars().enumerate().all(|(place, digit)| (digit == '1') == expected(place)),
                        "{fraction} in {tree:?}"
                    );
                    covered += digits.len();
                }
                assert_eq!(covered, vertex.depth);
            }
        }
    }

    #[test]
    fn the_s_tree_formula_gives_the_position_and_the_divisions_are_euclids() {
        for vertex in grow(Tree::S) {
            let exponents = s_tree_exponents(&vertex.fraction(), DEPTH);
            assert_eq!(
                1 + exponents.iter().map(|exponent| 1 << small(exponent).unwrap()).sum::<usize>(),
                vertex.position
            );
            let steps = divisions(&vertex.fraction(), DEPTH + 2);
            assert!(steps.iter().all(|step| step.remainder == &step.dividend % &step.divisor));
            assert_eq!(steps.last().unwrap().remainder, big(0));
        }
    }
}
