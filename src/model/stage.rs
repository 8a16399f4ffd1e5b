//! All that one tree's scene depends on. While it stays equal, nothing is laid out again.

use super::roaming::Roaming;
use super::settings::{FractionList, TreeList};
use super::{Loading, Model, Shared};
use crate::figure::annotations::{Hidden, MOST_BLANKS};
use crate::figure::camera::Camera;
use crate::figure::rows::{Options, Rows};
use crate::figure::{Cast, Scene, Size, Subject, overview};
use crate::lessons::{InTree, Page};
use crate::notation::write::Alphabet;
use crate::number::Pair;
use crate::tree::{PerTree, Tree};
use crate::words::Words;
use num_bigint::BigUint;

/// Up to this frame, a unit of the scene is a pixel.
const PLAIN_FRAME: Size = Size { width: 330, height: 480 };
/// In percent.
const MOST_MAGNIFICATION: i32 = 170;

#[derive(Clone, PartialEq)]
pub struct Stage {
    /// Whether the lit vertex is not the selection itself, but its reciprocal or its square.
    pub is_stand_in: bool,
    pub frame: Size,
    pub glides: bool,
    pub(super) tree: Tree,
    /// The trees share their rows, so each one's picture depends on them all.
    trees: TreeList,
    subjects: PerTree<Shared<Subject>>,
    marks: Shared<PerTree<Vec<Subject>>>,
    blanks: FractionList<MOST_BLANKS>,
    hidden: Hidden,
    pub(super) alphabet: Alphabet,
    pub(super) words: Words,
    pub(super) camera: Option<Shared<Camera>>,
    page: Option<Shared<Page>>,
    layout: Layout,
}

/// A scene on screen, which may be on its way to the one that a stage asks for.
pub struct Shown {
    pub scene: Scene,
    /// In the page's pixels.
    pub width: i32,
    pub is_stand_in: bool,
}

#[derive(Clone, PartialEq)]
enum Layout {
    Overview(Options),
    /// `None` while its code is on the way.
    Roaming(Option<&'static Roaming>),
}

impl Model {
    pub fn stage(&self, tree: Tree) -> Stage {
        let (viewpoint, settings) = (&self.viewpoints[tree], &self.settings);
        let lesson_depth = self.lesson.as_ref().and_then(|open| open.page.depth);
        let layout = if settings.enlarged == Some(tree) && !matches!(self.parts.extras, Loading::Failed) {
            Layout::Roaming(self.roaming())
        } else {
            Layout::Overview(Options {
                depth: settings.depth.map(|depth| depth.0).into_iter().chain(lesson_depth).min(),
                pinned: self.pinned(),
                opened: self.opened.clone(),
            })
        };
        Stage {
            is_stand_in: viewpoint.subject.fraction != self.selection.fraction,
            frame: viewpoint.frame,
            glides: viewpoint.glides,
            tree,
            trees: settings.trees.clone(),
            subjects: PerTree::new(|tree| self.viewpoints[tree].subject.clone()),
            marks: self.marks.clone(),
            blanks: settings.blank.clone(),
            hidden: self.hidden_in(tree),
            alphabet: settings.notation,
            words: self.words,
            camera: viewpoint.camera.clone(),
            page: self.lesson.as_ref().map(|open| open.page.clone()),
            layout,
        }
    }

    pub(super) fn roaming(&self) -> Option<&'static Roaming> {
        if let Loading::Done(logic) = self.parts.extras { Some(logic.roaming) } else { None }
    }

    /// The depths that the open lesson keeps out of the folds.
    pub(super) fn pinned(&self) -> Vec<BigUint> {
        let mut depths = Vec::new();
        if let Some(open) = &self.lesson {
            self.settings.trees.iter().for_each(|&tree| depths.extend_from_slice(&open.page.trees[tree].pins));
        }
        depths
    }
}

impl Stage {
    pub(super) fn cast(&self, tree: Tree) -> Cast<'_> {
        let of_lesson = self.page.as_ref().map_or(&[][..], |page| &page.trees[tree].others);
        let marks = self.marks[tree].iter().chain(of_lesson).collect();
        Cast { tree, lit: (!self.hidden.selection).then_some(&self.subjects[tree]), marks }
    }

    pub(super) fn casts(&self) -> Vec<Cast<'_>> {
        self.trees.iter().map(|&tree| self.cast(tree)).collect()
    }

    /// `None` while the frame is hidden, or has not been measured.
    pub fn lay_out(&self) -> Option<Scene> {
        let size = Some(scene_size(self.frame)).filter(|size| size.width > 0 && self.trees.contains(&self.tree))?;
        let cast = self.cast(self.tree);
        let mut scene = match &self.layout {
            Layout::Overview(options) => {
                overview::lay_out(&cast, &Rows::fitted(&self.casts(), size, options), self.alphabet, self.words)
            }
            Layout::Roaming(roaming) => ((*roaming)?.lay_out)(self),
        };
        let mut marks: Vec<&Pair> = cast.marks.iter().map(|mark| mark.fraction.pair()).collect();
        marks.extend(self.lesson().map_or(&[][..], |lesson| &lesson.marks));
        scene.annotate(&marks, &self.blanks, self.hidden);
        Some(scene)
    }

    /// What the open lesson adds to this tree.
    fn lesson(&self) -> Option<&InTree> {
        self.page.as_ref().map(|page| &page.trees[self.tree])
    }
}

/// A frame in the scene's own units. A large frame, as on a projector, gets larger labels rather than only more of them.
pub fn scene_size(frame: Size) -> Size {
    let percent_of = |other: Size| (frame.width * 100 / other.width, frame.height * 100 / other.height);
    let (by_width, by_height) = percent_of(PLAIN_FRAME);
    let for_legibility = by_width.min(by_height).clamp(100, MOST_MAGNIFICATION);
    // Rounded up for the width, which must never pass the most that is laid out.
    let to_fit_width = (frame.width * 100 + overview::MOST.width - 1) / overview::MOST.width;
    let (_, to_fit_height) = percent_of(overview::MOST);
    frame.with_width(frame.width * 100 / for_legibility.max(to_fit_width).max(to_fit_height))
}
