//! Writes each Fluent message as a struct, whose fields are the message's arguments.
//!
//! It takes the part of Fluent that the explorer needs: text, arguments, and choices by an argument.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Message, Pattern, PatternElement, Variant, VariantKey};
use fluent_syntax::parser::parse_runtime;
use fluent_syntax::unicode::unescape_unicode_to_string;

type Result<T> = std::result::Result<T, String>;

/// Rust for every message of one file, to be compiled under `#[cfg(condition)]`.
pub fn to_rust(source: &str, condition: &str) -> Result<String> {
    let resource = parse_runtime(source).map_err(|(_, errors)| {
        let line = source[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    let item = |entry: &Entry<&str>| match entry {
        Entry::Message(message) => {
            message_to_rust(message, condition).map_err(|fault| format!("{}: {fault}", message.id.name))
        }
        _ => Err("terms are not supported".to_owned()),
    };
    resource.body.iter().map(item).collect()
}

fn message_to_rust(message: &Message<&str>, condition: &str) -> Result<String> {
    let pattern = message.value.as_ref().filter(|_| message.attributes.is_empty());
    let mut arguments = Arguments::default();
    let parts = arguments.pattern(pattern.ok_or("attributes are not supported")?)?;
    let name = rust_name(message.id.name);
    let fields: String = arguments.0.iter().map(|argument| format!("pub {argument}: Text, ")).collect();
    let values: String = arguments.0.iter().map(|argument| format!("self.{argument}, ")).collect();
    Ok(format!(
        "#[cfg({condition})] pub struct {name} {{ {fields}}}\n\
         #[cfg({condition})] impl {name} {{ pub fn text(self) -> Text {{ Text::message({parts}, [{values}]) }} }}\n"
    ))
}

fn rust_name(identifier: &str) -> String {
    identifier.replace('-', "_")
}

/// The arguments of one message, in the order in which they were first met.
#[derive(Default)]
struct Arguments(Vec<String>);

impl Arguments {
    fn index_of(&mut self, identifier: &str) -> usize {
        let name = rust_name(identifier);
        self.0.iter().position(|known| *known == name).unwrap_or_else(|| {
            self.0.push(name);
            self.0.len() - 1
        })
    }

    fn pattern(&mut self, pattern: &Pattern<&str>) -> Result<String> {
        let parts: Result<Vec<String>> = pattern.elements.iter().map(|element| self.element(element)).collect();
        Ok(format!("&[{}]", parts?.join(", ")))
    }

    fn element(&mut self, element: &PatternElement<&str>) -> Result<String> {
        let expression = match element {
            PatternElement::TextElement { value } => return Ok(format!("Part::Literal({value:?})")),
            PatternElement::Placeable { expression } => expression,
        };
        match expression {
            Expression::Inline(InlineExpression::StringLiteral { value }) => {
                Ok(format!("Part::Literal({:?})", unescape_unicode_to_string(value)))
            }
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                Ok(format!("Part::Argument({})", self.index_of(id.name)))
            }
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                self.choice(id.name, variants)
            }
            _ => Err("only text, arguments and choices by an argument are supported".to_owned()),
        }
    }

    fn choice(&mut self, selector: &str, variants: &[Variant<&str>]) -> Result<String> {
        let argument = self.index_of(selector);
        let mut cases = String::new();
        let mut otherwise = String::new();
        for Variant { key, value, default } in variants {
            let parts = self.pattern(value)?;
            match key {
                _ if *default => otherwise = parts,
                // English has one singular.
                VariantKey::Identifier { name: "one" } => cases += &format!("(\"1\", {parts}), "),
                VariantKey::NumberLiteral { value } => cases += &format!("({value:?}, {parts}), "),
                VariantKey::Identifier { name } => return Err(format!("English has no plural form “{name}”")),
            }
        }
        Ok(format!("Part::Choice(&Choice {{ argument: {argument}, cases: &[{cases}], otherwise: {otherwise} }})"))
    }
}
