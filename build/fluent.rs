//! Reads the part of Fluent that the explorer needs: text, arguments, and one choice by an argument.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey};
use fluent_syntax::parser::parse_runtime;
use fluent_syntax::unicode::unescape_unicode_to_string;

pub type Result<T> = std::result::Result<T, String>;

#[derive(Clone)]
pub enum Piece {
    Text(String),
    Argument(String),
}

pub struct Message {
    pub key: String,
    /// The first whose condition holds is used. The last has none.
    pub wordings: Vec<Wording>,
}

#[derive(Clone, Default)]
pub struct Wording {
    /// An argument, and the number that it must be.
    pub condition: Option<(String, String)>,
    pub pieces: Vec<Piece>,
}

impl Message {
    /// In order of name.
    pub fn arguments(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for wording in &self.wordings {
            names.extend(wording.condition.iter().map(|(name, _)| name.as_str()));
            names.extend(wording.pieces.iter().filter_map(|piece| match piece {
                Piece::Argument(name) => Some(name.as_str()),
                Piece::Text(_) => None,
            }));
        }
        names.sort_unstable();
        names.dedup();
        names
    }
}

pub fn read(source: &str) -> Result<Vec<Message>> {
    let resource = parse_runtime(source).map_err(|(_, errors)| {
        let line = source[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    let message = |entry: &Entry<&str>| {
        let Entry::Message(message) = entry else { return Err("terms are not supported".to_owned()) };
        let key = message.id.name.to_owned();
        let pattern = message.value.as_ref().filter(|_| message.attributes.is_empty());
        let wordings = pattern.ok_or("attributes are not supported".to_owned()).and_then(wordings);
        Ok(Message { wordings: wordings.map_err(|fault| format!("{key}: {fault}"))?, key })
    };
    resource.body.iter().map(message).collect()
}

/// The text around a choice goes into each of its wordings.
fn wordings(pattern: &Pattern<&str>) -> Result<Vec<Wording>> {
    let mut all = vec![Wording::default()];
    for element in &pattern.elements {
        match (element, &all[..]) {
            (PatternElement::Placeable { expression: Expression::Select { selector, variants } }, [before]) => {
                all = choice(&before.pieces, selector, variants)?;
            }
            _ => {
                let piece = piece(element)?;
                all.iter_mut().for_each(|wording| wording.pieces.push(piece.clone()));
            }
        }
    }
    Ok(all)
}

fn choice(before: &[Piece], selector: &InlineExpression<&str>, variants: &[Variant<&str>]) -> Result<Vec<Wording>> {
    let InlineExpression::VariableReference { id } = selector else {
        return Err("a choice is made by an argument".to_owned());
    };
    let mut wordings = Vec::new();
    for Variant { key, value, default } in variants {
        let number = match key {
            _ if *default => None,
            VariantKey::Identifier { name: "one" } => Some("1"),
            VariantKey::NumberLiteral { value } => Some(*value),
            VariantKey::Identifier { name } => return Err(format!("the plural form “{name}” is not supported")),
        };
        let pieces = before.iter().cloned().map(Ok).chain(value.elements.iter().map(piece)).collect::<Result<_>>()?;
        wordings.push(Wording { condition: number.map(|number| (id.name.to_owned(), number.to_owned())), pieces });
    }
    wordings.sort_by_key(|wording| wording.condition.is_none());
    Ok(wordings)
}

fn piece(element: &PatternElement<&str>) -> Result<Piece> {
    match element {
        PatternElement::TextElement { value } => Ok(Piece::Text((*value).to_owned())),
        PatternElement::Placeable { expression: Expression::Inline(InlineExpression::StringLiteral { value }) } => {
            Ok(Piece::Text(unescape_unicode_to_string(value).into_owned()))
        }
        PatternElement::Placeable { expression: Expression::Inline(InlineExpression::VariableReference { id }) } => {
            Ok(Piece::Argument(id.name.to_owned()))
        }
        PatternElement::Placeable { .. } => Err("only text, arguments and one choice are supported".to_owned()),
    }
}
