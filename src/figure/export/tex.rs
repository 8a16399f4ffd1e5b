//! What every LaTeX file needs.

use crate::notation::SUPERSCRIPTS;

pub(super) fn define_colour(name: &str, colour: &str) -> String {
    format!("\\definecolor{{tree{name}}}{{HTML}}{{{}}}%\n", colour.to_ascii_uppercase())
}

/// Symbols that pdflatex may lack become commands.
pub fn escape(text: &impl ToString) -> String {
    let mut escaped = String::new();
    for symbol in text.to_string().chars() {
        if let Some(digit) = SUPERSCRIPTS.iter().position(|&raised| raised == symbol) {
            escaped += &format!("\\textsuperscript{{{digit}}}");
            continue;
        }
        match symbol {
            '…' => escaped += "\\ldots{}",
            '–' => escaped += "--",
            '−' => escaped += "$-$",
            '×' => escaped += "$\\times$",
            '≈' => escaped += "$\\approx$",
            '∞' => escaped += "$\\infty$",
            '±' => escaped += "$\\pm$",
            '→' => escaped += "$\\to$",
            '⊕' => escaped += "$\\oplus$",
            '_' | '#' | '&' | '%' | '$' | '{' | '}' => escaped.extend(['\\', symbol]),
            _ => escaped.push(symbol),
        }
    }
    escaped
}
