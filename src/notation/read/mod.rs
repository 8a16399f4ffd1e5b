//! Reading what people type, exactly or not at all. `docs/typing.md` lists the forms.

mod angles;
mod atom;
mod budget;
mod calls;
mod characters;
mod chinese;
mod continued;
mod exact;
mod expression;
mod literal;
mod lookalikes;
mod mixed;
mod names;
mod operand;
mod path;
mod period;
mod powers;
mod scanner;
mod value;

use crate::number::{Fraction, Real};
use crate::refusal::{Code, Refusal, Result};
use crate::tree::Tree;
use crate::words::{Text, msg};
use budget::Budget;
use scanner::Scanner;
use value::Value;

pub const MAX_CHARACTERS: usize = 2_000_000;

pub struct Reading {
    pub number: Real,
    /// The names of the notations used, such as "decimal comma".
    #[cfg_attr(not(feature = "app"), allow(dead_code, reason = "only the page says what it read"))]
    pub forms: Vec<Text>,
}

pub fn read(text: &str) -> Result<Reading> {
    read_within(text, Budget::FULL)
}

/// The same as [`read`], or `None` if the text may take longer than a frame.
#[cfg(any(feature = "app", test))]
pub fn read_if_quick(text: &str) -> Option<Result<Reading>> {
    let outcome = (text.len() <= 4000).then(|| read_within(text, Budget::ONE_FRAME))?;
    (!outcome.as_ref().is_err_and(|refusal| refusal.code() == Code::TooLarge)).then_some(outcome)
}

fn read_within(text: &str, budget: Budget) -> Result<Reading> {
    let mut scanner = open(text, budget)?;
    let bare_path = scanner.starts_bare_path().then_some(Tree::SternBrocot);
    let number = match scanner.tree_prefix().or(bare_path) {
        Some(tree) => Real::Rational(follow_to_end(&mut scanner, tree)?),
        None => evaluate_to_end(&mut scanner)?.into_real(&scanner.budget)?,
    };
    Ok(Reading { number, forms: scanner.forms })
}

/// A whole number, 0 or more, which may be an expression such as `2^68 + 2^5 + 2`.
#[cfg(any(feature = "border", test))]
pub fn read_whole(text: &str) -> Result<num_bigint::BigUint> {
    let integer = evaluate_to_end(&mut open(text, Budget::FULL)?)?.into_integer();
    let whole = integer.and_then(|integer| integer.try_into().ok());
    whole.ok_or_else(|| Code::BadArgument.because(msg!(not_whole)))
}

/// The fraction at a path in `tree`, unless the text's own prefix names another.
#[cfg(any(feature = "app", test))]
pub fn read_path(text: &str, tree: Tree) -> Result<Fraction> {
    let mut scanner = open(text, Budget::FULL)?;
    let tree = scanner.tree_prefix().unwrap_or(tree);
    follow_to_end(&mut scanner, tree)
}

fn open(text: &str, budget: Budget) -> Result<Scanner> {
    if text.len() > MAX_CHARACTERS && text.chars().count() > MAX_CHARACTERS {
        return Err(Code::TooLarge.because(msg!(too_long)));
    }
    let mut scanner = Scanner::new(text, budget);
    // LaTeX's delimiters, and the equals sign of a spreadsheet's formula.
    while scanner.eat(" \t$=") {}
    if scanner.is_at_end() { Err(Code::Empty.because(msg!(no_text))) } else { Ok(scanner) }
}

fn close(scanner: &mut Scanner, wanted: Text) -> Result<()> {
    while scanner.eat(" \t$.") {}
    if scanner.is_at_end() { Ok(()) } else { Err(scanner.unexpected(wanted)) }
}

fn evaluate_to_end(scanner: &mut Scanner) -> Result<Value> {
    scanner.resolve_list_commas();
    let value = scanner.expression()?;
    close(scanner, msg!(wanted_operator_or_end)).map(|()| value)
}

fn follow_to_end(scanner: &mut Scanner, tree: Tree) -> Result<Fraction> {
    let path = scanner.path(tree)?;
    close(scanner, msg!(wanted_end_of_path))?;
    tree.follow(&path)
}

/// Reads a fraction written in any form that the explorer's text box takes.
///
/// # Errors
///
/// The [`Refusal`] names the cause. It may have any [`Code`] but `NotInTree` and `BadArgument`.
///
/// # Example
///
/// ```
/// use rational_trees::{Code, Fraction};
///
/// assert_eq!("1 1/2".parse::<Fraction>()?.to_string(), "3/2");
/// assert_eq!("sc:101001".parse::<Fraction>()?.to_string(), "7/16");
/// assert_eq!("1,000".parse::<Fraction>().unwrap_err().code(), Code::Ambiguous);
/// # Ok::<(), rational_trees::Refusal>(())
/// ```
impl std::str::FromStr for Fraction {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self> {
        match read(text)?.number {
            Real::Rational(fraction) => Ok(fraction),
            Real::Irrational(number) if number.is_proven() => Err(Code::Irrational.because(msg!(is_irrational))),
            Real::Irrational(_) => Err(Code::Irrational.because(msg!(path_has_not_ended))),
        }
    }
}

#[cfg(test)]
mod tests;
