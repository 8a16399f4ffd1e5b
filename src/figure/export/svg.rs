//! A standalone SVG file, in the plain CSS that Inkscape and rsvg-convert understand.

use super::palette::Palette;
use super::sheet::{LINE, Plate, Sheet, TEXT_SIZE};
use crate::figure::{Area, BASELINES, EdgeKind, NUMBER_X, RING_MARGIN, Scene, Shape, TEXT_DROP, Vertex};

fn style(Palette { paper, ink, soft, edge, marker }: Palette) -> String {
    format!(
        "text{{font-family:'Helvetica Neue',Arial,sans-serif;font-size:{TEXT_SIZE}px;text-anchor:middle;fill:#{ink}}}\
         .name{{font-size:14px}}.name,.caption,.on-path text{{font-weight:bold}}.name,.caption.lit{{fill:currentColor}}\
         .note,.number{{fill:#{soft}}}.number{{text-anchor:start}}\
         .edge{{fill:none;stroke:#{edge}}}.edge.on-path{{stroke:currentColor;stroke-width:3}}\
         .edge.on-trail{{stroke:#{ink};stroke-width:1.8}}.folded{{stroke-dasharray:4 4}}.addend{{stroke-dasharray:2 3}}\
         rect{{fill:#{paper}}}.vertex path,.blank rect,.on-trail rect{{stroke:#{ink}}}\
         .on-path rect{{stroke:currentColor;stroke-width:1.5}}.fold{{stroke:#{edge};stroke-dasharray:3 2}}\
         .marked rect{{fill:#{marker}}}.selected rect{{fill:currentColor}}.selected text{{fill:#{paper}}}\
         .selected path{{stroke:#{paper}}}.blank.selected rect{{fill:#{paper};stroke-width:3.5}}\
         .vertex.marked rect.ring{{fill:none;stroke:#{ink};stroke-width:1;stroke-dasharray:2 2}}"
    )
}

pub fn write(sheet: &Sheet) -> String {
    let (width, height) = (sheet.size.width, sheet.size.height);
    let size = match sheet.width {
        Some(millimetres) => {
            let hundredths = 100 * millimetres * height / width + 1;
            format!("width=\"{millimetres}mm\" height=\"{}.{:02}mm\"", hundredths / 100, hundredths % 100)
        }
        None => format!("width=\"{width}\" height=\"{height}\""),
    };
    let describe = |plate: &Plate| match &plate.heading[..] {
        [] => sheet.words.say(&plate.scene.tree.title()),
        lines => lines.join(", "),
    };
    let title = sheet.plates.iter().map(describe).collect::<Vec<_>>().join("; ");
    let language = sheet.words.language.about().id;
    let style = style(sheet.theme.palette());
    let body: String = sheet.plates.iter().map(|each| plate(each, sheet.theme.tint(each.scene.tree))).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width} {height}\" role=\"img\" xml:lang=\"{language}\">\n\
         <title>{title}</title>\n<style>{style}</style>\n<rect width=\"{width}\" height=\"{height}\"/>\n{body}</svg>\n"
    )
}

fn plate(Plate { scene, heading, heading_height, x, y }: &Plate, tint: &str) -> String {
    let line = |(row, line): (i32, &String)| {
        text(if row == 0 { "name" } else { "line" }, scene.size.width / 2, LINE * row + LINE / 2 - heading_height, line)
    };
    let heading: String = (0..).zip(heading).map(line).collect();
    format!(
        "<g color=\"#{tint}\" transform=\"translate({x} {})\">\n{heading}{}</g>\n",
        y + heading_height,
        drawing(scene)
    )
}

/// Text whose middle is at the height `y`.
fn text(class: &str, x: i32, y: i32, content: &str) -> String {
    format!("<text class=\"{class}\" x=\"{x}\" y=\"{}\">{content}</text>\n", y + TEXT_DROP)
}

fn stroke(class: &str, outline: &str) -> String {
    format!("<path class=\"{class}\" d=\"{outline}\"/>\n")
}

fn frame(class: &str, Area { x, y, half_width, half_height }: Area) -> String {
    let (left, top, width, height) = (x - half_width, y - half_height, 2 * half_width, 2 * half_height);
    format!("<rect class=\"{class}\" x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"8\"/>")
}

fn drawing(scene: &Scene) -> String {
    let mut svg = String::new();
    for shape in &scene.backdrop {
        svg += &match shape {
            Shape::Stroke { class, outline } => stroke(class, outline),
            Shape::Text { class, x, y, text: content } => text(class, *x, *y, &scene.words.say(content)),
        };
    }
    svg.extend(scene.row_numbers.iter().map(|number| text("number", NUMBER_X, number.y, &number.text)));
    svg.extend(scene.edges.iter().map(|edge| stroke(edge.class(), &scene.outline(edge))));
    for edge in &scene.edges {
        let Some(caption) = &edge.caption else { continue };
        let area = scene.caption_area(edge, caption);
        if edge.kind == EdgeKind::Fold {
            svg += &frame("fold", area.grown(-2));
        }
        svg += &text(edge.caption_class(), area.x, area.y, &caption.text);
    }
    svg.extend(scene.labelled().map(|(_, each)| vertex(each)));
    svg
}

fn vertex(vertex: &Vertex) -> String {
    let area = Area { x: 0, y: 0, ..vertex.area() };
    let mut inside = frame("label", area);
    if !vertex.is_blank {
        let [top, bottom] = [0, 1].map(|line| format!("<text y=\"{}\">{}</text>", BASELINES[line], vertex.label[line]));
        inside += &format!("{top}<path d=\"M-{0} 0H{0}\"/>{bottom}", vertex.half_bar());
    }
    if vertex.marked {
        inside += &frame("ring", area.grown(RING_MARGIN));
    }
    format!("<g class=\"{}\" transform=\"translate({} {})\">{inside}</g>\n", vertex.classes(), vertex.x, vertex.y)
}
