//! The four links of the loop, one digit at a time, as they would be done by hand.

use crate::tree::{Tree, Turn};

/// One move of the pen: the digit that it reads, and the place and value of the one that it writes.
pub struct Stroke {
    pub reads: Option<usize>,
    pub writes: Option<(usize, Turn)>,
}

pub fn next_in_loop(tree: Tree) -> Tree {
    match tree {
        Tree::SternBrocot => Tree::Sc,
        Tree::Sc => Tree::S,
        Tree::S => Tree::CalkinWilf,
        Tree::CalkinWilf => Tree::SternBrocot,
    }
}

/// The strokes that turn a path in `from` into the path in the next tree of the loop.
pub fn strokes(from: Tree, digits: &[Turn]) -> Vec<Stroke> {
    let length = digits.len();
    let mut parity = Turn::Left;
    let copy = |reads: usize, place: usize, turn: Turn| Stroke { reads: Some(reads), writes: Some((place, turn)) };
    let stroke = |step: usize| match from {
        Tree::SternBrocot => {
            let flips = step == 0 || digits[step - 1] == Turn::Right;
            copy(step, step, if flips { digits[step].other() } else { digits[step] })
        }
        Tree::Sc if step == 0 => Stroke { reads: Some(0), writes: None },
        Tree::Sc | Tree::CalkinWilf => copy(step, length - 1 - step, digits[step]),
        Tree::S if step == 0 => Stroke { reads: None, writes: Some((length, Turn::Left)) },
        Tree::S => {
            let place = length - step;
            parity = Turn::right_if(parity != digits[place]);
            copy(place, place, parity)
        }
    };
    (0..length + usize::from(from == Tree::S)).map(stroke).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{DEPTH, grow};
    use std::collections::HashMap;

    #[test]
    fn the_strokes_write_the_path_in_the_next_tree() {
        for from in Tree::ALL {
            let targets: HashMap<_, _> =
                grow(next_in_loop(from)).into_iter().skip(1).map(|vertex| (vertex.value, vertex.path())).collect();
            for vertex in grow(from) {
                let Some(target) = targets.get(&vertex.value) else { continue };
                let mut written: Vec<_> = strokes(from, &vertex.path().first_turns(DEPTH))
                    .iter()
                    .filter_map(|stroke| stroke.writes)
                    .collect();
                written.sort_by_key(|&(place, _)| place);
                assert_eq!(written, target.first_turns(DEPTH).into_iter().enumerate().collect::<Vec<_>>());
            }
        }
    }
}
