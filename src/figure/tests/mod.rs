mod overviews;
mod roaming;
mod sheets;

use super::annotations::locate_marks;
use super::*;
use crate::notation::write::Alphabet;
use crate::number::Fraction;
use crate::testing::{fraction, random_fraction};
use crate::tree::{Tree, Turn};
use crate::words::{Language, Text, msg, tables::words_of};

fn selections() -> Vec<Fraction> {
    let mut rng = fastrand::Rng::with_seed(10);
    let named = "1 1/2 2 1/3 1/4 4 5/3 1/5 7/16 29/11 328/853 1/10^9 10^18/7 1/10^1000 s:1^300 12345678901234567/98765432109876543";
    named
        .split(' ')
        .map(fraction)
        .chain((0..24).map(|round| random_fraction(&mut rng, [5, 12, 200][round % 3])))
        .collect()
}

fn assert_legible(scene: &Scene, context: &str) {
    let areas: Vec<Area> = scene.areas().collect();
    for (index, area) in areas.iter().enumerate() {
        assert!(area.is_within(scene.size), "{context}: {area:?} is cut off");
        assert!(!areas[..index].iter().any(|other| other.touches(*area)), "{context}: {area:?} collides");
    }
}

/// A selection and some marks, located in every tree.
struct Company(Vec<(Subject, Vec<Subject>)>);

impl Company {
    fn new(selection: &Fraction, marks: &[Fraction]) -> Self {
        Self(Tree::ALL.map(|tree| (Subject::new(tree, selection), locate_marks(tree, marks))).into())
    }

    fn casts(&self) -> Vec<Cast<'_>> {
        self.0
            .iter()
            .map(|(lit, marks)| Cast { tree: lit.tree(), lit: Some(lit), marks: marks.iter().collect() })
            .collect()
    }
}

/// No fraction is drawn twice. Every edge joins a vertex to the descendant that it claims, is lit just if that is on
/// the selection's path, and either goes the way that it turns or bends.
fn assert_true_to_the_tree(scene: &Scene, cast: &Cast, context: &str) {
    let labelled: Vec<_> = scene.labelled().map(|(_, vertex)| &vertex.value).collect();
    assert!(labelled.iter().enumerate().all(|(index, value)| !labelled[..index].contains(value)), "{context}: twice");
    let place = |vertex: &Vertex| scene.tree.locate(&Fraction::from_pair(&vertex.value).unwrap()).unwrap();
    for edge in scene.edges.iter().filter(|edge| !scene.vertices[edge.from].value.is_pseudo()) {
        let (from, to) = (&scene.vertices[edge.from], &scene.vertices[edge.to]);
        let (above, below) = (place(from), place(to));
        assert!(edge.bends || edge.turn.is_none_or(|turn| (to.x - from.x) * turn.sign() >= 0), "{context}");
        match edge.kind {
            EdgeKind::Fold => assert_eq!(below.at_depth(above.depth()), above, "{context}"),
            _ => assert_eq!(above.child(edge.turn.unwrap_or(Turn::Left)), below, "{context}"),
        }
        let leads_to = |subject: &Subject| subject.place.at_depth(below.depth()) == below;
        let span = cast.subjects().any(leads_to).then(|| above.depth().clone()..below.depth().clone());
        assert_eq!((&edge.span, edge.is_lit), (&span, cast.lit.is_some_and(leads_to)), "{context}: to {}", to.value);
    }
}

/// The way down to a vertex, as a reader would take it from the captions. `None` if a fold only counts its steps.
fn read_off(scene: &Scene, vertex: usize) -> Option<String> {
    let Some(edge) = scene.edges.iter().find(|edge| edge.to == vertex && edge.kind != EdgeKind::Addend) else {
        return Some(format!("{}:", scene.tree.id()));
    };
    let is_stem = scene.tree.has_stem() && edge.from == 0;
    let caption = if is_stem {
        String::new()
    } else {
        edge.caption
            .as_ref()
            .unwrap_or_else(|| {
                panic!(
                    "{edge:?} at {:?} in {:?} has no caption",
                    [edge.from, edge.to].map(|end| scene.vertices[end].area()),
                    scene.size
                )
            })
            .text
            .to_string()
    };
    Some(format!("{} {}", read_off(scene, edge.from)?, turns_of(&caption)?))
}

/// A caption in any language, as a path is typed. `None` if it is cut short, or only counts its steps.
fn turns_of(caption: &str) -> Option<String> {
    let count = caption.split(' ').find(|word| word.starts_with(|first: char| first.is_ascii_digit())).unwrap_or("");
    let says = |text: Text| Language::all().any(|language| words_of(language).say(&text) == caption);
    if caption.contains('…') || says(msg!(fold_of_steps, count)) {
        None
    } else if says(msg!(fold_left, count)) {
        Some(format!("0^{count}"))
    } else if says(msg!(fold_right, count)) {
        Some(format!("1^{count}"))
    } else {
        Some(caption.to_owned())
    }
}

fn selected(scene: &Scene) -> (usize, &Vertex) {
    let all: Vec<_> = scene.labelled().filter(|(_, vertex)| vertex.role == Role::Selected).collect();
    assert_eq!(all.len(), 1);
    all[0]
}

#[test]
fn the_number_line_is_to_scale() {
    let subject = Subject::new(Tree::SternBrocot, &fraction("2/5"));
    let shapes = number_line::draw(&subject, Size { width: 1032, height: 161 }, true).unwrap().shapes;
    // 0 to 1 spans 1,000 px, so 2/5 is at 400, with a circle of radius 1000/50 between the bounds 1/3 and 1/2.
    assert!(shapes.contains(&Shape::circle("ford selected", 416, 100, 20)));
    assert!(shapes.contains(&Shape::line("interval", (349, 147), (516, 147))));
}
