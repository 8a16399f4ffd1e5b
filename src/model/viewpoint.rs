//! What the reader has done to one tree's picture. None of it is in the address.

use super::action::Cause;
use super::{Model, Shared, scene_size};
use crate::figure::camera::Camera;
use crate::figure::{Scene, Size, Subject, folds, roam};
use crate::tree::{Path, Place, Tree, Turn};
use num_bigint::BigUint;
use std::ops::Range;

/// How far one press of a button or a key moves the picture sideways.
const STRIDE: f64 = 140.0;

pub struct Viewpoint {
    /// The selection, or what a lesson shows in its place.
    pub subject: Shared<Subject>,
    /// In the page's pixels.
    pub frame: Size,
    /// The depths at which folds have been opened.
    pub opened: Vec<BigUint>,
    /// `None` while an enlarged tree is centred on its subject.
    pub(super) camera: Option<Shared<Camera>>,
    pub number_line: NumberLine,
    /// Whether the last change is shown by moving. A drag, a keystroke and a new width must show at once.
    pub(super) glides: bool,
    /// The route from which the reader last climbed.
    climbed_from: Path,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NumberLine {
    Hidden,
    Plain,
    WithCircles,
}

#[derive(Clone)]
pub enum Look {
    Resize(Size),
    OpenFold(Range<BigUint>),
    OpenLongestFold,
    FoldAgain,
    /// One press of a button or a key.
    Towards(Direction),
    /// A drag, a pinch or the wheel: the picture moves `right`, and goes down `levels` about the pointer's `x`.
    Steer {
        right: f64,
        levels: f64,
        x: f64,
    },
    AtSelection,
    AtRoot,
    Show(NumberLine),
}

#[derive(Clone, Copy)]
pub enum Direction {
    Left,
    Right,
    In,
    Out,
}

impl Viewpoint {
    pub(super) fn on(subject: Shared<Subject>) -> Self {
        Self {
            subject,
            frame: Size::default(),
            opened: Vec::new(),
            camera: None,
            number_line: NumberLine::Hidden,
            glides: false,
            climbed_from: Path::default(),
        }
    }

    pub(super) fn start_afresh(&mut self) {
        self.opened.clear();
        self.camera = None;
        self.glides = true;
    }

    /// Folds close, and a camera that has lost sight of the subject goes to it.
    fn follow(&mut self, subject: Shared<Subject>) {
        let size = scene_size(self.frame);
        self.camera.take_if(|camera| !roam::shows_selection(&roam::lay_out(&subject, camera, size)));
        self.opened.clear();
        self.subject = subject;
    }

    fn open_fold(&mut self, span: &Range<BigUint>) {
        self.opened = folds::open(&self.opened, &self.subject.route, span);
    }

    fn steer(&mut self, right: f64, levels: f64, x: f64) {
        let size = scene_size(self.frame);
        let camera = self.camera.take().unwrap_or_else(|| Shared::new(Camera::on(&self.subject, size)));
        self.camera = Some(Shared::new(camera.moved(size, right, levels, x)));
    }

    fn nudge(&mut self, direction: Direction) {
        let centre = f64::from(scene_size(self.frame).width) / 2.0;
        let (right, levels) = match direction {
            Direction::Left => (STRIDE, 0.0),
            Direction::Right => (-STRIDE, 0.0),
            Direction::In => (0.0, 1.0),
            Direction::Out => (0.0, -1.0),
        };
        self.steer(right, levels, centre);
    }

    /// The next turn towards where the reader climbed from, if they are still on that path.
    pub(super) fn way_back(&self, place: &Place) -> Option<Turn> {
        let (above, below) = self.climbed_from.split(place.depth());
        below.first().filter(|_| above == place.route())
    }

    pub(super) fn note_climb_from(&mut self, place: &Place) {
        if self.way_back(place).is_none() {
            self.climbed_from = place.route();
        }
    }
}

impl Model {
    pub(super) fn look(&mut self, tree: Tree, look: Look) {
        let stage = self.stage(tree);
        let viewpoint = &mut self.viewpoints[tree];
        viewpoint.glides = match look {
            // A heading that gains a line is part of the change that made it so.
            Look::Resize(frame) => viewpoint.glides && frame.width == viewpoint.frame.width,
            Look::Steer { .. } => false,
            _ => true,
        };
        match look {
            Look::Resize(frame) => viewpoint.frame = frame,
            Look::OpenFold(span) => viewpoint.open_fold(&span),
            Look::OpenLongestFold => {
                if let Some(span) = stage.lay_out().as_ref().and_then(Scene::longest_fold) {
                    viewpoint.open_fold(span);
                }
            }
            Look::FoldAgain => viewpoint.opened.clear(),
            Look::Towards(direction) => viewpoint.nudge(direction),
            Look::Steer { right, levels, x } => viewpoint.steer(right, levels, x),
            Look::AtSelection => viewpoint.camera = None,
            Look::AtRoot => viewpoint.camera = Some(Shared::new(Camera::at_root(tree))),
            Look::Show(number_line) => viewpoint.number_line = number_line,
        }
    }

    /// Turns each picture to what it is now about.
    pub(super) fn follow_subjects(&mut self, cause: Cause) {
        for tree in Tree::ALL {
            let stand_in = self.lesson.as_ref().and_then(|open| open.page.trees[tree].stand_in.as_ref());
            let subject = Shared::from(stand_in.map_or(&self.selection.subjects[tree], |(subject, _)| subject).clone());
            let viewpoint = &mut self.viewpoints[tree];
            viewpoint.glides = cause != Cause::Typing;
            if subject != viewpoint.subject {
                viewpoint.follow(subject);
            }
        }
    }
}
