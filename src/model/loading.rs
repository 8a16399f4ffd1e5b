//! Whether the extras have loaded: the lessons, the tools, and all else that the first picture does not need.

use super::jobs::Job;
use super::{Model, Tool};
use crate::lessons::{About, LessonId};

/// The way to the lessons' code.
pub type Course = fn(LessonId) -> &'static About;

#[derive(Clone, Copy)]
pub enum Loading {
    NotYet,
    UnderWay,
    Done(Course),
    Failed {
        /// The tool that the reader wanted, if it was one.
        tool: Option<Tool>,
        /// Whether the site no longer has this release's files.
        is_outdated: bool,
    },
}

impl Model {
    pub(super) fn request_extras_if_wanted(&mut self) {
        let is_wanted = self.tool.is_some()
            || self.settings.lesson.is_some()
            || self.enlarged.is_some()
            || self.selection.irrational.is_some();
        if is_wanted && matches!(self.loading, Loading::NotYet) {
            self.loading = Loading::UnderWay;
        }
    }

    pub(super) fn receive_extras(&mut self, course: Course) {
        self.loading = Loading::Done(course);
        if self.settings.lesson.is_some() {
            self.start(Job::StartLesson);
        }
    }

    pub(super) fn give_up_extras(&mut self, is_outdated: bool) {
        self.loading = Loading::Failed { tool: self.tool.take(), is_outdated };
    }

    pub(super) fn retry_extras(&mut self) {
        if let Loading::Failed { tool, .. } = self.loading {
            self.tool = tool;
        }
        self.forget_failed_load();
    }

    /// Asking for another tool or lesson tries again.
    pub(super) fn forget_failed_load(&mut self) {
        if matches!(self.loading, Loading::Failed { .. }) {
            self.loading = Loading::NotYet;
        }
    }
}
