//! The open lesson, and what the reader does in it.

use super::action::Cause;
use super::jobs::Job;
use super::{Loading, Model, Shared};
use crate::lessons::{About, Context, Edited, Effect, Lesson, Page};
use std::sync::Arc;

pub struct OpenLesson {
    pub about: &'static About,
    pub page: Shared<Page>,
    pub is_playing: bool,
    /// The term of the continued fraction that the reader points at.
    pub pointed_term: Option<usize>,
    lesson: Arc<dyn Lesson>,
    step: usize,
}

#[derive(Clone)]
pub enum LessonAction {
    /// A click on one of its buttons.
    Take(Effect),
    /// A click on this one of the fractions in its text.
    Pick(usize),
    Edit {
        field: usize,
        text: String,
    },
    PointAt(Option<usize>),
    Play,
    Pause,
    /// While it plays, the time for the next step has come.
    Advance,
}

impl Model {
    /// The settings name another lesson, or none.
    pub(super) fn change_lesson(&mut self) {
        self.lesson = None;
        self.tool = None;
        self.parts.extras.forget_failure();
        self.follow_subjects(Cause::Click);
        if self.settings.lesson.is_some() {
            self.start(Job::StartLesson);
        }
    }

    pub(super) fn start_lesson(&mut self) {
        let (Some(id), Loading::Done(logic)) = (self.settings.lesson, self.parts.extras) else { return };
        let about = (logic.course)(id);
        let page = Shared::new(Page::default());
        self.lesson =
            Some(OpenLesson { about, page, is_playing: false, pointed_term: None, lesson: (about.start)(), step: 0 });
        self.rewrite_lesson(Cause::Click);
    }

    /// The selection has moved.
    pub(super) fn restart_lesson(&mut self, cause: Cause) {
        if let Some(open) = &mut self.lesson {
            open.step = 0;
            open.is_playing = false;
        }
        self.rewrite_lesson(cause);
    }

    pub(super) fn rewrite_lesson(&mut self, cause: Cause) {
        if let Some(open) = &mut self.lesson {
            let selection = &self.selection;
            let context = Context {
                fraction: &selection.fraction,
                subjects: &selection.subjects,
                alphabet: self.settings.notation,
            };
            let mut page = Page::at_step(open.step);
            open.lesson.write(&context, &mut page);
            open.page = Shared::new(page);
        }
        self.follow_subjects(cause);
    }

    pub(super) fn act_in_lesson(&mut self, action: LessonAction) {
        let Some(open) = &mut self.lesson else { return };
        let steps = open.page.steps;
        match action {
            LessonAction::Take(Effect::Select(pair)) => self.start(Job::SelectVertex(pair)),
            LessonAction::Take(Effect::GoToStep(step)) => self.go_to_step(step, false),
            LessonAction::Take(Effect::Become(lesson)) => {
                open.lesson = lesson;
                self.go_to_step(0, false);
            }
            LessonAction::Pick(index) => {
                if let Some(pair) = open.page.picks.get(index).cloned() {
                    self.start(Job::SelectVertex(pair));
                }
            }
            LessonAction::Edit { field, text } => self.edit_field(field, text),
            LessonAction::PointAt(term) => open.pointed_term = term,
            LessonAction::Play => {
                let from = if steps.shown == steps.last { steps.first } else { steps.shown };
                self.go_to_step(from, from < steps.last);
            }
            LessonAction::Pause => open.is_playing = false,
            LessonAction::Advance => self.go_to_step(steps.shown + 1, steps.shown + 1 < steps.last),
        }
    }

    fn go_to_step(&mut self, step: usize, plays_on: bool) {
        if let Some(open) = &mut self.lesson {
            open.step = step;
            open.is_playing = plays_on;
        }
        self.rewrite_and_announce(Cause::Click);
    }

    fn edit_field(&mut self, field: usize, text: String) {
        let Some(open) = &mut self.lesson else { return };
        let mut texts = open.page.texts();
        let Some(edited) = texts.get_mut(field) else { return };
        *edited = text;
        let Some(Edited { lesson, selects }) = open.lesson.edited(texts, &self.selection.fraction) else { return };
        open.lesson = lesson;
        match selects.filter(|fraction| *fraction != self.selection.fraction) {
            Some(fraction) => self.select(Ok(fraction), Cause::Typing),
            None => self.rewrite_and_announce(Cause::Typing),
        }
    }

    fn rewrite_and_announce(&mut self, cause: Cause) {
        self.rewrite_lesson(cause);
        if let Some(status) = self.lesson.as_ref().and_then(|open| open.page.status.clone()) {
            self.announce(status, cause);
        }
    }
}
