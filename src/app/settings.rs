//! The settings, which are both the page's address and the element's attributes.

use crate::figure::overview::MAX_DEPTH;
use crate::notation::write::Alphabet;
use crate::tree::Tree;

pub const DEFAULT_Q: &str = "7/16";
pub const NOTATIONS: [&str; 2] = ["01", "LR"];
pub const LESSON_IDS: [&str; 10] =
    ["countable", "growth", "locate", "loop", "s-to-sc", "addable", "families", "matrices", "fibonacci", "calculator"];
pub const THEMES: [&str; 3] = ["auto", "light", "dark"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ui {
    Full,
    Compact,
    Figure,
}

impl Ui {
    pub const ALL: [Self; 3] = [Self::Full, Self::Compact, Self::Figure];

    pub fn name(self) -> &'static str {
        ["full", "compact", "figure"][self as usize]
    }
}

/// Every setting but the selection.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub trees: Vec<Tree>,
    pub depth: Option<usize>,
    pub alphabet: Alphabet,
    pub theme: &'static str,
    pub ui: Ui,
    /// An index into [`LESSON_IDS`].
    pub lesson: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub q: String,
    /// Which convergent is selected, where `q` is irrational.
    pub convergent: Option<usize>,
    pub options: Options,
}

/// `text` in quotes, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(32) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

fn index_among(names: &[&str], value: &str) -> Result<usize, String> {
    names.iter().position(|name| name.eq_ignore_ascii_case(value)).ok_or_else(|| format!("one of {}", names.join(", ")))
}

fn trees(list: &str) -> Result<Vec<Tree>, String> {
    let mut trees = Vec::new();
    for id in list.split(',') {
        let tree = id.trim().parse::<Tree>().ok().ok_or("a comma list of sb, sc, s and cw")?;
        if !trees.contains(&tree) {
            trees.push(tree);
        }
    }
    Ok(trees)
}

impl Settings {
    pub fn defaults(is_page: bool) -> Self {
        let ui = if is_page { Ui::Full } else { Ui::Compact };
        let options = Options {
            trees: Tree::ALL.to_vec(),
            depth: None,
            alphabet: Alphabet::Digits,
            theme: THEMES[0],
            ui,
            lesson: None,
        };
        Self { q: DEFAULT_Q.to_owned(), convergent: None, options }
    }

    /// An unknown name and an empty value change nothing. Nor does a bad value, which yields a notice.
    pub fn set(&mut self, name: &str, value: &str) -> Option<String> {
        let wanted = if value.trim().is_empty() { None } else { self.try_set(name, value.trim()).err() }?;
        Some(format!("The setting {name} cannot be {}: it must be {wanted}. The default is used.", quoted(value)))
    }

    fn try_set(&mut self, name: &str, value: &str) -> Result<(), String> {
        let options = &mut self.options;
        match name {
            "q" => value.clone_into(&mut self.q),
            "convergent" => self.convergent = Some(value.parse().ok().ok_or("a whole number")?),
            "trees" => options.trees = trees(value)?,
            "depth" => {
                options.depth = Some(value.parse().ok().filter(|&depth| depth <= MAX_DEPTH).ok_or("from 0 to 10")?)
            }
            "notation" => options.alphabet = [Alphabet::Digits, Alphabet::Letters][index_among(&NOTATIONS, value)?],
            "theme" => options.theme = THEMES[index_among(&THEMES, value)?],
            "ui" => options.ui = Ui::ALL[index_among(&Ui::ALL.map(Ui::name), value)?],
            "lesson" => options.lesson = Some(index_among(&LESSON_IDS, value)?),
            _ => {}
        }
        Ok(())
    }

    fn values(&self) -> [(&'static str, String); 8] {
        let Options { trees, depth, alphabet, theme, ui, lesson } = &self.options;
        let number = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
        [
            ("q", self.q.clone()),
            ("convergent", number(self.convergent)),
            ("trees", trees.iter().map(|tree| tree.id()).collect::<Vec<_>>().join(",")),
            ("depth", number(*depth)),
            ("notation", NOTATIONS[*alphabet as usize].to_owned()),
            ("theme", (*theme).to_owned()),
            ("ui", ui.name().to_owned()),
            ("lesson", lesson.map_or("", |index| LESSON_IDS[index]).to_owned()),
        ]
    }

    /// `q`, and whatever else differs from the defaults of the page or of the element.
    pub fn entries(&self, is_page: bool) -> Vec<(&'static str, String)> {
        let both = self.values().into_iter().zip(Self::defaults(is_page).values());
        both.filter(|(mine, default)| mine.0 == "q" || mine != default).map(|(mine, _)| mine).collect()
    }

    pub fn fragment(&self, is_page: bool) -> String {
        let entries = self.entries(is_page);
        entries.iter().map(|(name, value)| format!("{name}={}", form_encoded(value))).collect::<Vec<_>>().join("&")
    }
}

/// As `URLSearchParams` reads it, but leaving `/`, `,` and `:` legible.
fn form_encoded(value: &str) -> String {
    let mut encoded = String::new();
    for byte in value.bytes() {
        match byte {
            b' ' => encoded.push('+'),
            _ if byte.is_ascii_alphanumeric() || b"-._/,:".contains(&byte) => encoded.push(byte.into()),
            _ => encoded += &format!("%{byte:02X}"),
        }
    }
    encoded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fragment_holds_what_differs_from_the_defaults() {
        let mut settings = Settings::defaults(true);
        assert_eq!(settings.fragment(true), "q=7/16");
        assert_eq!(settings.fragment(false), "q=7/16&ui=full");
        for (name, value) in [
            ("q", "1 + ½&\"<"),
            ("trees", "S, sc,s"),
            ("depth", "0"),
            ("notation", "lr"),
            ("lesson", "loop"),
            ("other", "x"),
        ] {
            assert_eq!(settings.set(name, value), None);
        }
        assert_eq!(settings.fragment(true), "q=1+%2B+%C2%BD%26%22%3C&trees=s,sc&depth=0&notation=LR&lesson=loop");
    }

    #[test]
    fn a_bad_value_is_named_and_changes_nothing() {
        for (name, value) in [
            ("trees", "s,oak"),
            ("depth", "11"),
            ("depth", "-1"),
            ("theme", "pink"),
            ("ui", "x"),
            ("lesson", "x"),
            ("convergent", "1.5"),
        ] {
            let mut settings = Settings::defaults(true);
            let notice = settings.set(name, value).unwrap();
            assert!(notice.contains(name) && notice.contains(value));
            assert_eq!(settings, Settings::defaults(true));
        }
    }
}
