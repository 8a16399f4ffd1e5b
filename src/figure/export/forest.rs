//! LaTeX source for the `forest` package, in ASCII so that pdflatex takes it.

use super::Plate;
use crate::figure::{Edge, EdgeKind, Role, Scene, colour};
use crate::notation::SUPERSCRIPTS;
use crate::tree::Turn;
use crate::words::msg;

/// One `forest` environment for each plate, to paste into a document.
pub fn write(plates: &[Plate]) -> String {
    let mut source = format!("% {}\n", msg!(latex_preamble, line = "\\usepackage{forest}"));
    for Plate { scene, lines } in plates {
        let ink = format!("tree{}", scene.tree.id());
        source += &format!("\\definecolor{{{ink}}}{{HTML}}{{{}}}\n", colour(scene.tree).on_light.to_ascii_uppercase());
        source +=
            &format!("\\begin{{center}}\n\\begin{{tabular}}{{c}}\n\\textbf{{{}}}\\\\\n", escape(&scene.tree.name()));
        for line in lines {
            source += &format!("{}\\\\\n", escape(line));
        }
        source += &format!(
            "\\begin{{forest}}\n  for tree={{inner sep=2pt, s sep=5pt, l sep=9pt, edge=gray}},\n  \
             on path/.style={{draw={ink}, thick, rounded corners, edge={{{ink}, very thick}}}},\n  \
             selected/.style={{on path, fill={ink}, text=white}},\n  \
             folded/.style={{edge+=dashed, l+=10pt}},\n  \
             turn/.style 2 args={{edge label={{node[midway, #1=1pt, font=\\scriptsize, text={ink}]{{#2}}}}}}\n"
        );
        let has_parent =
            |index: usize| scene.edges.iter().any(|edge| edge.to == index && edge.kind != EdgeKind::Addend);
        let tops: Vec<usize> = (0..scene.vertices.len())
            .filter(|&index| !has_parent(index) && scene.vertices[index].role != Role::Pseudo)
            .collect();
        let trees: String = tops.iter().map(|&top| node(scene, top, None, 1)).collect();
        // A roaming view may show parts of two subtrees, and forest wants one root.
        source += &if tops.len() == 1 { trees } else { format!("  [, phantom\n{trees}  ]\n") };
        source += "\\end{forest}\n\\end{tabular}\n\\end{center}\n";
    }
    source
}

fn node(scene: &Scene, index: usize, edge: Option<&Edge>, indent: usize) -> String {
    let vertex = &scene.vertices[index];
    let margin = "  ".repeat(indent);
    let fraction = |[top, bottom]: &[String; 2]| format!("$\\frac{{{}}}{{{}}}$", escape(top), escape(bottom));
    let mut source =
        format!("{margin}[{{{}}}", if vertex.role == Role::Unseen { String::new() } else { fraction(&vertex.label) });
    source += match vertex.role {
        Role::Selected => ", selected",
        Role::OnPath => ", on path",
        _ => "",
    };
    if let Some(Edge { kind, turn, caption: Some(caption), .. }) = edge {
        let side = if *turn == Some(Turn::Left) { "left" } else { "right" };
        source += &format!(
            "{}, turn={{{side}}}{{{}}}",
            if *kind == EdgeKind::Fold { ", folded" } else { "" },
            escape(&caption.text)
        );
    }
    for addend in scene
        .edges
        .iter()
        .filter(|edge| edge.to == index && edge.kind == EdgeKind::Addend)
        .map(|edge| &scene.vertices[edge.from])
    {
        source +=
            &format!(", label={{[gray]{}:{}}}", if addend.x < vertex.x { 150 } else { 30 }, fraction(&addend.label));
    }
    // forest centres each subtree itself, so the spine hangs from the crown's own vertex.
    let echo = scene.edges.iter().find(|edge| edge.from == index && edge.kind == EdgeKind::Echo);
    let below: Vec<&Edge> = scene.edges.iter().filter(|edge| edge.from == echo.map_or(index, |echo| echo.to)).collect();
    let child = |turn: Option<Turn>| {
        below.iter().find(|edge| edge.turn == turn).map(|edge| node(scene, edge.to, Some(edge), indent + 1))
    };
    if below.is_empty() {
        return source + "]\n";
    }
    let side = |turn: Turn| child(Some(turn)).unwrap_or_else(|| format!("{margin}  [, phantom]\n"));
    format!("{source}\n{}{margin}]\n", child(None).unwrap_or_else(|| side(Turn::Left) + &side(Turn::Right)))
}

fn escape(text: &impl ToString) -> String {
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
            '±' => escaped += "$\\pm$",
            '×' => escaped += "$\\times$",
            _ => escaped.push(symbol),
        }
    }
    escaped
}
