//! Continued fractions: `[0; 2, 3, 2]`, `[0, 2, 3, 2]`, and the periodic `[1; (2)]`.

use super::characters::{COMBINING_BAR, OVERLINE};
use super::period::repeating_end;
use super::scanner::Scanner;
use super::value::Value;
use crate::number::{Fraction, limit};
use crate::refusal::{Code, Refusal, Result};
use crate::words::msg;
use num_bigint::{BigUint, Sign};

impl Scanner {
    pub fn continued_fraction(&mut self) -> Result<Value> {
        self.at += 1;
        self.open_bracket()?;
        self.note(msg!(form_continued_fraction));
        let was_in_list = std::mem::replace(&mut self.in_list, true);
        let mut terms = Vec::new();
        let mut period_start = None;
        let mut closer = None;
        loop {
            let separator = self.at.saturating_sub(1);
            self.skip_spaces();
            if self.peek() == '…' && !terms.is_empty() {
                return Err(self.unfinished(&terms, separator));
            }
            if period_start.is_none() && self.opens_period() {
                period_start = Some(terms.len());
                closer = if self.eat("(") {
                    Some(")")
                } else {
                    self.at += 1;
                    self.eat_spaced("{").then_some("}")
                };
            }
            terms.push(self.term(terms.is_empty() && period_start.is_none())?);
            if self.peek() == COMBINING_BAR {
                self.at += 1;
                period_start = period_start.or(Some(terms.len() - 1));
            } else if period_start.is_some() && closer.is_none() {
                break;
            }
            if terms.len() > limit::MAX_TERMS {
                return Err(limit::too_large());
            }
            if self.peek() == '…' {
                return Err(self.unfinished(&terms, self.at));
            }
            if !self.eat_spaced(",;") {
                break;
            }
        }
        if closer.is_some_and(|closer| !self.eat_spaced(closer)) {
            return Err(self.expected(msg!(wanted_end_of_period)));
        }
        self.close_bracket("]")?;
        self.in_list = was_in_list;
        Ok(match period_start {
            Some(start) => {
                let period = terms.split_off(start);
                Value::Periodic(Box::new([terms, period]))
            }
            None => Value::Finite(Fraction::from_terms(terms)?),
        })
    }

    /// A round bracket opens a period only if it closes just before the end, unlike that of `[(1+2)*3]`.
    fn opens_period(&self) -> bool {
        let ends = |&place: &usize| self.is_one_of(place, "()[]\0");
        let closer = (self.peek() == '(').then(|| (self.at + 1..).find(ends)).flatten();
        let after = closer.and_then(|closer| (closer + 1..).find(|&place| self.symbol(place) != ' '));
        self.peek() == OVERLINE || after.is_some_and(|after| self.is_one_of(after, "]\0"))
    }

    fn term(&mut self, is_first: bool) -> Result<BigUint> {
        self.skip_spaces();
        let start = self.at;
        match self.expression()?.into_integer().map(|term| term.into_parts()) {
            Some((Sign::Minus, _)) if is_first => Err(Code::NotPositive.because(msg!(first_term_is_negative))),
            Some((sign, term)) if is_first || sign == Sign::Plus => Ok(term),
            _ => Err(self.fault(start, msg!(term_not_whole))),
        }
    }

    fn unfinished(&self, terms: &[BigUint], from: usize) -> Refusal {
        let twice = repeating_end(terms, 2).map(|(_, block)| &terms[terms.len() - block..]);
        let block: Vec<String> = twice.unwrap_or_default().iter().map(BigUint::to_string).collect();
        let periodic = format!(", ({})", block.join(", "));
        let readings: [&[_]; 2] = [&[(from, self.at + 1, "")], &[(from, self.at + 1, &periodic)]];
        let message = msg!(unclear_terms);
        self.ambiguous(message, &readings[..1 + usize::from(twice.is_some())])
    }
}
