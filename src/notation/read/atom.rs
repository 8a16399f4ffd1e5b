//! The things that arithmetic joins: numbers, brackets, constants, roots and `\frac`.

use super::characters::FRAC;
use super::expression::{Position, Value};
use super::literal::number_of;
use super::scanner::{Scanner, Script};
use super::value::Exact;
use crate::number::{Irrational, big};
use crate::refusal::Result;
use crate::words::msg;

impl Scanner {
    pub fn atom(&mut self, position: Position) -> Result<Value> {
        self.skip_spaces();
        if self.starts_literal() {
            return self.number(position).map(Value::from);
        }
        if let Some(fraction) = self.typeset_fraction(false)? {
            return Ok(fraction.into());
        }
        if self.is_one_of(self.at.wrapping_sub(1), "/⁄") && self.digit(self.at, Script::Lowered).is_some() {
            return Ok(Value::whole(number_of(&self.digits(Script::Lowered))?));
        }
        match self.peek() {
            '(' => self.bracketed(")"),
            '{' => self.bracketed("}"),
            '[' => self.continued_fraction(),
            FRAC => {
                self.at += 1;
                let (top, bottom) = (self.latex_argument()?, self.latex_argument()?);
                self.divide(top, bottom)
            }
            _ if self.eat("√") || self.eat_word("sqrt") => self.root(2),
            _ if self.eat("∛") => self.root(3),
            _ if self.eat("π") || self.eat_name("pi") => Ok(Value::constant(Irrational::Pi)),
            _ if self.eat("φ") || self.eat_name("phi") => Ok(Exact::golden_ratio().into()),
            _ if self.eat_name("e") => Ok(Value::constant(Irrational::E)),
            _ => Err(self.expected(msg!(wanted_number))),
        }
    }

    /// A name must end its word: "eight" does not start with the number e.
    fn eat_name(&mut self, name: &str) -> bool {
        !self.symbol(self.at + name.len()).is_ascii_alphanumeric() && self.eat_word(name)
    }

    fn number(&mut self, position: Position) -> Result<Exact> {
        let start = self.at;
        let literal = self.literal()?;
        if !literal.is_whole || self.in_list || position == Position::Tight {
            return Ok(literal.value);
        }
        if position == Position::Leading {
            self.check_hyphen(start)?;
        }
        let Some(part) = self.mixed_part(start)? else { return Ok(literal.value) };
        self.note(msg!(form_mixed_number));
        let end = self.at;
        if self.exponent()?.is_some() {
            return Err(self.fault(end, msg!(power_of_mixed_number)));
        }
        literal.value.plus(part, &mut self.budget)
    }

    fn bracketed(&mut self, closer: &str) -> Result<Value> {
        self.at += 1;
        self.open_bracket()?;
        let value = self.expression()?;
        self.close_bracket(closer)?;
        Ok(value)
    }

    /// A group in braces, or as in `\frac12` a single digit.
    fn latex_argument(&mut self) -> Result<Value> {
        self.skip_spaces();
        match self.digit(self.at, Script::Normal) {
            Some(digit) => {
                self.at += 1;
                Ok(Value::whole(big(digit.into())))
            }
            None if self.is_one_of(self.at, "{π") => self.atom(Position::Tight),
            None => Err(self.expected(msg!(wanted_digit_or_brace))),
        }
    }

    fn root(&mut self, mut degree: u32) -> Result<Value> {
        // LaTeX's \sqrt[3]{8}.
        if let ('[', Some(index @ 2..), ']', '{') =
            (self.peek(), self.digit(self.at + 1, Script::Normal), self.symbol(self.at + 2), self.symbol(self.at + 3))
        {
            degree = index.into();
            self.at += 3;
        }
        self.descend()?;
        let radicand = self.atom(Position::Tight)?.exact()?;
        self.ascend();
        radicand.root(degree, &mut self.budget).map(Value::from)
    }
}
