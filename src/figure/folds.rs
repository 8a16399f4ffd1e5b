//! Which vertices of a long path are drawn. The steps between two such stops are folded.

use crate::number::{big, small};
use crate::tree::Path;
use num_bigint::BigUint;
use std::ops::Range;

/// The most parts that a fold opens into.
const OPENS_INTO: usize = 8;
/// Older openings close again beyond this many stops, which bounds the picture.
const MOST_OPENED: usize = 4 * OPENS_INTO;

/// The depths at which to stop along `turns`, which span these depths: at most `most`, with the end among them.
pub fn stops(turns: &Path, span: &Range<BigUint>, most: usize) -> Vec<BigUint> {
    let runs = turns.runs();
    let mut depth = span.start.clone();
    let mut stops = Vec::new();
    if runs.len() > most {
        // The first and last runs stay, and the middle becomes one fold.
        let (head, tail) = ((most - 1) / 2, most / 2);
        let middle = runs[..head]
            .iter()
            .chain(&runs[runs.len() - tail..])
            .fold(&span.end - &span.start, |left, run| left - &run.count);
        let counts = runs[..head]
            .iter()
            .map(|run| &run.count)
            .chain([&middle])
            .chain(runs[runs.len() - tail..].iter().map(|run| &run.count));
        for count in counts {
            depth += count;
            stops.push(depth.clone());
        }
        return stops;
    }
    // Spare rows unfold whole runs, the shortest first.
    let mut spare = most - runs.len();
    let mut unfolded = vec![1; runs.len()];
    for length in 2..=most {
        for (index, run) in runs.iter().enumerate() {
            if small(&run.count) == Some(length) && length - 1 <= spare {
                (unfolded[index], spare) = (length, spare - (length - 1));
            }
        }
    }
    for (run, parts) in runs.iter().zip(unfolded) {
        stops.extend((1..parts).map(|step| &depth + &big(step)));
        depth += &run.count;
        stops.push(depth.clone());
    }
    stops
}

/// The stops that the reader has opened, after a click on the fold that spans these depths.
pub fn open(opened: &[BigUint], route: &Path, span: &Range<BigUint>) -> Vec<BigUint> {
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
