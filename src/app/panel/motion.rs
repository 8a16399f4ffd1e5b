//! Showing each new scene by moving there from the last.

use crate::figure::{Scene, tween};
use leptos::prelude::*;
use std::sync::Arc;

const MILLISECONDS: f64 = 180.0;

/// The scene on screen, which may be on its way to the last one asked for.
#[derive(Clone, Copy, Default)]
pub struct Motion {
    pub shown: RwSignal<Option<Arc<Scene>>>,
}

impl Motion {
    pub fn show(self, scene: Scene, smoothly: bool) {
        let shifts = self.shown.get_untracked().filter(|_| smoothly).map(|shown| tween::displacements(&shown, &scene));
        match shifts.filter(|shifts| shifts.iter().any(|&shift| shift != (0, 0))) {
            Some(shifts) => self.advance(scene, shifts, js_sys::Date::now()),
            None => self.shown.set(Some(Arc::new(scene))),
        }
    }

    fn advance(self, goal: Scene, shifts: Vec<(i32, i32)>, start: f64) {
        let progress = ((js_sys::Date::now() - start) / MILLISECONDS).clamp(0.0, 1.0);
        let frame = Arc::new(tween::frame(&goal, &shifts, progress));
        self.shown.set(Some(frame.clone()));
        if progress < 1.0 {
            request_animation_frame(move || {
                // A newer scene, or the panel's removal, ends this motion.
                if self.shown.try_get_untracked().flatten().is_some_and(|shown| Arc::ptr_eq(&shown, &frame)) {
                    self.advance(goal, shifts, start);
                }
            });
        }
    }
}
