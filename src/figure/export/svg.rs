//! A standalone SVG file, in the plain CSS that Inkscape and rsvg-convert understand.

use super::Plate;
use crate::figure::{BASELINES, EdgeKind, HALF_HEIGHT, Scene, Shape, TEXT_DROP, colour, text_width};
use crate::words::{Text, msg};

const GAP: i32 = 16;
const LINE: i32 = 18;

const STYLE: &str = "text{font-family:'Helvetica Neue',Arial,sans-serif;font-size:12px;text-anchor:middle;fill:#1c2333}\
.name{font-size:15px}.name,.caption,.on-path text{font-weight:bold}.name,.caption{fill:currentColor}.note{fill:#566074}\
.band{fill:currentColor;fill-opacity:.06}.edge{fill:none;stroke:#9aa3b5}.edge.on-path{stroke:currentColor;stroke-width:3}\
.folded{stroke-dasharray:4 4}.addend,.echo{stroke-dasharray:2 3}.echo{stroke:currentColor;stroke-width:1.5}\
rect{fill:#fff}.vertex path{stroke:#1c2333}.on-path rect,.fold{stroke:currentColor;stroke-width:1.5}\
.selected rect{fill:currentColor}.selected text{fill:#fff}.selected path{stroke:#fff}";

/// The plates side by side.
pub fn write(plates: &[Plate]) -> String {
    let heading = LINE * (plates.iter().map(|plate| plate.lines.len()).max().unwrap_or(0) as i32 + 1) + GAP;
    let mut body = String::new();
    let mut left = GAP;
    let mut height = 0;
    for Plate { scene, lines } in plates {
        let width = lines.iter().map(prose_width).fold(scene.size.width, i32::max);
        let centre = scene.size.width / 2;
        body += &format!(
            "<g color=\"#{}\" transform=\"translate({} {heading})\">\n",
            colour(scene.tree).on_light,
            left + width / 2 - centre
        );
        body += &text("name", centre, LINE - heading, &scene.tree.name());
        for (row, line) in (2..).zip(lines) {
            body += &text("line", centre, LINE * row - heading, line);
        }
        body += &format!("{}</g>\n", drawing(scene));
        left += width + GAP;
        height = height.max(heading + scene.size.height + GAP);
    }
    let title = plates
        .iter()
        .map(|plate| {
            msg!(figure_description, tree = plate.scene.tree.name(), place = plate.lines[0].clone()).to_string()
        })
        .collect::<Vec<_>>()
        .join(" ");
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{left}\" height=\"{height}\" viewBox=\"0 0 {left} {height}\" role=\"img\">\n\
         <title>{title}</title>\n<style>{STYLE}</style>\n<rect width=\"{left}\" height=\"{height}\"/>\n{body}</svg>\n"
    )
}

/// Letters are narrower than digits, by about an eighth.
fn prose_width(line: &Text) -> i32 {
    text_width(&line.to_string()) * 7 / 8
}

/// Text centred on `(x, y)`.
fn text(class: &str, x: i32, y: i32, content: &Text) -> String {
    format!("<text class=\"{class}\" x=\"{x}\" y=\"{}\">{content}</text>\n", y + TEXT_DROP)
}

fn stroke(class: &str, outline: &str) -> String {
    format!("<path class=\"{class}\" d=\"{outline}\"/>\n")
}

fn frame(class: &str, x: i32, y: i32, half_width: i32, half_height: i32) -> String {
    let (left, top, width, height) = (x - half_width, y - half_height, 2 * half_width, 2 * half_height);
    format!("<rect class=\"{class}\" x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"8\"/>")
}

/// The inner `svg` clips the edges that leave a roaming view.
fn drawing(scene: &Scene) -> String {
    let mut svg = format!("<svg width=\"{}\" height=\"{}\">\n", scene.size.width, scene.size.height);
    for shape in &scene.backdrop {
        svg += &match shape {
            Shape::Stroke { class, outline } => stroke(class, outline),
            Shape::Text { class, x, y, text: content } => text(class, *x, *y, content),
        };
    }
    for edge in &scene.edges {
        svg += &stroke(edge.class(), &scene.outline(edge));
        if let Some(caption) = &edge.caption {
            let area = scene.caption_area(edge, caption);
            if edge.kind == EdgeKind::Fold {
                svg += &frame("fold", area.x, area.y, area.half_width, area.half_height - 2);
            }
            svg += &text("caption", area.x, area.y, &caption.text);
        }
    }
    for (_, vertex) in scene.labelled() {
        let [top, bottom] = [0, 1].map(|line| format!("<text y=\"{}\">{}</text>", BASELINES[line], vertex.label[line]));
        let (frame, bar) = (frame("label", 0, 0, vertex.half_width(), HALF_HEIGHT), vertex.half_bar());
        let (class, x, y) = (vertex.class(), vertex.x, vertex.y);
        svg += &format!(
            "<g class=\"{class}\" transform=\"translate({x} {y})\">{frame}{top}<path d=\"M-{bar} 0H{bar}\"/>{bottom}</g>\n"
        );
    }
    svg + "</svg>"
}
