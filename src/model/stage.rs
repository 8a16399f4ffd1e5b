//! All that one tree's scene depends on. While it stays equal, nothing is laid out again.

use super::{Model, Shared};
use crate::figure::camera::Camera;
use crate::figure::export::Plate;
use crate::figure::{Scene, Size, Subject, overview, roam};
use crate::lessons::{InTree, Page};
use crate::tree::Tree;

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
    subject: Shared<Subject>,
    page: Option<Shared<Page>>,
    layout: Layout,
}

#[derive(Clone, PartialEq)]
enum Layout {
    Overview(overview::Options),
    Roaming(Option<Shared<Camera>>),
}

impl Model {
    pub fn stage(&self, tree: Tree) -> Stage {
        let viewpoint = &self.viewpoints[tree];
        let page = self.lesson.as_ref().map(|open| open.page.clone());
        let layout = if self.enlarged == Some(tree) {
            Layout::Roaming(viewpoint.camera.clone())
        } else {
            Layout::Overview(overview::Options {
                depth: self.settings.depth.map(|depth| depth.0),
                alphabet: self.settings.notation,
                pinned: page.as_ref().map(|page| page.trees[tree].pins.clone()).unwrap_or_default(),
                opened: viewpoint.opened.clone(),
            })
        };
        Stage {
            is_stand_in: viewpoint.subject.fraction != self.selection.fraction,
            frame: viewpoint.frame,
            glides: viewpoint.glides,
            subject: viewpoint.subject.clone(),
            page,
            layout,
        }
    }

    /// The trees whose pictures are on the page.
    pub fn pictured_trees(&self) -> Vec<Tree> {
        self.enlarged.map_or_else(|| self.settings.trees.to_vec(), |tree| vec![tree])
    }

    /// A tree's picture on the page, for a figure.
    pub fn plate(&self, tree: Tree) -> Option<Plate> {
        let stage = self.stage(tree);
        Some(Plate::new(&stage.subject, stage.lay_out()?, self.settings.notation))
    }
}

impl Stage {
    /// `None` while the frame is hidden, or has not been measured.
    pub fn lay_out(&self) -> Option<Scene> {
        let size = Some(scene_size(self.frame)).filter(|size| size.width > 0)?;
        let mut scene = match &self.layout {
            Layout::Overview(options) => overview::lay_out(&self.subject, size, options),
            Layout::Roaming(Some(camera)) => roam::lay_out(&self.subject, camera, size),
            Layout::Roaming(None) => roam::lay_out(&self.subject, &Camera::on(&self.subject, size), size),
        };
        if let Some(lesson) = self.lesson() {
            for vertex in &mut scene.vertices {
                vertex.marked = lesson.marks.contains(&vertex.value);
            }
        }
        Some(scene)
    }

    /// What the open lesson adds to this tree.
    pub fn lesson(&self) -> Option<&InTree> {
        self.page.as_ref().map(|page| &page.trees[self.subject.tree()])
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
