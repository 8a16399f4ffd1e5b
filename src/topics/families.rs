//! The families `(n − d)/n` of the S-tree.
//!
//! For `n > 2d` such a fraction is the right child of `d/(n − d)`, which lies on the left
//! branch of `d/(d + r)`, where `r` is `n` modulo `d`. So its path is that vertex's, then zeros, then a 1.

use crate::number::{Fraction, big, expand::gcd};
use crate::tree::{Path, Tree};
use num_bigint::BigUint;
use num_integer::Integer;

/// `n = 2d + residue + zeros × d`, with the residue from 1 to `d`.
pub struct Member {
    pub residue: BigUint,
    pub zeros: BigUint,
}

/// `None` for `n ≤ 2d`, before the patterns start.
pub fn member(n: &BigUint, d: &BigUint) -> Option<Member> {
    let first = d + d + 1u32;
    let (zeros, remainder) = (*n >= first).then(|| (n - &first).div_rem(d))?;
    Some(Member { residue: remainder + 1u32, zeros })
}

/// The digits before the zeros.
pub fn head(d: &BigUint, residue: &BigUint) -> Option<Path> {
    Tree::S.locate(&Fraction::new(d.clone(), d + residue).ok()?).ok()?.path().cloned()
}

/// The φ(d) residues that leave `(n − d)/n` in lowest terms.
pub fn residues(d: usize) -> Vec<usize> {
    (1..=d).filter(|&residue| gcd(&big(d), &big(residue)) == BigUint::ONE).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{fraction, grow, path};
    use crate::tree::Turn;

    #[test]
    fn every_vertex_above_a_half_follows_its_pattern() {
        for vertex in grow(Tree::S).iter().skip(1) {
            let (n, d) = (vertex.value.1, vertex.value.1 - vertex.value.0);
            let found = member(&big(n), &big(d));
            assert_eq!(found.is_some(), vertex.digits.ends_with('1'));
            if let Some(Member { residue, zeros }) = found {
                assert!(residues(d).iter().any(|&known| big(known) == residue));
                let expected = head(&big(d), &residue).unwrap().then(&Path::of(Turn::Left, &zeros)).then(&path("1"));
                assert_eq!(vertex.path(), expected);
            }
        }
        assert_eq!([1, 2, 3, 9, 12].map(|d| residues(d).len()), [1, 1, 2, 6, 4]);
    }

    #[test]
    fn the_papers_named_cases() {
        for n in 2..40 {
            let zeros = "0".repeat(n - 2);
            for (text, digits) in [
                (format!("1/{n}"), zeros.clone()),
                (format!("{n}/({n}+1)"), format!("{zeros}1")),
                (format!("(2*{n}-1)/(2*{n}+1)"), format!("1{zeros}1")),
                (format!("(3*{n}-2)/(3*{n}+1)"), format!("01{zeros}1")),
                (format!("(3*{n}-1)/(3*{n}+2)"), format!("11{zeros}1")),
            ] {
                assert_eq!(Tree::S.locate(&fraction(&text)).unwrap().path(), Some(&path(&digits)), "{text}");
            }
        }
    }
}
