//! The S-tree grown from a symbolic `a/b`, from which the paper defines the SC-tree.

use crate::number::{Fraction, Pair};
use crate::tree::{Path, Turn};

/// A vertex whose numerator and denominator are each `ma + nb`, held as the pair `m/n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbolic {
    pub top: Pair,
    pub bottom: Pair,
}

impl Symbolic {
    /// The vertex on the same path as a vertex of the SC-tree: that vertex's addends, one over the other.
    pub fn beside(sc_vertex: &Fraction) -> Self {
        let [top, bottom] = sc_vertex.addends();
        Self { top, bottom }
    }

    /// The denominator that both children have, which is the SC-tree's vertex.
    pub fn shared_denominator(&self) -> Pair {
        self.top.mediant(&self.bottom)
    }

    pub fn child(&self, turn: Turn) -> Self {
        Self {
            top: if turn == Turn::Left { &self.top } else { &self.bottom }.clone(),
            bottom: self.shared_denominator(),
        }
    }
}

/// Whether the vertex at this Stern–Brocot path has its addends in the SC-tree in the order of its bounds.
/// Otherwise they are mirrored.
pub fn has_bounds_as_addends(path: &Path) -> bool {
    path.last() == Some(Turn::Left)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Tree;
    use crate::testing::{DEPTH, grow};
    use std::collections::HashMap;

    #[test]
    fn the_denominators_are_the_sc_tree_and_with_numbers_it_is_the_s_tree() {
        let in_s: HashMap<_, _> =
            grow(Tree::S).into_iter().skip(1).map(|vertex| (vertex.digits.clone(), vertex.pair())).collect();
        let root = Symbolic { top: Pair::of(1, 0), bottom: Pair::of(0, 1) };
        for vertex in grow(Tree::Sc) {
            let symbolic = vertex.path().first_turns(DEPTH).into_iter().fold(root.clone(), |at, turn| at.child(turn));
            assert_eq!(symbolic.shared_denominator(), vertex.pair());
            assert_eq!(Symbolic::beside(&vertex.fraction()), symbolic);
            let with_a_half = |form: &Pair| &form.p + &form.q * 2u32;
            if vertex.depth < DEPTH {
                assert_eq!(
                    Pair { p: with_a_half(&symbolic.top), q: with_a_half(&symbolic.bottom) },
                    in_s[&vertex.digits]
                );
            }
        }
    }

    #[test]
    fn the_three_term_forms_are_equal_after_a_left_turn_and_else_mirrored() {
        let in_stern_brocot: HashMap<_, _> =
            grow(Tree::SternBrocot).into_iter().map(|vertex| (vertex.value, vertex)).collect();
        for vertex in grow(Tree::Sc) {
            let (twin, [left, right]) = (&in_stern_brocot[&vertex.value], vertex.addends);
            assert_eq!(twin.addends, if has_bounds_as_addends(&twin.path()) { [left, right] } else { [right, left] });
        }
    }
}
