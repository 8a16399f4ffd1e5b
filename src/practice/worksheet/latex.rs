//! A worksheet as a LaTeX document for pdflatex. Its text fits both A4 and Letter.

use super::{Task, Variant, Worksheet, marked_up};
use crate::figure::Theme;
use crate::figure::export::picture::{self, TIKZ_PREAMBLE};
use crate::figure::export::{forest, tex};
use crate::words::{Text, msg};

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[textwidth=178mm, textheight=240mm, hcentering, top=18mm]{geometry}
\usepackage{forest}
\setlength{\parindent}{0pt}
\pagestyle{empty}
\raggedright
\newcommand{\task}[2]{\par\makebox[8mm][l]{#1.}\begin{minipage}[t]{\dimexpr\linewidth-8mm}\raggedright #2\end{minipage}\par\bigskip}
\newcommand{\half}[1]{\begin{minipage}[t]{85mm}#1\end{minipage}}
";

fn words(text: &Text) -> String {
    marked_up(text, |part| tex::escape(&part), ["\\textbf{", "}"])
}

pub fn write(worksheet: &Worksheet) -> String {
    let sheets: String = worksheet.variants.iter().map(sheet).collect();
    let keys: String = worksheet.variants.iter().map(key).collect();
    let body = format!("{sheets}{{\\Large\\bfseries {}}}\\par\n{keys}", words(&msg!(sheet_key)));
    format!("{PREAMBLE}{TIKZ_PREAMBLE}\n\\begin{{document}}\n{body}\\end{{document}}\n")
}

fn sheet(variant: &Variant) -> String {
    let task = |(index, Task { prompt, tree, .. }): (usize, &Task)| {
        let room = match tree {
            Some(tree) => forest::environments(tree),
            None => format!("\\par\\vspace{{28mm}}{} \\hrulefill\\null", words(&msg!(sheet_answer))),
        };
        let after = if index % 2 == 0 { "\\hfill" } else { "\\par\\bigskip" };
        format!("\\half{{\\task{{{}}}{{{}\n{room}}}}}{after}\n", index + 1, words(prompt))
    };
    format!(
        "{{\\Large\\bfseries {}}}\\hfill {}\\par\\bigskip\n{} \\rule{{90mm}}{{0.4pt}}\\par\\medskip\n{{\\footnotesize {}\\par}}\\bigskip\n\
         {}\\clearpage\n",
        words(&msg!(sheet_title)),
        words(&variant.name),
        words(&msg!(sheet_name)),
        words(&variant.legend),
        variant.tasks.iter().enumerate().map(task).collect::<String>(),
    )
}

fn key(variant: &Variant) -> String {
    let task = |(index, Task { prompt, key, solution, .. }): (usize, &Task)| match solution {
        None => format!("\\mbox{{\\textbf{{{}.}} {}}}\\qquad\n", index + 1, words(key)),
        Some(solution) => {
            let steps: String =
                solution.steps.iter().chain([&solution.caption]).map(|step| words(step) + "\\par\n").collect();
            format!(
                "\\task{{{}}}{{\\small\\parbox[t]{{84mm}}{{\\raggedright {}\\par\\textbf{{{}}}\\par\n{steps}}}\\hfill\n\\raisebox{{\\dimexpr1em-\\height}}{{{}}}}}\n",
                index + 1,
                words(prompt),
                words(key),
                picture::tikz(&solution.squares, Theme::Print),
            )
        }
    };
    format!(
        "\\par\\bigskip\\textbf{{{}}}\\quad{{\\scriptsize\\ttfamily {}}}\\par\\nopagebreak\\smallskip\n{}",
        words(&variant.name),
        tex::escape(&format!("#{}", variant.settings)),
        variant.tasks.iter().enumerate().map(task).collect::<String>()
    )
}
