//! Shows a lesson's page, and carries out what the reader does there.

use super::explorer::OpenLesson;
use super::lessons::{Action, Block, Page};
use super::panel::tint;
use super::settings::{LESSON_IDS, Options};
use super::state::{Cause, State};
use super::tools::frame;
use super::widgets::{Button, button, field, icon_button, icons, index_at, nothing, paragraph, picture, row, span};
use crate::topics::digit_links::next_in_loop;
use crate::tree::Tree;
use leptos::prelude::*;

const MILLISECONDS_PER_STEP: u64 = 700;

#[derive(Clone, Copy)]
struct Reader {
    state: State,
    lesson: OpenLesson,
}

pub fn pane(state: State, lesson: OpenLesson) -> AnyView {
    let Some(page) = lesson.get() else { return nothing() };
    let reader = Reader { state, lesson };
    let point = move |term: Option<usize>| {
        if state.term.get_untracked() != term {
            state.term.set(term);
        }
    };
    let on_click = move |event: web_sys::MouseEvent| {
        let Some(index) = index_at(&event, "data-pick") else { return };
        if let Some(pair) = lesson.get_untracked().and_then(|page| page.picks.get(index).cloned()) {
            // The button is about to be written anew. Its successor gets the focus, or failing that the lesson.
            state.focus(".pane");
            state.after(0, Box::new(move || state.focus(&format!("[data-pick='{index}']"))));
            state.select_pair(pair);
        }
    };
    let body = view! {
        <div class="lesson" data-pointed=state.term.get().map(|term| term.to_string()) on:click=on_click
            on:pointermove=move |event| point(index_at(&event, "data-term"))
            on:pointerleave=move |_| point(None)
            on:focusin=move |event| point(index_at(&event, "data-term"))
            on:focusout=move |_| point(None)>
            {page.blocks.iter().map(|each| reader.block(&page, each)).collect_view()}
        </div>
    };
    let close = move || {
        state.focus(".toolbar button, .tree");
        state.set_options(Options { lesson: None, ..state.options.get_untracked() }, Cause::Click);
    };
    frame(
        page.lesson.title,
        state.options.read_untracked().lesson.map(|index| LESSON_IDS[index]),
        body.into_any(),
        Box::new(close),
    )
}

impl Reader {
    fn block(self, page: &Page, block: &Block) -> AnyView {
        match block {
            // Lessons write only our own words and numbers, and `markup` escapes even those.
            Block::Html(class, html) => view! { <div class=*class inner_html=html.clone() /> }.into_any(),
            Block::Offers(class, offers) => {
                let each = offers.iter().map(|offer| {
                    let action = offer.action.clone();
                    Button { pressed: offer.pressed, ..button(&offer.label) }.on_click(move || self.act(action.clone()))
                });
                row(class, each.collect())
            }
            Block::Fields(fields) => row("form", (0..fields.len()).map(|index| self.field(fields, index)).collect()),
            Block::Loop(chosen) => self.linking_loop(*chosen),
            Block::Stepper => self.stepper(page),
            Block::Picture(drawing, description) => picture(drawing, description),
            Block::Refusal(refusal) => paragraph("caveat", &refusal.to_string()),
        }
    }

    fn field(self, fields: &[(&'static str, String)], index: usize) -> AnyView {
        let texts: Vec<String> = fields.iter().map(|(_, text)| text.clone()).collect();
        let on_input = move |typed| {
            let mut texts = texts.clone();
            texts[index] = typed;
            let selects = self.lesson.get_untracked().and_then(|page| (page.lesson.selects)(&texts));
            let typed_for = selects.clone().unwrap_or_else(|| self.state.selected().fraction.clone());
            self.state.progress.update(|progress| (progress.fields, progress.typed_for) = (texts, Some(typed_for)));
            match selects {
                Some(fraction) => self.state.select(Cause::Typing, Box::new(move || Ok(fraction))),
                None => self.announce(),
            }
        };
        field(fields[index].0, fields[index].1.clone(), Box::new(on_input))
    }

    fn linking_loop(self, chosen: Tree) -> AnyView {
        let corner = |tree: Tree| span(tint(tree), &tree.name().to_string());
        let arrow = |from: Tree, outline| {
            let name = format!("From the {} to the {}", from.name(), next_in_loop(from).name());
            Button { class: "", pressed: Some(from == chosen), ..icon_button(&name, outline) }
                .on_click(move || self.act(Action::Choose(from as usize)))
        };
        let [sb, sc, s, cw] = Tree::ALL;
        let top = [corner(sb), arrow(sb, "M1 8h14M10 3l5 5-5 5"), corner(sc)];
        let sides = [arrow(cw, "M8 15V1M3 6l5-5 5 5"), row("", Vec::new()), arrow(sc, "M8 1v14M3 10l5 5 5-5")];
        let bottom = [corner(cw), arrow(s, "M15 8H1M6 3 1 8l5 5"), corner(s)];
        row("loop", [top, sides, bottom].into_iter().flatten().collect())
    }

    fn stepper(self, page: &Page) -> AnyView {
        let (step, last, is_playing) = (page.step, page.last_step, self.state.progress.read().is_playing);
        let first = page.first_step;
        let go = |control: Button, step: usize| control.on_click(move || self.act(Action::Step(step.min(last))));
        let play = move || {
            self.act(Action::Step(if step == last { first } else { step }));
            let plays = self.state.progress.read_untracked().plays + 1;
            self.state.progress.update(|progress| (progress.is_playing, progress.plays) = (!is_playing, plays));
            self.play_on(plays);
        };
        row(
            "chips stepper",
            vec![
                Button { class: "primary", ..button(if is_playing { "Pause" } else { "Play" }) }.on_click(play),
                go(icon_button("Previous step", icons::LEFT), step.saturating_sub(1)),
                go(icon_button("Next step", icons::RIGHT), step + 1),
                go(button("Restart"), first),
                go(button("To the end"), last),
                span("hint", &format!("{step} of {last}")),
            ],
        )
    }

    fn play_on(self, plays: u32) {
        let progress = self.state.progress;
        self.state.after(
            MILLISECONDS_PER_STEP,
            Box::new(move || {
                let is_current = progress.with_untracked(|progress| progress.is_playing && progress.plays == plays);
                let Some(page) = self.lesson.get_untracked().filter(|_| is_current) else { return };
                progress.update(|progress| {
                    (progress.step, progress.is_playing) = (page.step + 1, page.step + 1 < page.last_step)
                });
                self.announce();
                self.play_on(plays);
            }),
        );
    }

    fn act(self, action: Action) {
        let mut progress = self.state.progress.get_untracked();
        progress.is_playing = false;
        match action {
            Action::Select(pair) => return self.state.select_pair(pair),
            Action::Step(step) => progress.step = step,
            Action::Choose(choice) => (progress.choice, progress.step) = (choice, 0),
            Action::Press(keys) => (progress.keys, progress.choice) = (keys, 0),
        }
        self.state.progress.set(progress);
        self.announce();
    }

    fn announce(self) {
        self.state.announcement.set(self.lesson.get_untracked().map(|page| page.status.clone()).unwrap_or_default());
    }
}
