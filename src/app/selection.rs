//! The selected number, with everything that follows from it alone.

use super::settings::quoted;
use crate::figure::Subject;
use crate::notation::{read::Reading, write};
use crate::number::{Fraction, Irrational, Real, decimal::leading_digits};
use crate::refusal::Result;
use crate::tree::Tree;
use std::sync::Arc;

/// For π this is 355/113.
const FIRST_SHOWN_CONVERGENT: usize = 3;

pub struct Selection {
    /// As the reader wrote it.
    pub text: String,
    pub fraction: Fraction,
    /// An irrational number, and which of its convergents `fraction` is.
    pub irrational: Option<(Irrational, usize)>,
    /// What the text was read as, unless it is the fraction itself.
    pub note: Option<String>,
    subjects: [Arc<Subject>; 4],
}

impl Selection {
    pub fn of(fraction: Fraction) -> Self {
        Self::new(fraction.to_string(), fraction)
    }

    fn new(text: String, fraction: Fraction) -> Self {
        let subjects = Tree::ALL.map(|tree| Arc::new(Subject::new(tree, &fraction)));
        Self { text, fraction, irrational: None, note: None, subjects }
    }

    pub fn read(text: &str, reading: Reading, convergent: Option<usize>) -> Result<Self> {
        match reading.number {
            Real::Rational(fraction) => {
                Ok(Self { note: note(text.trim(), &fraction, &reading.forms), ..Self::new(text.to_owned(), fraction) })
            }
            Real::Irrational(irrational) => {
                let known = irrational.terms(FIRST_SHOWN_CONVERGENT + 1).len();
                let usual = || (0..known).rev().find(|&index| irrational.convergent(index).is_ok()).unwrap_or(0);
                let index = convergent.unwrap_or_else(usual).max(irrational.first_convergent());
                let fraction = irrational.convergent(index)?;
                Ok(Self { irrational: Some((irrational, index)), ..Self::new(text.to_owned(), fraction) })
            }
        }
    }

    pub fn subject(&self, tree: Tree) -> &Arc<Subject> {
        &self.subjects[tree as usize]
    }

    /// What a screen reader says when this is selected.
    pub fn sentence(&self) -> String {
        let place = |subject: &Arc<Subject>| {
            let position = subject
                .place
                .position()
                .map_or_else(|| write::position(&subject.place), |position| write::number(&position, 24));
            match subject.is_reciprocal {
                true => format!("not in the {}", subject.tree().name()),
                false => format!("{} level {}, position {position}", subject.tree().name(), subject.level()),
            }
        };
        format!("{}: {}.", write::fraction(self.fraction.pair(), 24), self.subjects.each_ref().map(place).join("; "))
    }
}

fn note(text: &str, fraction: &Fraction, forms: &[crate::words::Text]) -> Option<String> {
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    let is_plain =
        [top, bottom].iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()) && !part.starts_with('0'));
    let shown = write::fraction(fraction.pair(), 14);
    if is_plain {
        // Reducing changes the denominator's length or its first digits, so those tell without a conversion.
        let (leading, rest) = leading_digits(fraction.denominator());
        let is_reduced = bottom.starts_with(&leading) && bottom.len() == leading.len() + rest;
        return (!is_reduced).then(|| format!("{} reduces to {shown}.", if text.len() <= 32 { text } else { "That" }));
    }
    let forms = if forms.is_empty() {
        String::new()
    } else {
        format!(" ({})", forms.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
    };
    let could_be_path = text.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    let hint = if could_be_path { " For a path, put its tree in front, as in sb:001110." } else { "" };
    Some(format!("Read {} as {shown}{forms}.{hint}", quoted(text)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read::read;

    fn select(text: &str) -> Selection {
        Selection::read(text, read(text).unwrap(), None).unwrap()
    }

    #[test]
    fn only_a_plain_reduced_fraction_goes_without_a_note() {
        assert_eq!([select("7/16").note, select(" 5 ").note], [None, None]);
        assert_eq!(select("14/32").note.unwrap(), "14/32 reduces to 7/16.");
        assert_eq!(select("10/100").note.unwrap(), "10/100 reduces to 1/10.");
        assert!(select("0110").note.unwrap().starts_with("Read “0110” as 110/1. For a path"));
        assert_eq!(select("0,75").note.unwrap(), "Read “0,75” as 3/4 (decimal comma).");
    }

    #[test]
    fn an_irrational_starts_on_a_convergent_that_is_a_vertex() {
        assert_eq!(select("pi").fraction.to_string(), "355/113");
        let below_one = Selection::read("1/√2", read("1/√2").unwrap(), Some(0)).unwrap();
        assert_eq!(below_one.fraction.to_string(), "1/1");
    }
}
