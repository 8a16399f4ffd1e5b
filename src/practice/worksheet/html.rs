//! A worksheet as one HTML file to print. It has no script, and fits both A4 and Letter.

use super::{Task, Variant, Worksheet, marked_up};
use crate::figure::Theme;
use crate::figure::export::{picture, svg};
use crate::words::{Text, msg};

const STYLE: &str = include_str!("print.css");

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

fn words(text: &Text) -> String {
    marked_up(text, escaped, ["<b>", "</b>"])
}

/// As an image, a drawing keeps its styles to itself.
fn image(svg: &str, description: &Text) -> String {
    let data = svg.replace('%', "%25").replace('#', "%23").replace('\n', "");
    format!("<img alt=\"{}\" src=\"data:image/svg+xml,{}\">", escaped(&description.to_string()), escaped(&data))
}

pub fn write(worksheet: &Worksheet) -> String {
    let sheets: String = worksheet.variants.iter().map(sheet).collect();
    let keys: String = worksheet.variants.iter().map(key).collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n<main>\n<p class=\"advice\">{}</p>\n{sheets}\
         <section class=\"key\">\n<h1>{}</h1>\n{keys}</section>\n</main>\n</html>\n",
        words(&msg!(sheet_title)),
        words(&msg!(sheet_advice)),
        words(&msg!(sheet_key)),
    )
}

fn sheet(variant: &Variant) -> String {
    let task = |Task { prompt, tree, .. }: &Task| {
        let room = match tree {
            Some(tree) => image(&svg::write(tree), &msg!(sheet_tree)),
            None => format!("<p class=\"answer\">{}</p>", words(&msg!(sheet_answer))),
        };
        format!("<li><p>{}</p>{room}</li>\n", words(prompt))
    };
    format!(
        "<section class=\"sheet\">\n<h1>{} <small>{}</small></h1>\n<p class=\"answer\">{}</p>\n<p class=\"legend\">{}</p>\n<ol>\n{}</ol>\n</section>\n",
        words(&msg!(sheet_title)),
        words(&variant.name),
        words(&msg!(sheet_name)),
        words(&variant.legend),
        variant.tasks.iter().map(task).collect::<String>(),
    )
}

fn key(variant: &Variant) -> String {
    let task = |Task { prompt, key, solution, .. }: &Task| match solution {
        None => format!("<li>{}</li>\n", words(key)),
        Some(solution) => {
            let steps: String = solution
                .steps
                .iter()
                .chain([&solution.caption])
                .map(|step| format!("<p>{}</p>", words(step)))
                .collect();
            let squares = image(&picture::svg(&solution.squares, &solution.caption, Theme::Print), &solution.caption);
            format!("<li class=\"worked\">{squares}<p>{}</p><p><b>{}</b></p>{steps}</li>\n", words(prompt), words(key))
        }
    };
    format!(
        "<h2>{} <small>#{}</small></h2>\n<ol>\n{}</ol>\n",
        words(&variant.name),
        escaped(&variant.settings),
        variant.tasks.iter().map(task).collect::<String>()
    )
}
