//! A question's tree. While the question is open it shows only its top, and where the reader has been.

use super::answer::Answer;
use super::question::Given;
use super::{Kind, Question, Round};
use crate::figure::annotations::{Hidden, locate_marks};
use crate::figure::export::Sheet;
use crate::figure::rows::Rows;
use crate::figure::{Cast, Role, Scene, Subject, overview};
use crate::notation::write::Alphabet;
use crate::number::{Fraction, Pair};
use crate::words::Words;

const WIDTH: i32 = 330;
/// Enough to recall the rule by, and above every answer.
const CROWN_DEPTH: usize = 2;
/// It fits one of a sheet's two columns, with text large enough for a blank to be written in.
const PAPER_WIDTH: i32 = 230;
const PAPER_POINTS: i32 = 10;

fn fractions(pairs: &[Pair]) -> Vec<Fraction> {
    pairs.iter().filter_map(|pair| Fraction::from_pair(pair).ok()).collect()
}

impl Round {
    pub fn scene(&self, alphabet: Alphabet, words: Words) -> Option<Scene> {
        let (question, sitting) = self.question().zip(self.sitting.as_ref())?;
        let (tree, is_open) = (question.tree(), self.is_open());
        let stand = if is_open { sitting.stand.fraction().ok()? } else { question.fraction.clone() };
        let mut marked = sitting.response.as_ref().map_or(Vec::new(), |response| response.shown.clone());
        if let (false, Given::Ends(ends)) = (is_open, &question.given) {
            marked.extend_from_slice(ends);
        }
        let (lit, marks) = (Subject::new(tree, &stand), locate_marks(tree, &marked));
        let children = match Answer::about(Kind::Children, &lit.place, &stand) {
            Answer::Children(children) => children.to_vec(),
            _ => Vec::new(),
        };
        let casts = [Cast { tree, lit: Some(&lit), marks: marks.iter().collect() }];
        let depth = if is_open && question.kind == Kind::Reach { 0 } else { CROWN_DEPTH };
        let has_children = is_open || question.kind == Kind::Children;
        let mut scene =
            overview::lay_out(&casts[0], &Rows::unfolded(&casts, WIDTH, depth, has_children), alphabet, words);

        let rings: Vec<&Pair> = marked.iter().map(Fraction::pair).collect();
        let mut blanks = if is_open && matches!(question.kind, Kind::Children | Kind::Reach) {
            fractions(&children)
        } else {
            Vec::new()
        };
        blanks.retain(|blank| !marked.contains(blank));
        scene.annotate(&rings, &blanks, Hidden::default());
        if is_open {
            // A sibling of the path might be the answer.
            let crown_size = scene.crown_size;
            scene.keep_only(&|index, vertex| {
                index < crown_size || vertex.role != Role::Plain || children.contains(&vertex.value)
            });
        }
        Some(scene)
    }
}

impl Question {
    /// Its path alone, with blanks to fill in, for the kinds that have one on paper.
    pub(super) fn on_paper(&self, alphabet: Alphabet, words: Words) -> Option<Sheet> {
        let (children, blanks) = match (self.right_answer(), &self.given) {
            (Answer::Children(children), _) => (children.to_vec(), fractions(&children)),
            (Answer::Fraction(_), Given::Path(_)) => (Vec::new(), fractions(&self.walk()[2..])),
            _ => return None,
        };
        let lit = Subject::new(self.tree(), &self.fraction);
        let casts = [Cast { tree: self.tree(), lit: Some(&lit), marks: Vec::new() }];
        let rows = Rows::unfolded(&casts, PAPER_WIDTH, 0, !children.is_empty());
        let mut scene = overview::lay_out(&casts[0], &rows, alphabet, words);
        scene.annotate(&[], &blanks, Hidden { caption: true, ..Hidden::default() });
        scene.keep_only(&|_, vertex| vertex.role != Role::Plain || children.contains(&vertex.value));
        Some(Sheet::of_scene(scene, PAPER_POINTS))
    }
}
