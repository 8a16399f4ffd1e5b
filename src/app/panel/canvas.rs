//! A panel's drawing: laid out for its frame, and answering to the pointer and the keys.

use super::draw::{self, Emphasis};
use super::gestures::Gestures;
use super::measure::{scene_size, watch_size};
use super::motion::Motion;
use super::{Panel, keys};
use crate::app::widgets::{attribute, button, effect, index_at, live, nothing};
use crate::figure::camera::Camera;
use crate::figure::{Scene, Size, folds, overview, roam};
use leptos::{html::Div, prelude::*};
use num_bigint::BigUint;
use std::{ops::Range, sync::Arc};

pub fn canvas(panel: Panel) -> AnyView {
    let Panel { state, viewpoint, .. } = panel;
    let (motion, gestures, frame) = (Motion::default(), Gestures::new(panel), NodeRef::<Div>::new());
    effect(Box::new(move || {
        let Some(element) = frame.get() else { return };
        watch_size(
            element.into(),
            Box::new(move |size| viewpoint.update(|view| (view.frame, view.is_direct) = (size, true))),
        );
    }));
    let mut last = (panel.subject.get_untracked(), false);
    effect(Box::new(move || {
        let now = (panel.subject.get(), panel.is_enlarged());
        if !Arc::ptr_eq(&last.0, &now.0) || last.1 != now.1 {
            follow_selection(panel);
        }
        redraw(panel, motion);
        last = now;
    }));

    let vertex_at = move |event: &web_sys::Event| {
        let value = motion.shown.get_untracked()?.vertices.get(index_at(event, "data-vertex")?)?.value.clone();
        Some(value).filter(|value| !value.is_pseudo())
    };
    let on_click = move |event: web_sys::MouseEvent| {
        let fold = || motion.shown.get_untracked()?.edges.get(index_at(&event, "data-fold")?)?.span.clone();
        match (vertex_at(&event), fold()) {
            _ if gestures.has_dragged() => {}
            (Some(value), _) => state.select_pair(value),
            (_, Some(span)) => open_fold(panel, &span),
            _ => {}
        }
    };
    let size = move || motion.shown.read().as_ref().map_or(Size::default(), |scene| scene.size);
    let view_box = attribute(move || Some(format!("0 0 {} {}", size().width, size().height)));
    let height = attribute(move || {
        Some((size().height * viewpoint.read_untracked().frame.width / size().width.max(1)).to_string())
    });
    let content = live(move || {
        // A new subject or lesson always brings a new scene, so following them too would draw twice.
        let (Some(scene), lesson) = (motion.shown.get(), panel.lesson.get_untracked()) else { return nothing() };
        let is_stand_in = *panel.subject.read_untracked().fraction.pair() != *state.selected().fraction.pair();
        draw::scene(
            &scene,
            &Emphasis { hovered: state.hovered.get(), lesson: lesson.as_deref(), term: state.term.get(), is_stand_in },
        )
    });
    let refold = live(move || match viewpoint.read().opened.is_empty() || panel.is_enlarged() {
        true => nothing(),
        false => button("Fold again").on_click(move || viewpoint.write().opened.clear()),
    });
    let class = if state.host().owns_scrolling() { "frame owns-scrolling" } else { "frame" };
    view! {
        <div class=class node_ref=frame>
            <div class="scroller">
                <svg class="tree" tabindex="0" role="application" aria-roledescription="tree of fractions"
                    aria-label=format!("{}. The arrow keys move the selection.", panel.tree.name())
                    viewBox=view_box preserveAspectRatio="xMidYMin"
                    height=height
                    on:click=on_click
                    on:keydown=move |event| keys::press(panel, motion, &event)
                    on:wheel=move |event| gestures.wheel(&event)
                    on:pointerdown=move |event| gestures.down(&event)
                    on:pointermove=move |event| {
                        gestures.moved(&event);
                        state.hover(vertex_at(&event).filter(|_| event.buttons() == 0));
                    }
                    on:pointerup=move |event| gestures.up(&event)
                    on:pointercancel=move |event| gestures.up(&event)
                    on:touchstart=move |event| gestures.contain(&event)
                    on:touchmove=move |event| gestures.contain(&event)
                    on:touchend=move |event| gestures.contain(&event)
                    on:pointerleave=move |_| state.hover(None)>
                    {content}
                </svg>
            </div>
            {refold}
        </div>
    }
    .into_any()
}

pub fn open_fold(panel: Panel, span: &Range<BigUint>) {
    let mut view = panel.viewpoint.write();
    (view.opened, view.is_direct) = (folds::open(&view.opened, &panel.subject.read_untracked().route, span), false);
}

/// Folds close, and a camera that has lost sight of the selection goes to it.
fn follow_selection(panel: Panel) {
    let (subject, mut view) = (panel.subject.get_untracked(), panel.viewpoint.write());
    let size = scene_size(view.frame);
    let keeps_camera =
        |camera: &Camera| panel.is_enlarged() && roam::shows_selection(&roam::lay_out(&subject, camera, size));
    (view.camera, view.is_direct) = (view.camera.take().filter(keeps_camera), false);
    // The caller redraws next, so only a change that others show is worth announcing.
    if std::mem::take(&mut view.opened).is_empty() {
        view.untrack();
    }
}

fn redraw(panel: Panel, motion: Motion) {
    let (subject, view, state) = (panel.subject.get(), panel.viewpoint.read(), panel.state);
    let (size, lesson, settings) = (scene_size(view.frame), panel.lesson.get(), state.options.get());
    if size.width == 0 {
        return motion.shown.set(None);
    }
    let mut scene: Scene = if panel.is_enlarged() {
        roam::lay_out(&subject, &view.camera.clone().unwrap_or_else(|| Camera::on(&subject, size)), size)
    } else {
        let pins = lesson.iter().flat_map(|page| &page.pins).filter(|(tree, _)| *tree == panel.tree);
        let pinned = pins.map(|(_, depth)| depth.clone()).collect();
        overview::lay_out(
            &subject,
            size,
            &overview::Options {
                depth: settings.depth,
                alphabet: settings.alphabet,
                pinned,
                opened: view.opened.clone(),
            },
        )
    };
    for (_, named) in lesson.iter().flat_map(|page| &page.marks).filter(|(tree, _)| *tree == panel.tree) {
        scene.vertices.iter_mut().for_each(|vertex| vertex.marked |= vertex.value == *named);
    }
    state.keep_for_export(subject, scene.clone());
    motion.show(scene, !view.is_direct && !state.host().prefers_stillness());
}
