//! One spelling for each symbol, whatever script, width or LaTeX command it came in.
//!
//! Unicode's own NFKC will not do: it turns `2²` into `22`, and `1½` into `11⁄2`.

/// The zero of every script's decimal digits (general category Nd, Unicode 17).
const ZEROS: &[u32] = &[
    0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6, 0xE50, 0xED0, 0xF20,
    0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40, 0x1C50, 0xA620, 0xA8D0,
    0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x10D40, 0x11066, 0x110F0, 0x11136, 0x111D0,
    0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0, 0x116DA, 0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50,
    0x11D50, 0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60, 0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE, 0x1D7D8,
    0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

/// Stands for `\frac` and its kin.
pub const FRAC: char = '\u{E000}';
/// Stands for `\overline` and `\bar`.
pub const OVERLINE: char = '\u{E001}';
/// Stands for `\dot`.
pub const DOT: char = '\u{E002}';
/// Stands for `\over`.
pub const OVER: char = '\u{E003}';
pub const COMBINING_BAR: char = '\u{305}';
pub const COMBINING_DOT: char = '\u{307}';
const IGNORED: char = '\u{200D}';

const RAISED_CIRCLES: &[&str] = &["^\\circ", "^{\\circ}", "^∘", "^(∘)"];

const THIN_SPACES: &[&str] = &[" \\, ", " \\,", "\\, "];
const RAISED_POINTS: &[&str] = &[" \\cdotp ", " \\cdotp", "\\cdotp "];

/// Each symbol, and the LaTeX commands for it.
const COMMANDS: &[(char, &str)] = &[
    (FRAC, "frac dfrac tfrac cfrac sfrac nicefrac"),
    (OVERLINE, "overline bar"),
    (DOT, "dot"),
    (OVER, "over"),
    ('√', "sqrt"),
    ('π', "pi"),
    ('τ', "tau"),
    ('φ', "phi varphi"),
    ('°', "degree textdegree"),
    ('×', "times cdot ast"),
    ('·', "cdotp"),
    ('÷', "div"),
    ('⊕', "oplus"),
    ('≈', "approx simeq"),
    (':', "colon"),
    ('…', "dots ldots cdots"),
    ('%', "%"),
    ('$', "( ) [ ]"),
    (' ', ", ; : quad qquad thinspace"),
    (IGNORED, "! left right big Big bigl bigr Bigl Bigr displaystyle textstyle mathrm"),
];

/// The symbols of `text`, and for each the index of the character that it came from.
pub fn symbols(text: &[char]) -> (Vec<char>, Vec<u32>) {
    let mut symbols = Vec::with_capacity(text.len());
    let mut origins = Vec::with_capacity(text.len() + 1);
    // 「」 are what some keyboards give for square brackets. Round a single number they are quotation marks.
    let is_list = text.iter().any(|&character| matches!(character, ';' | '；' | '，'));
    let mut at = 0;
    while at < text.len() {
        let (symbol, length) = first_symbol(&text[at..], &symbols, is_list);
        if symbol != IGNORED {
            symbols.push(symbol);
            origins.push(at as u32);
        }
        at += length;
    }
    origins.push(at as u32);
    (symbols, origins)
}

/// The symbol that `text` starts with, and how many characters it takes.
fn first_symbol(text: &[char], before: &[char], is_list: bool) -> (char, usize) {
    let follows_digit = matches!(before.last(), Some('0'..='9' | '.'));
    match text {
        [digit @ '0'..='9', ..] => (*digit, 1),
        ['^', ..] => spelled(text, RAISED_CIRCLES).map_or(('^', 1), |length| ('°', length)),
        ['\\', ' ', ..] => (' ', 2),
        [' ', '\\', ..] => with_spaces(text, before).unwrap_or((' ', 1)),
        ['\\', rest @ ..] => with_spaces(text, before).or_else(|| command(rest)).unwrap_or(('\\', 1)),
        ['{', mark @ (',' | '.'), '}', ..] => (*mark, 3),
        ['.', '.', '.', rest @ ..] => ('…', 3 + rest.iter().take_while(|&&c| c == '.').count()),
        // Python's powers, Julia's fractions, and Mathematica's powers of ten.
        ['*', '*', ..] => ('^', 2),
        ['/', '/', ..] => ('/', 2),
        ['*', '^', '0'..='9' | '-', ..] if follows_digit => ('e', 2),
        // A Pinyin keyboard gives these for ^, and Chinese has them for its ellipsis too.
        ['…', '…', next, ..] if next.is_numeric() || "(（".contains(*next) => ('^', 2),
        ['…', '…', ..] => ('…', 2),
        ['根', '号' | '號', ..] => ('√', 2),
        ['「', ..] if is_list => ('[', 1),
        ['」', ..] if is_list => (']', 1),
        // Unicode's way to part a mixed number's whole from its numerator.
        ['\u{200B}', rest @ ..] if rest.iter().find(|c| !c.is_ascii_digit()) == Some(&'⁄') => (' ', 1),
        _ => (symbol(text[0]), 1),
    }
}

/// A mark within a number, with the spaces beside it, which LaTeX does not print.
fn with_spaces(text: &[char], before: &[char]) -> Option<(char, usize)> {
    let thin_space = spelled(text, THIN_SPACES).filter(|&length| {
        // Before a slash it parts a mixed number, unless the digits are grouped already.
        let after_digits = text[length..].iter().find(|c| !c.is_ascii_digit() && **c != ' ');
        after_digits != Some(&'/') || matches!(before, [.., '0'..='9', ' ', _, _, _])
    });
    thin_space.map(|length| (' ', length)).or_else(|| spelled(text, RAISED_POINTS).map(|length| ('·', length)))
}

/// The length of the first of the spellings that `text` starts with.
fn spelled(text: &[char], spellings: &[&str]) -> Option<usize> {
    let fits = |spelling: &&&str| text.iter().copied().take(spelling.chars().count()).eq(spelling.chars());
    spellings.iter().find(fits).map(|spelling| spelling.chars().count())
}

fn command(rest: &[char]) -> Option<(char, usize)> {
    let length = rest.iter().take_while(|c| c.is_ascii_alphabetic()).count().max(1);
    let name = rest.get(..length)?;
    let (symbol, _) =
        COMMANDS.iter().find(|(_, names)| names.split(' ').any(|known| known.chars().eq(name.iter().copied())))?;
    Some((*symbol, 1 + length))
}

fn symbol(character: char) -> char {
    let code = character as u32;
    match character {
        // A tab or a line end parts two cells, so it never groups digits as a space does.
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\t',
        '~' | '\u{2064}' => ' ',
        '·' | '\u{0}'..='\u{7F}' => character.to_ascii_lowercase(),
        '！'..='～' => char::from((code - 0xFEE0) as u8).to_ascii_lowercase(),
        '\u{2062}' | '⋅' | '∙' | '∗' | '✕' | '✖' | '⨯' => '×',
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => IGNORED,
        '\u{2060}' | '\u{2061}' | '\u{2066}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => IGNORED,
        '‐'..='―' | '﹣' => '-',
        '∕' | '⧸' | '╱' => '/',
        '∶' | '﹕' => ':',
        '٫' => '.',
        '٬' | '’' | 'ʼ' => '\'',
        '،' => ',',
        '､' => '、',
        '。' | '｡' | '点' | '點' => '.',
        '【' | '〔' => '[',
        '】' | '〕' => ']',
        '负' | '負' => '−',
        '؛' => ';',
        '٪' | '﹪' => '%',
        '⋯' => '…',
        'ˆ' => '^',
        'º' | '˚' => '°',
        '\u{304}' => COMBINING_BAR,
        '𝜋' | '𝛑' | '𝝅' => 'π',
        'ϕ' | 'Φ' | '𝜑' | '𝜙' => 'φ',
        'ℯ' | 'ⅇ' | '𝑒' => 'e',
        '𝐿' => 'l',
        '𝑅' => 'r',
        '\u{E000}'..='\u{E003}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_whitespace() => ' ',
        _ => ZEROS.iter().find_map(|zero| char::from_digit(code.wrapping_sub(*zero).min(10), 10)).unwrap_or(character),
    }
}

/// The numerator and denominator of a one-character fraction.
pub fn vulgar_fraction(symbol: char) -> Option<(usize, usize)> {
    const FROM_ONE_SEVENTH: [(u8, u8); 15] = [
        (1, 7),
        (1, 9),
        (1, 10),
        (1, 3),
        (2, 3),
        (1, 5),
        (2, 5),
        (3, 5),
        (4, 5),
        (1, 6),
        (5, 6),
        (1, 8),
        (3, 8),
        (5, 8),
        (7, 8),
    ];
    let (p, q) = match symbol {
        '¼' => (1, 4),
        '½' => (1, 2),
        '¾' => (3, 4),
        '↉' => (0, 3),
        _ => *FROM_ONE_SEVENTH.get((symbol as usize).checked_sub('⅐' as usize)?)?,
    };
    Some((p.into(), q.into()))
}
