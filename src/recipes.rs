//! The rules for working by hand, which lessons teach and practice recalls. In them, `*…*` is bold.

use crate::notation::write::Alphabet;
use crate::number::Pair;
use crate::topics::digit_links::next_in_loop;
use crate::tree::{Tree, Turn, Walker};
use crate::words::{Text, msg};
use num_bigint::BigUint;

/// From the cuts of a fraction's rectangle to its path.
pub fn from_cuts(tree: Tree, alphabet: Alphabet) -> Text {
    let [left, right] = Turn::BOTH.map(|turn| alphabet.spell(turn));
    match tree {
        Tree::SternBrocot => msg!(locate_recipe_sb, left, right),
        Tree::Sc => msg!(locate_recipe_sc, left, right),
        Tree::S => msg!(locate_recipe_s, left, right),
        Tree::CalkinWilf => msg!(locate_recipe_cw, left, right),
    }
}

/// From one tree's path to another's, where the linking loop has a rule for that.
pub fn link(from: Tree, to: Tree, alphabet: Alphabet) -> Option<Text> {
    let [left, right] = Turn::BOTH.map(|turn| alphabet.spell(turn));
    match (from, to) {
        (Tree::SternBrocot, Tree::CalkinWilf) | (Tree::CalkinWilf, Tree::SternBrocot) => Some(msg!(loop_rule_from_cw)),
        _ if next_in_loop(from) != to => None,
        (Tree::SternBrocot, _) => Some(msg!(loop_rule_from_sb, right)),
        (Tree::Sc, _) => Some(msg!(loop_rule_from_sc)),
        (Tree::S, _) => Some(msg!(loop_rule_from_s, left, right)),
        (Tree::CalkinWilf, _) => None,
    }
}

/// The sum that gives each child of a vertex.
pub fn workings(vertex: &Walker, tree: Tree, number: &dyn Fn(&BigUint) -> String) -> [String; 2] {
    let written = |Pair { p, q }: &Pair| format!("{}/{}", number(p), number(q));
    let own = vertex.value();
    if let Some(addends) = vertex.addends() {
        return addends.map(|addend| format!("{} ⊕ {}", written(&addend), written(&own)));
    }
    let [top, bottom] = [&own.p, &own.q].map(number);
    let sum = format!("({top}+{bottom})");
    [
        format!("{top}/{sum}"),
        if tree.definition().right_turn_swaps { format!("{bottom}/{sum}") } else { format!("{sum}/{bottom}") },
    ]
}
