//! The linking loop, Stern–Brocot → SC → S → Calkin–Wilf → Stern–Brocot.
//! Each link rewrites a path as another path of the same fraction, and never sees the fraction.

use super::{Path, Tree, Turn};
use crate::number::{limit, small};
use crate::refusal::Result;
use num_bigint::BigUint;

/// The path in `to` of the vertex that `path` reaches in `from`; `None` where the S-tree has none.
pub fn link(from: Tree, to: Tree, path: &Path) -> Result<Option<Path>> {
    Ok(match (from, to) {
        _ if from == to => Some(path.clone()),
        (Tree::Sc, Tree::S) => sc_to_s(path),
        (Tree::S, Tree::Sc) => Some(Path::single(Turn::Right).then(&path.clone().reversed())),
        (_, Tree::SternBrocot) => Some(to_stern_brocot(from, path)?),
        (_, Tree::CalkinWilf) => Some(to_stern_brocot(from, path)?.reversed()),
        (_, Tree::Sc) => Some(stern_brocot_to_sc(&to_stern_brocot(from, path)?)),
        (_, Tree::S) => sc_to_s(&stern_brocot_to_sc(&to_stern_brocot(from, path)?)),
    })
}

pub fn to_stern_brocot(from: Tree, path: &Path) -> Result<Path> {
    Ok(match from {
        Tree::SternBrocot => path.clone(),
        Tree::Sc => running_parity(Turn::Right, path)?,
        Tree::S => s_to_calkin_wilf(path)?.reversed(),
        Tree::CalkinWilf => path.clone().reversed(),
    })
}

/// Flips the first digit, and each digit that follows a 1. So a run's first digit
/// becomes 1, unless the path opens with it and it is a 1, and the rest become 0.
fn stern_brocot_to_sc(path: &Path) -> Path {
    let mut linked = Path::default();
    let mut previous = Turn::Right;
    for run in path.runs() {
        linked.step(Turn::right_if(run.turn != previous));
        linked.push(Turn::Left, &(&run.count - 1u32));
        previous = run.turn;
    }
    linked
}

/// Drops the first digit, which is 1 for a fraction below 1, and reverses the rest.
fn sc_to_s(path: &Path) -> Option<Path> {
    (path.first() == Some(Turn::Right)).then(|| path.split(&BigUint::ONE).1.reversed())
}

/// Replaces each digit by the parity of the ones from it to the end, and appends 0.
fn s_to_calkin_wilf(path: &Path) -> Result<Path> {
    let mut linked = running_parity(Turn::Left, &path.clone().reversed())?.reversed();
    linked.step(Turn::Left);
    Ok(linked)
}

/// Each 1 of `path` flips `parity`, and each digit writes it down.
fn running_parity(mut parity: Turn, path: &Path) -> Result<Path> {
    let mut written = Path::default();
    for run in path.runs() {
        if run.turn == Turn::Left {
            written.push(parity, &run.count);
            continue;
        }
        // Every 1 starts a run, and so a term of the continued fraction.
        let room = limit::MAX_TERMS.saturating_sub(written.runs().len());
        for _ in 0..small(&run.count).filter(|&ones| ones <= room).ok_or_else(limit::too_large)? {
            parity = parity.other();
            written.step(parity);
        }
    }
    Ok(written)
}
