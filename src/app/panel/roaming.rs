//! The controls of an enlarged tree, and the number line under Stern–Brocot.

use super::Panel;
use super::measure::scene_size;
use crate::app::widgets::{button, icon_button, icons, live, live_on, nothing, paragraph, picture, row, span, toggle};
use crate::figure::{Size, camera::Camera};
use crate::tree::Tree;
use leptos::prelude::*;

/// How far one press of a button or a key moves the picture sideways.
pub const STRIDE: f64 = 140.0;

/// Moves the picture `right`, and goes down `levels`: at once about a pointer's `x`, or smoothly about the centre.
pub fn steer(panel: Panel, right: f64, levels: f64, x: Option<f64>) {
    let mut view = panel.viewpoint.write();
    let size = scene_size(view.frame);
    let camera = view.camera.take().unwrap_or_else(|| Camera::on(&panel.subject.read_untracked(), size));
    view.camera = Some(camera.moved(size, right, levels, x.unwrap_or(f64::from(size.width) / 2.0)));
    view.is_direct = x.is_some();
}

/// Keyed, so that a moving camera does not draw the buttons and the number line again on each frame.
pub fn controls(panel: Panel) -> AnyView {
    let key = move || {
        let view = panel.viewpoint.read();
        let switches = usize::from(view.shows_line) + 2 * usize::from(view.shows_circles);
        if panel.is_enlarged() { 1 + switches + 4 * view.frame.width as usize } else { 0 }
    };
    live_on(Box::new(key), Box::new(move || if panel.is_enlarged() { buttons_and_line(panel) } else { nothing() }))
}

fn buttons_and_line(panel: Panel) -> AnyView {
    let Panel { viewpoint, tree, .. } = panel;
    let (shows_line, shows_circles, width) =
        viewpoint.with(|view| (view.shows_line, view.shows_circles, view.frame.width));
    let look = move |camera| viewpoint.update(|view| (view.camera, view.is_direct) = (camera, false));
    let moves = [
        ("Zoom in", icons::PLUS, 0.0, 1.0),
        ("Zoom out", icons::MINUS, 0.0, -1.0),
        ("Pan left", icons::LEFT, STRIDE, 0.0),
        ("Pan right", icons::RIGHT, -STRIDE, 0.0),
    ];
    let mut buttons: Vec<AnyView> = moves
        .into_iter()
        .map(|(name, icon, right, levels)| icon_button(name, icon).on_click(move || steer(panel, right, levels, None)))
        .collect();
    buttons.push(button("Back to the selection").on_click(move || look(None)));
    buttons.push(button("Back to the root").on_click(move || look(Some(Camera::at_root(tree)))));
    if tree == Tree::SternBrocot {
        let show =
            move |line, circles| viewpoint.update(|view| (view.shows_line, view.shows_circles) = (line, circles));
        buttons.push(toggle("Number line", shows_line).on_click(move || show(!shows_line, false)));
        buttons.push(toggle("Ford circles", shows_circles).on_click(move || show(true, !shows_circles)));
    }
    let wheel = if panel.state.host().owns_scrolling() { "scroll" } else { "Ctrl+scroll" };
    buttons.push(span("hint", &format!("Drag to move. Pinch or {wheel} to zoom.")));

    let size = Size { width, height: if shows_circles { 190 } else { 76 } };
    let line = live(move || {
        match shows_line
            .then(|| panel.state.extras())
            .flatten()
            .map(|extras| (extras.number_line)(&panel.subject.read(), size, shows_circles))
        {
            Some(Some(drawing)) => {
                picture(&drawing, "The number line, with the last nested intervals around the selection")
            }
            Some(None) => paragraph("hint", "The number line is drawn for numbers of up to 3,000 digits."),
            None => nothing(),
        }
    });
    row("roaming", vec![line, row("chips", buttons)])
}
