//! Dragging, pinching and the wheel, in an enlarged tree.

use super::Panel;
use super::measure::scene_size;
use super::roaming::steer;
use crate::app::widgets::closest;
use crate::figure::camera::Camera;
use leptos::prelude::*;
use web_sys::{Event, MouseEvent, PointerEvent, WheelEvent};

/// A pointer that moves less than this is clicking.
const SLOP: f64 = 5.0;
const WHEEL_PIXELS_PER_LEVEL: f64 = 240.0;

#[derive(Default)]
struct Touches {
    /// Each pointer that is down, and where it last was.
    pointers: Vec<(i32, (f64, f64))>,
    has_dragged: bool,
}

struct Projection {
    corner: (f64, f64),
    scale: f64,
}

impl Projection {
    const NONE: Self = Self { corner: (0.0, 0.0), scale: 1.0 };
}

#[derive(Clone, Copy)]
pub struct Gestures {
    panel: Panel,
    touches: StoredValue<Touches>,
}

impl Gestures {
    pub fn new(panel: Panel) -> Self {
        Self { panel, touches: StoredValue::default() }
    }

    pub fn has_dragged(self) -> bool {
        self.touches.read_value().has_dragged
    }

    fn is_active(self) -> bool {
        self.panel.state.enlarged.get_untracked() == Some(self.panel.tree)
    }

    /// Where the scene starts on the screen, and how many pixels one of its units takes there.
    ///
    /// It is measured, since the host may scale the explorer, as a slide show does.
    fn projection(self, event: &Event) -> Projection {
        let scene = scene_size(self.panel.viewpoint.read_untracked().frame);
        closest(event, "svg").map(|svg| svg.get_bounding_client_rect()).map_or(Projection::NONE, |area| Projection {
            corner: (area.left(), area.top()),
            scale: area.width() / f64::from(scene.width),
        })
    }

    /// In the scene's units.
    fn place(self, event: &MouseEvent) -> (f64, f64) {
        let Projection { corner, scale } = self.projection(event);
        ((f64::from(event.client_x()) - corner.0) / scale, (f64::from(event.client_y()) - corner.1) / scale)
    }

    /// Keeps a gesture in an enlarged tree from the host, which might take it for a swipe.
    pub fn contain(self, event: &Event) {
        if self.is_active() {
            event.stop_propagation();
        }
    }

    pub fn down(self, event: &PointerEvent) {
        let mut touches = self.touches.write_value();
        if event.is_primary() {
            *touches = Touches::default();
        }
        if self.is_active() && event.button() == 0 {
            touches.pointers.push((event.pointer_id(), self.place(event)));
            self.contain(event);
        }
    }

    pub fn up(self, event: &PointerEvent) {
        let pointers = &mut self.touches.write_value().pointers;
        if let Some(index) = pointers.iter().position(|(id, _)| *id == event.pointer_id()) {
            pointers.remove(index);
            self.contain(event);
        }
    }

    pub fn moved(self, event: &PointerEvent) {
        let mut touches = self.touches.write_value();
        let Some(index) = touches.pointers.iter().position(|(id, _)| *id == event.pointer_id() && event.buttons() != 0)
        else {
            return;
        };
        self.contain(event);
        let (from, to) = (touches.pointers[index].1, self.place(event));
        let squared_distance = |a: (f64, f64), b: (f64, f64)| (a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1);
        if !touches.has_dragged && squared_distance(from, to) < SLOP * SLOP {
            return;
        }
        (touches.pointers[index].1, touches.has_dragged) = (to, true);
        // Captured only now, so that a plain click still reaches its vertex.
        if let Some(svg) = closest(event, "svg") {
            let _ = svg.set_pointer_capture(event.pointer_id());
        }
        match touches.pointers.get(usize::from(index == 0)) {
            Some(&(_, other)) => {
                let spread = (squared_distance(to, other) + 1.0) / (squared_distance(from, other) + 1.0);
                steer(
                    self.panel,
                    (to.0 - from.0) / 2.0,
                    js_sys::Math::log2(spread) / 2.0,
                    Some(f64::midpoint(to.0, other.0)),
                );
            }
            None => {
                let pitch = Camera::pitch(scene_size(self.panel.viewpoint.read_untracked().frame));
                steer(self.panel, to.0 - from.0, (from.1 - to.1) / pitch, Some(to.0));
            }
        }
    }

    /// In an embed the plain wheel belongs to the host. A trackpad's pinch arrives with Ctrl held.
    pub fn wheel(self, event: &WheelEvent) {
        if self.is_active() && (event.ctrl_key() || event.meta_key() || self.panel.state.host().owns_scrolling()) {
            event.prevent_default();
            self.contain(event);
            let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
            let levels = -event.delta_y() * unit * if event.ctrl_key() { 3.0 } else { 1.0 } / WHEEL_PIXELS_PER_LEVEL;
            let right = -event.delta_x() * unit / self.projection(event).scale;
            steer(self.panel, right, levels.clamp(-2.0, 2.0), Some(self.place(event).0));
        }
    }
}
