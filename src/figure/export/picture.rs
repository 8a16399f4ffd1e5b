//! A lesson's picture as a file: SVG, or TikZ source. The paints follow `style/pictures.css`.

use super::palette::Palette;
use super::tex::{self, define_colour, escape};
use crate::figure::{Drawing, Shape, TEXT_DROP, Theme};
use crate::words::{Text, Words};

/// The accent, the alarm, and then the terms' colours.
const ON_LIGHT: [&str; 8] = ["1d56d8", "b3261e", "a8121b", "0b5cc4", "8a5a00", "08704a", "8b2fb5", "3f4a5e"];
const ON_DARK: [&str; 8] = ["8ab0ff", "ff9d94", "ff9088", "82b4ff", "f0c050", "6fdcae", "dba2f7", "c5cede"];
/// How strong a pale fill is, in percent.
const PALE: u32 = 18;

/// Colours are in hexadecimal.
#[derive(Default)]
struct Paint {
    fill: Option<&'static str>,
    is_pale: bool,
    stroke: Option<&'static str>,
    is_thick: bool,
    is_dashed: bool,
}

fn paint(class: &str, theme: Theme) -> Paint {
    let Palette { paper, ink, soft, edge, marker } = theme.palette();
    let [accent, alarm, terms @ ..] = match theme {
        Theme::Auto | Theme::Light => ON_LIGHT,
        Theme::Dark => ON_DARK,
        Theme::Print => [ink; 8],
    };
    let solid = |fill, stroke| Paint { fill: Some(fill), stroke, ..Paint::default() };
    let line = |stroke| Paint { stroke: Some(stroke), ..Paint::default() };
    let term = class.strip_prefix("square term-").and_then(|index| terms.get(index.parse::<usize>().ok()?));
    match (class, term) {
        (_, Some(colour)) => Paint { is_pale: true, ..solid(colour, Some(ink)) },
        ("patch", _) => Paint { is_pale: true, ..solid(accent, Some(accent)) },
        ("outline", _) => solid(paper, Some(ink)),
        ("ghost", _) => Paint { is_dashed: true, ..line(accent) },
        ("walk", _) => Paint { is_thick: true, ..line(accent) },
        ("strike", _) => Paint { is_thick: true, ..line(alarm) },
        ("axis", _) => line(ink),
        ("stem" | "grid", _) => line(edge),
        ("cell" | "note reversed", _) => solid(paper, None),
        ("cell on-path" | "dot", _) => solid(paper, Some(accent)),
        ("cell selected", _) => solid(marker, Some(accent)),
        ("dot convergent", _) => solid(accent, None),
        ("dot inside", _) => solid(alarm, None),
        ("note" | "letter" | "speck", _) => solid(soft, None),
        _ => solid(ink, None),
    }
}

pub fn svg(drawing: &Drawing, description: &Text, theme: Theme, words: Words) -> String {
    let shape = |shape: &Shape| match shape {
        Shape::Stroke { class, outline } => {
            let Paint { fill, is_pale, stroke, is_thick, is_dashed } = paint(class, theme);
            let colour = |colour: Option<&str>| colour.map_or("none".to_owned(), |colour| format!("#{colour}"));
            let extras = [
                (is_pale, format!(" fill-opacity=\"0.{PALE}\"")),
                (is_thick, " stroke-width=\"2\"".to_owned()),
                (is_dashed, " stroke-dasharray=\"4 3\"".to_owned()),
            ];
            let extras: String = extras.into_iter().filter_map(|(holds, text)| holds.then_some(text)).collect();
            format!("<path d=\"{outline}\" fill=\"{}\" stroke=\"{}\"{extras}/>\n", colour(fill), colour(stroke))
        }
        Shape::Text { class, x, y, text } => {
            let fill = paint(class, theme).fill.unwrap_or_default();
            format!("<text x=\"{x}\" y=\"{}\" fill=\"#{fill}\">{}</text>\n", y + TEXT_DROP, words.say(text))
        }
    };
    let Drawing { width, height, shapes } = drawing;
    let (description, language) = (words.say(description), words.language.about().id);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" xml:lang=\"{language}\" font-family=\"Helvetica Neue,Arial,sans-serif\" font-size=\"12\" text-anchor=\"middle\">\n\
         <title>{description}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#{}\"/>\n{}</svg>\n",
        theme.palette().paper,
        shapes.iter().map(shape).collect::<String>(),
    )
}

/// TikZ reads the outlines as points, with y upwards. So the picture is flipped, and scaled to text of 9 pt.
pub fn tikz(drawing: &Drawing, theme: Theme, words: Words) -> String {
    let mut source =
        "\\begin{tikzpicture}[x=1pt, y=1pt, xscale=0.75, yscale=-0.75, font=\\fontsize{9}{9}\\selectfont]\n".to_owned();
    let mut colours = Vec::new();
    let mut named = |colour: &'static str| {
        if !colours.contains(&colour) {
            colours.push(colour);
        }
        format!("tree{colour}")
    };
    let paper = named(theme.palette().paper);
    source +=
        &format!("  \\fill[{paper}, use as bounding box] (0,0) rectangle ({},{});\n", drawing.width, drawing.height);
    source += &format!("  \\clip (0,0) rectangle ({},{});\n", drawing.width, drawing.height);
    for shape in &drawing.shapes {
        source += &match shape {
            Shape::Stroke { class, outline } => {
                let Paint { fill, is_pale, stroke, is_thick, is_dashed } = paint(class, theme);
                let options = [
                    fill.map(|fill| format!("fill={}", named(fill))),
                    is_pale.then(|| format!("fill opacity=0.{PALE}")),
                    stroke.map(|stroke| format!("draw={}", named(stroke))),
                    is_thick.then(|| "very thick".to_owned()),
                    is_dashed.then(|| "dashed".to_owned()),
                ];
                format!(
                    "  \\path[{}] svg {{{outline}}};\n",
                    options.into_iter().flatten().collect::<Vec<_>>().join(", ")
                )
            }
            Shape::Text { class, x, y, text } => {
                let colour = named(paint(class, theme).fill.unwrap_or_default());
                format!("  \\node[inner sep=0, text={colour}] at ({x},{y}) {{{}}};\n", escape(&words.say(text)))
            }
        };
    }
    colours.into_iter().map(|colour| define_colour(colour, colour)).collect::<String>()
        + &source
        + "\\end{tikzpicture}\n"
}

pub const TIKZ_PREAMBLE: &str = "\\usepackage{tikz}\\usetikzlibrary{svg.path}";

pub fn latex(drawing: &Drawing, theme: Theme, words: Words) -> String {
    tex::fragment(TIKZ_PREAMBLE, &tikz(drawing, theme, words), words)
}
