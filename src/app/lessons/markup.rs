//! The small language that lessons are written in, turned into HTML and MathML.
//!
//! In prose, `*…*` is bold and `$…$` is mathematics. There, `/`, `^`, `_` and `√` take the
//! neighbouring number, letter or bracket, whose brackets then go; `'…'` is words; and
//! `⟦a,b;c,d⟧` is a matrix. `«t3:…»` belongs to term 3, `«p3:…»` is the page's button
//! number 3, and `«h:…»` is highlighted. Every other character is escaped.

use std::iter::Peekable;
use std::str::Chars;

/// MathML does not wrap, so a formula is cut after an operator once a piece has this many symbols.
const SYMBOLS_PER_PIECE: usize = 9;
/// A longer number starts a piece of its own: in a mathematics font it nearly fills a phone's line.
const LONG_ITEM: usize = 12;

struct Converter<'a>(Peekable<Chars<'a>>);

/// One piece of mathematics, and the same without its outer brackets.
struct Item {
    whole: String,
    bare: Option<String>,
}

pub fn html(source: &str) -> String {
    Converter(source.chars().peekable()).prose('\0')
}

pub fn without_tags(html: &str) -> String {
    html.split('<').map(|part| part.split_once('>').map_or(part, |(_, after)| after)).collect()
}

fn escaped(symbol: char) -> String {
    match symbol {
        '<' | '>' | '&' | '"' => format!("&#{};", symbol as u32),
        _ => symbol.to_string(),
    }
}

fn tag(name: &str, content: &str) -> String {
    format!("<{name}>{content}</{name}>")
}

impl Item {
    fn operand(self) -> String {
        self.bare.unwrap_or(self.whole)
    }
}

impl Converter<'_> {
    fn prose(&mut self, end: char) -> String {
        let mut html = String::new();
        while let Some(symbol) = self.0.next().filter(|&symbol| symbol != end) {
            html += &match symbol {
                '*' => tag("b", &self.prose('*')),
                '$' => self.formula(),
                '«' => {
                    let (is_button, attributes) = self.marker();
                    let name = if is_button { "button" } else { "span" };
                    format!("<{name}{attributes}>{}</{name}>", self.prose('»'))
                }
                _ => escaped(symbol),
            };
        }
        html
    }

    /// Whether the marker makes a button, and its attributes.
    fn marker(&mut self) -> (bool, String) {
        let kind = self.0.next();
        let number: String = self.0.by_ref().take_while(char::is_ascii_digit).collect();
        let attributes = match kind {
            Some('t') => format!(" class=\"term term-{number}\" data-term=\"{number}\""),
            Some('T') => format!(" class=\"term term-{number}\" data-term=\"{number}\" tabindex=\"0\""),
            Some('p') => format!(" type=\"button\" class=\"link\" data-pick=\"{number}\""),
            _ => " class=\"highlight\"".to_owned(),
        };
        (kind == Some('p'), attributes)
    }

    fn formula(&mut self) -> String {
        let (mut pieces, mut count) = (vec![String::new()], 0);
        let items = self.items("$");
        for (index, item) in items.iter().enumerate() {
            let precedes_long = items.get(index + 1).is_some_and(|next| without_tags(next).chars().count() > LONG_ITEM);
            let is_break = (count >= SYMBOLS_PER_PIECE || precedes_long)
                && ["+", "−", "=", ",", "⊕", "×"].iter().any(|operator| *item == tag("mo", operator));
            count = if is_break { 0 } else { count + without_tags(item).chars().count() };
            pieces.last_mut().into_iter().for_each(|piece| *piece += item);
            pieces.extend(is_break.then(String::new));
        }
        self.0.next();
        pieces.iter().map(|piece| tag("math", piece)).collect::<Vec<_>>().join("<wbr>")
    }

    /// The items up to one of `ends`, which is left unread.
    fn items(&mut self, ends: &str) -> Vec<String> {
        let mut items = Vec::new();
        while self.next_symbol().is_some_and(|symbol| !ends.contains(symbol)) {
            let top = self.scripted();
            items.push(match self.0.next_if_eq(&'/') {
                Some(_) => tag("mfrac", &(top.operand() + &self.scripted().operand())),
                None => top.whole,
            });
        }
        items
    }

    fn next_symbol(&mut self) -> Option<char> {
        while self.0.next_if_eq(&' ').is_some() {}
        self.0.peek().copied()
    }

    fn group(&mut self, ends: &str) -> (String, Option<char>) {
        (self.items(ends).concat(), self.0.next())
    }

    fn scripted(&mut self) -> Item {
        let base = self.atom();
        let Some(script) = self.0.next_if(|symbol| matches!(symbol, '^' | '_')) else { return base };
        Item {
            whole: tag(if script == '^' { "msup" } else { "msub" }, &(base.whole + &self.scripted().operand())),
            bare: None,
        }
    }

    fn atom(&mut self) -> Item {
        let is_numeric = |symbol: &char| symbol.is_ascii_digit() || matches!(symbol, '…' | '.');
        self.next_symbol();
        let whole = match self.0.next().unwrap_or(' ') {
            '(' => {
                let inner = self.group(")").0;
                let bracket = |symbol: &str| format!("<mo stretchy=\"false\">{symbol}</mo>");
                return Item {
                    whole: tag("mrow", &(bracket("(") + &inner + &bracket(")"))),
                    bare: Some(tag("mrow", &inner)),
                };
            }
            '«' => format!("<mrow{}>{}</mrow>", self.marker().1, self.group("»").0),
            '⟦' => self.matrix(),
            '√' => tag("msqrt", &self.atom().operand()),
            '\'' => tag(
                "mtext",
                &self
                    .0
                    .by_ref()
                    .take_while(|&symbol| symbol != '\'')
                    .map(|symbol| escaped(if symbol == ' ' { '\u{A0}' } else { symbol }))
                    .collect::<String>(),
            ),
            first if is_numeric(&first) => tag(
                "mn",
                &[first].into_iter().chain(std::iter::from_fn(|| self.0.next_if(is_numeric))).collect::<String>(),
            ),
            letter @ ('a'..='z' | 'A'..='Z' | 'α'..='ω') => tag("mi", &escaped(letter)),
            bracket @ ('[' | ']' | '⌊' | '⌋' | '⌈' | '⌉') => format!("<mo stretchy=\"false\">{bracket}</mo>"),
            symbol => tag("mo", &escaped(symbol)),
        };
        Item { whole, bare: None }
    }

    fn matrix(&mut self) -> String {
        let (mut rows, mut cells) = (String::new(), String::new());
        loop {
            let (cell, end) = self.group(",;⟧");
            cells += &tag("mtd", &cell);
            if end != Some(',') {
                rows += &tag("mtr", &std::mem::take(&mut cells));
            }
            if !matches!(end, Some(',' | ';')) {
                return tag("mtable", &rows);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::html;

    #[test]
    fn mathematics_becomes_mathml() {
        assert_eq!(
            html("$(a+1)/2^k$"),
            "<math><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msup><mn>2</mn><mi>k</mi></msup></mfrac></math>"
        );
        assert_eq!(
            html("$⟦1;2⟧$"),
            "<math><mtable><mtr><mtd><mn>1</mn></mtd></mtr><mtr><mtd><mn>2</mn></mtd></mtr></mtable></math>"
        );
    }

    #[test]
    fn text_stays_text() {
        assert_eq!(
            html("*<i>* $a<'\"'$"),
            "<b>&#60;i&#62;</b> <math><mi>a</mi><mo>&#60;</mo><mtext>&#34;</mtext></math>"
        );
        assert_eq!(html("«t1\" onclick=x»"), "<span class=\"term term-1\" data-term=\"1\"> onclick=x</span>");
    }
}
