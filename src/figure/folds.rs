//! Which vertices of a long path are drawn. The steps between two such stops are folded.

use crate::number::small;
use crate::tree::Path;
use num_bigint::BigUint;
use std::ops::Range;

/// The depths within `span` at which any of the routes turns or ends: the first few of each, and the last few.
pub fn breaks(routes: &[&Path], span: &Range<BigUint>, most: usize) -> Vec<BigUint> {
    let mut breaks = vec![span.end.clone()];
    for route in routes {
        let (mut from_top, mut from_bottom) = (BigUint::ZERO, route.length());
        let mut taken = 0;
        for run in route.runs() {
            from_top += &run.count;
            taken += usize::from(from_top > span.start);
            insert(&mut breaks, &from_top, span);
            if taken > most {
                break;
            }
        }
        for run in route.runs().iter().rev().take(most + 1) {
            insert(&mut breaks, &from_bottom, span);
            from_bottom -= &run.count;
        }
    }
    breaks
}

/// The depths at which to stop: at most `most`. The `breaks` part the span into runs, and the last is its end.
pub fn stops(start: &BigUint, breaks: &[BigUint], most: usize) -> Vec<BigUint> {
    if breaks.len() > most {
        // One fold for the middle.
        return [&breaks[..(most - 1) / 2], &breaks[breaks.len() - most / 2 - 1..]].concat();
    }
    // Spare rows unfold whole runs, the shortest first.
    let (mut stops, mut spare) = (breaks.to_vec(), most - breaks.len());
    let runs = || [start].into_iter().chain(breaks).zip(breaks);
    let lengths: Vec<Option<usize>> = runs().map(|(from, to)| small(&(to - from))).collect();
    for length in 2..=most {
        for ((from, to), _) in runs().zip(&lengths).filter(|(_, own)| **own == Some(length)) {
            if length - 1 <= spare {
                spare -= length - 1;
                let span = from.clone()..to.clone();
                (1..length as u32).for_each(|step| insert(&mut stops, &(from + step), &span));
            }
        }
    }
    stops
}

/// The stops that the reader has opened, after a click on the fold that spans these depths.
#[cfg(any(feature = "app", test))]
pub fn open(opened: &[BigUint], route: &Path, span: &Range<BigUint>) -> Vec<BigUint> {
    use crate::number::big;

    /// The most parts that a fold opens into.
    const OPENS_INTO: usize = 8;
    /// Older openings close again beyond this many stops, which bounds the picture.
    const MOST_OPENED: usize = 4 * OPENS_INTO;

    let mut added = stops(&span.start, &breaks(&[route], span, OPENS_INTO), OPENS_INTO);
    if added.len() == 1 {
        // One long run opens at both ends.
        let ends = |step| [&span.start + &big(step), &span.end - &big(step)];
        added = (1..OPENS_INTO / 2).flat_map(ends).collect();
    }
    let all = [opened, &added].concat();
    all[all.len().saturating_sub(MOST_OPENED)..].to_vec()
}

/// Adds a stop if it lies within `span`, keeping the order.
pub fn insert(stops: &mut Vec<BigUint>, depth: &BigUint, span: &Range<BigUint>) {
    if span.start < *depth
        && *depth < span.end
        && let Err(index) = stops.binary_search(depth)
    {
        stops.insert(index, depth.clone());
    }
}
