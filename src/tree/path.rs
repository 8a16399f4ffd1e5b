//! Paths, kept as runs so that 10^18 turns to the left cost what one does.

use crate::number::{big, small};
use num_bigint::BigUint;

/// One step down a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Turn {
    /// The digit 0.
    Left,
    /// The digit 1.
    Right,
}

impl Turn {
    pub(crate) const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub(crate) fn right_if(condition: bool) -> Self {
        if condition { Self::Right } else { Self::Left }
    }

    pub(crate) fn other(self) -> Self {
        Self::right_if(self == Self::Left)
    }

    /// −1 for left and 1 for right.
    #[cfg(any(feature = "border", test))]
    pub(crate) fn sign(self) -> i32 {
        2 * self as i32 - 1
    }
}

/// The same turn, one or more times over.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Run {
    /// Which way the run goes.
    pub turn: Turn,
    /// How many steps it has.
    pub count: BigUint,
}

#[cfg(any(feature = "app", test))]
impl Run {
    /// The run's single steps if it has at most `most`; else the run, whole.
    pub(crate) fn pieces(&self, most: usize) -> Vec<Self> {
        match small(&self.count).filter(|&count| count <= most) {
            Some(count) => vec![Self { turn: self.turn, count: BigUint::ONE }; count],
            None => vec![self.clone()],
        }
    }
}

/// The paper's 0-1 sequence, from the first vertex that has two children.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Path(Vec<Run>);

impl Path {
    #[cfg(any(feature = "app", test))]
    pub(crate) const EMPTY: Self = Self(Vec::new());

    /// The runs, from the top. None is empty, and neighbours turn different ways.
    pub fn runs(&self) -> &[Run] {
        &self.0
    }

    /// How many turns it has.
    pub fn length(&self) -> BigUint {
        self.0.iter().fold(BigUint::ZERO, |sum, run| sum + &run.count)
    }

    /// The turns one by one, from the top. There may be far too many to collect.
    ///
    /// ```
    /// use rational_trees::{Path, Turn};
    ///
    /// let path: Path = [Turn::Left, Turn::Left, Turn::Right].into_iter().collect();
    /// assert_eq!((path.runs().len(), path.length()), (2, 3u32.into()));
    /// assert_eq!(path.turns().last(), Some(Turn::Right));
    /// ```
    pub fn turns(&self) -> impl Iterator<Item = Turn> {
        // Nobody will reach the end of a run of 2^64 turns.
        self.0.iter().flat_map(|run| (0..u64::try_from(&run.count).unwrap_or(u64::MAX)).map(|_| run.turn))
    }

    /// Adds `count` turns at the end.
    pub fn push(&mut self, turn: Turn, count: &BigUint) {
        match self.0.last_mut() {
            Some(last) if last.turn == turn => last.count += count,
            _ if *count == BigUint::ZERO => {}
            _ => self.0.push(Run { turn, count: count.clone() }),
        }
    }

    pub(crate) fn step(&mut self, turn: Turn) {
        self.push(turn, &BigUint::ONE);
    }

    /// Removes the last turn.
    pub(crate) fn pop(&mut self) -> Option<Turn> {
        let Run { turn, count } = self.0.pop()?;
        self.push(turn, &(count - 1u32));
        Some(turn)
    }

    pub(crate) fn pop_run(&mut self) -> Option<Run> {
        self.0.pop()
    }

    pub(crate) fn of(turn: Turn, count: &BigUint) -> Self {
        let mut path = Self::default();
        path.push(turn, count);
        path
    }

    /// Runs of these lengths, right and left in turn.
    pub(crate) fn alternating(counts: &[BigUint]) -> Self {
        let mut path = Self::default();
        for (index, count) in counts.iter().enumerate() {
            path.push(Turn::right_if(index % 2 == 0), count);
        }
        path
    }

    pub(crate) fn single(turn: Turn) -> Self {
        Self::of(turn, &BigUint::ONE)
    }

    pub(crate) fn then(mut self, rest: &Self) -> Self {
        for run in &rest.0 {
            self.push(run.turn, &run.count);
        }
        self
    }

    pub(crate) fn first(&self) -> Option<Turn> {
        self.0.first().map(|run| run.turn)
    }

    pub(crate) fn last(&self) -> Option<Turn> {
        self.0.last().map(|run| run.turn)
    }

    pub(crate) fn reversed(mut self) -> Self {
        self.0.reverse();
        self
    }

    #[cfg(any(feature = "border", test))]
    pub(crate) fn first_turns(&self, most: usize) -> Vec<Turn> {
        self.turns().take(most).collect()
    }

    /// The first `length` turns, and the rest.
    pub(crate) fn split(&self, length: &BigUint) -> (Self, Self) {
        let mut left = length.clone();
        for (index, run) in self.0.iter().enumerate() {
            if run.count > left {
                let head = Self(self.0[..index].to_vec()).then(&Self::of(run.turn, &left));
                let mut tail = self.0[index..].to_vec();
                tail[0].count -= &left;
                return (head, Self(tail));
            }
            left -= &run.count;
        }
        (self.clone(), Self::default())
    }

    /// The turns between two depths.
    #[cfg(any(feature = "app", test))]
    pub(crate) fn between(&self, start: &BigUint, end: &BigUint) -> Self {
        self.split(end).0.split(start).1
    }

    pub(crate) fn common_start(&self, other: &Self) -> Self {
        let mut shared = Self::default();
        for (mine, theirs) in self.0.iter().zip(&other.0).take_while(|(a, b)| a.turn == b.turn) {
            shared.push(mine.turn, (&mine.count).min(&theirs.count));
            if mine.count != theirs.count {
                break;
            }
        }
        shared
    }

    /// The last `length` binary digits of `value`.
    pub(crate) fn from_binary(value: &BigUint, length: u64) -> Self {
        (0..length).rev().map(|bit| Turn::right_if(value.bit(bit))).collect()
    }

    /// The path read in binary. The caller makes sure that it is short.
    pub(crate) fn to_binary(&self) -> BigUint {
        self.0.iter().fold(BigUint::ZERO, |value, run| {
            let count = small(&run.count).unwrap_or(0);
            let ones = big(run.turn as usize);
            ((value + &ones) << count) - &ones
        })
    }

    /// The path of the same length that ends one place further in `direction`, if there is one.
    pub(crate) fn beside(&self, direction: Turn) -> Option<Self> {
        let mut path = self.clone();
        let climbed = if self.last()? == direction { path.pop_run()?.count } else { BigUint::ZERO };
        path.pop()?;
        path.step(direction);
        path.push(direction.other(), &climbed);
        Some(path)
    }
}

impl FromIterator<Turn> for Path {
    fn from_iter<Turns: IntoIterator<Item = Turn>>(turns: Turns) -> Self {
        let mut path = Self::default();
        for turn in turns {
            path.step(turn);
        }
        path
    }
}
