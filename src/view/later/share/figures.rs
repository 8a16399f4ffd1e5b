//! Saving the picture on the page as a figure.

use crate::figure::export::{Plate, forest, svg};
use crate::model::Model;
use crate::tree::Tree;
use crate::view::controls::Button;
use crate::view::explorer::use_explorer;
use crate::view::later::forms::Select;
use crate::view::words::{show, t};
use leptos::prelude::*;

#[component]
pub fn Figures() -> impl IntoView {
    let explorer = use_explorer();
    let only_tree = RwSignal::new(None::<Tree>);
    let export = move |kind, write: fn(&[Plate]) -> String| {
        move || {
            let trees =
                only_tree.get_untracked().map_or_else(|| explorer.peek(Model::pictured_trees), |tree| vec![tree]);
            let plates: Vec<Plate> =
                trees.into_iter().filter_map(|tree| explorer.peek(|model| model.plate(tree))).collect();
            explorer.deliver(kind, &write(&plates));
        }
    };
    let each_tree = explorer.peek(Model::pictured_trees).into_iter().map(|tree| (tree.to_string(), show(&tree.name())));
    let choices = [(String::new(), t!(figure_all_trees))].into_iter().chain(each_tree).collect();
    view! {
        <div class="list">
            <h3>{t!(figure_heading)}</h3>
            <Select label=t!(figure_trees) choices chosen=String::new() on_choose=move |id: String| only_tree.set(id.parse().ok()) />
            <div class="chips">
                <Button label=t!(download_svg) on_click=export("svg", svg::write) />
                <Button label=t!(download_png) on_click=export("png", svg::write) />
                <Button label=t!(download_latex) on_click=export("tex", forest::write) />
                <Button label=t!(copy_latex) on_click=export("copy", forest::write) />
            </div>
        </div>
    }
}
