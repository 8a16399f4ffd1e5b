//! Controls for the settings, for the View tool and the Share dialog.

use crate::app::lessons::LESSONS;
use crate::app::settings::{Options, THEMES, Ui};
use crate::app::widgets::{menu, row, toggle};
use crate::notation::write::Alphabet;
use crate::tree::Tree;
use leptos::prelude::*;
use std::rc::Rc;

const DEPTHS: [&str; 12] = ["What fits", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10"];

pub fn controls(options: Options, for_sharing: bool, on_change: Rc<dyn Fn(Options)>) -> AnyView {
    let changer = |change: fn(&mut Options, usize)| {
        let (options, on_change) = (options.clone(), on_change.clone());
        move |index: usize| {
            let mut options = options.clone();
            change(&mut options, index);
            on_change(options);
        }
    };
    let choice = |label, names: &[&str], chosen, change| menu(label, names, chosen, Box::new(changer(change)));
    let tree_toggle = |tree: Tree| {
        let change = changer(toggle_tree);
        toggle(&tree.name().to_string(), options.trees.contains(&tree)).on_click(move || change(tree as usize))
    };
    let theme = THEMES.iter().position(|&name| name == options.theme).unwrap_or(0);
    let mut menus = vec![
        choice("Full depth", &DEPTHS, options.depth.map_or(0, |depth| depth + 1), |options, index| {
            options.depth = index.checked_sub(1)
        }),
        choice("Paths", &["0 and 1", "L and R"], options.alphabet as usize, |options, index| {
            options.alphabet = [Alphabet::Digits, Alphabet::Letters][index]
        }),
        choice("Theme", &["Automatic", "Light", "Dark"], theme, |options, index| options.theme = THEMES[index]),
    ];
    if for_sharing {
        let lessons: Vec<&str> = ["None"].into_iter().chain(LESSONS.iter().map(|lesson| lesson.title)).collect();
        menus.push(choice(
            "Controls",
            &["Everything", "Text box and trees", "Trees alone"],
            options.ui as usize,
            |options, index| options.ui = Ui::ALL[index],
        ));
        menus.push(choice("Lesson", &lessons, options.lesson.map_or(0, |index| index + 1), |options, index| {
            options.lesson = index.checked_sub(1)
        }));
    }
    row("list", vec![row("chips", Tree::ALL.into_iter().map(tree_toggle).collect()), row("form", menus)])
}

/// The last tree stays. One that comes back takes its place in the loop's order.
fn toggle_tree(options: &mut Options, index: usize) {
    let (tree, trees) = (Tree::ALL[index], &mut options.trees);
    if !trees.contains(&tree) {
        trees.insert(trees.iter().take_while(|&&other| (other as usize) < index).count(), tree);
    } else if trees.len() > 1 {
        trees.retain(|&other| other != tree);
    }
}
