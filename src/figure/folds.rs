//! Which vertices of a long path are drawn. The steps between two such stops are folded.

use crate::number::small;
use crate::tree::{Path, Run};
use num_bigint::BigUint;
use std::ops::Range;

/// The depths at which to stop along `turns`, which span these depths: at most `most`, with the end among them.
pub fn stops(turns: &Path, span: &Range<BigUint>, most: usize) -> Vec<BigUint> {
    let runs = turns.runs();
    let lengths =
        if runs.len() > most { with_middle_folded(runs, span, most) } else { with_short_runs_unfolded(runs, most) };
    let mut depth = span.start.clone();
    let stop_after = |length: BigUint| {
        depth += length;
        depth.clone()
    };
    lengths.into_iter().map(stop_after).collect()
}

/// The lengths of `most` legs: the first runs, one fold for the middle, and the last runs.
fn with_middle_folded(runs: &[Run], span: &Range<BigUint>, most: usize) -> Vec<BigUint> {
    let (head, tail) = (&runs[..(most - 1) / 2], &runs[runs.len() - most / 2..]);
    let mut lengths: Vec<BigUint> = head.iter().chain(tail).map(|run| run.count.clone()).collect();
    let middle = lengths.iter().fold(&span.end - &span.start, |left, length| left - length);
    lengths.insert(head.len(), middle);
    lengths
}

/// The lengths of at most `most` legs. Each run is one, and spare rows unfold whole runs, the shortest first.
fn with_short_runs_unfolded(runs: &[Run], most: usize) -> Vec<BigUint> {
    let mut spare = most - runs.len();
    let mut legs: Vec<Vec<BigUint>> = runs.iter().map(|run| vec![run.count.clone()]).collect();
    for length in 2..=most {
        for (run, legs) in runs.iter().zip(&mut legs) {
            if small(&run.count) == Some(length) && length - 1 <= spare {
                *legs = vec![BigUint::ONE; length];
                spare -= length - 1;
            }
        }
    }
    legs.concat()
}

/// The stops that the reader has opened, after a click on the fold that spans these depths.
#[cfg(any(feature = "app", test))]
pub fn open(opened: &[BigUint], route: &Path, span: &Range<BigUint>) -> Vec<BigUint> {
    use crate::number::big;

    /// The most parts that a fold opens into.
    const OPENS_INTO: usize = 8;
    /// Older openings close again beyond this many stops, which bounds the picture.
    const MOST_OPENED: usize = 4 * OPENS_INTO;

    let turns = route.between(&span.start, &span.end);
    let mut added = stops(&turns, span, OPENS_INTO);
    if added.len() == 1 {
        // One long run opens at both ends.
        let ends = |step| [&span.start + &big(step), &span.end - &big(step)];
        added = (1..OPENS_INTO / 2).flat_map(ends).collect();
    }
    let all = [opened, &added].concat();
    all[all.len().saturating_sub(MOST_OPENED)..].to_vec()
}

/// Adds those `extra` stops that lie within `span`, keeping the order.
pub fn merge(mut stops: Vec<BigUint>, extra: &[BigUint], span: &Range<BigUint>) -> Vec<BigUint> {
    for depth in extra.iter().filter(|depth| span.start < **depth && **depth < span.end) {
        if let Err(index) = stops.binary_search(depth) {
            stops.insert(index, depth.clone());
        }
    }
    stops
}
