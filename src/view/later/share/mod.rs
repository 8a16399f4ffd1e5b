//! The Share dialog: settings, a live preview, text to paste, and files to save.

mod figures;
mod snippets;

use super::forms::TitleBar;
use super::menus::SettingMenus;
use crate::model::Action;
use crate::view::explorer::use_explorer;
use crate::view::words::t;
use crate::view::workspace::{Themed, ToastLine, Workspace};
use figures::Figures;
use leptos::{context::Provider, html::Dialog, prelude::*};
use snippets::Snippets;

#[component]
pub fn ShareDialog() -> impl IntoView {
    let explorer = use_explorer();
    // What the preview shows is what is shared.
    let preview = explorer.preview();
    preview.resume_when_painted();
    let is_thumbnail = preview.whether(|model| model.settings.fills_a_page());
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move |_| dialog.get().map(|dialog| dialog.show_modal()));
    let close = move || {
        if let Some(dialog) = dialog.get_untracked() {
            dialog.close();
        }
    };
    view! {
        <dialog class="share" aria-label=t!(tool_share) node_ref=dialog on:close=move |_| explorer.send(Action::CloseTool)>
            <TitleBar title=t!(tool_share) on_close=close />
            <div class="columns">
                <div class="list">
                    <Provider value=preview>
                        <SettingMenus is_sharing=true />
                        <div class="preview" class:thumbnail=is_thumbnail inert>
                            <Themed>
                                <Workspace />
                            </Themed>
                        </div>
                    </Provider>
                </div>
                <div class="list">
                    <Snippets preview />
                    <Figures />
                </div>
            </div>
            <ToastLine />
        </dialog>
    }
}
