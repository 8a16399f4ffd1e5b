use super::camera::Camera;
use super::overview::{self, Options};
use super::*;
use crate::number::Fraction;
use crate::testing::{fraction, random_fraction};
use crate::tree::{Path, Tree, Turn};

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

/// Every edge joins a vertex to the descendant that it claims, and goes the way that it turns.
fn assert_true_to_the_tree(scene: &Scene, subject: &Subject) {
    let place = |vertex: &Vertex| scene.tree.locate(&Fraction::from_pair(&vertex.value).unwrap()).unwrap();
    for edge in &scene.edges {
        let (from, to) = (&scene.vertices[edge.from], &scene.vertices[edge.to]);
        if from.value.is_pseudo() {
            continue;
        }
        assert!(edge.turn.is_none_or(|turn| (to.x - from.x) * turn.sign() >= 0 || to.role == Role::Plain));
        match (&edge.span, edge.kind) {
            (Some(span), _) => assert_eq!(
                [place(from), place(to)],
                [&span.start, &span.end].map(|depth| subject.place.at_depth(depth))
            ),
            (None, EdgeKind::Echo) => assert_eq!(from.value, to.value),
            (None, _) => assert_eq!(place(from).child(edge.turn.unwrap_or(Turn::Left)), place(to)),
        }
    }
}

fn selected(scene: &Scene) -> (usize, &Vertex) {
    let all: Vec<_> = scene.labelled().filter(|(_, vertex)| vertex.role == Role::Selected).collect();
    assert_eq!(all.len(), 1);
    all[0]
}

#[test]
fn an_overview_is_true_and_legible_at_every_size() {
    for selection in selections() {
        for (width, height) in [
            (120, 204),
            (140, 226),
            (140, 260),
            (290, 290),
            (171, 330),
            (215, 520),
            (285, 400),
            (328, 505),
            (344, 440),
            (660, 300),
            (1300, 560),
        ] {
            for depth in [None, Some(0), Some(10)] {
                let mut lines = Vec::new();
                for tree in Tree::ALL {
                    let subject = Subject::new(tree, &selection);
                    let scene =
                        overview::lay_out(&subject, Size { width, height }, &Options { depth, ..Options::default() });
                    let context = format!("{selection} in {tree:?} at {width}×{height}, {depth:?}");
                    assert_legible(&scene, &context);
                    assert_true_to_the_tree(&scene, &subject);
                    assert!(scene.size == Size { width, height }.with_width(scene.size.width), "{context} overflows");
                    let (index, vertex) = selected(&scene);
                    assert_eq!(&vertex.value, subject.fraction.pair());
                    let children = scene.edges.iter().filter(|edge| edge.from == index).count();
                    assert_eq!(children, if tree == Tree::S && selection.is_one() { 1 } else { 2 }, "{context}");
                    lines.push(vertex.y);
                }
                assert!(lines.iter().all(|&y| y == lines[0]), "{selection} at {width}×{height}: {lines:?}");
            }
        }
    }
}

#[test]
fn an_exported_crown_reaches_the_depth_asked_for() {
    for depth in 0..=10 {
        let options = Options { depth: Some(depth), ..Options::default() };
        let scene =
            overview::lay_out(&Subject::new(Tree::CalkinWilf, &fraction("1/100")), overview::size_for(depth), &options);
        let shallow = |vertex: &&Vertex| Fraction::from_pair(&vertex.value).unwrap().depth() <= depth.into();
        assert_eq!(
            scene.vertices.iter().filter(shallow).count(),
            (2 << depth) - 1 + usize::from(depth > 0),
            "the spine repeats one"
        );
        assert_legible(&scene, "export");
    }
}

#[test]
fn folds_open_without_end_and_the_picture_stays_bounded() {
    for text in ["1/10^18", "3^400/2^600"] {
        let (subject, mut options) = (Subject::new(Tree::Sc, &fraction(text)), Options::default());
        let mut seen = Vec::new();
        for _ in 0..30 {
            let scene = overview::lay_out(&subject, Size { width: 328, height: 505 }, &options);
            assert_legible(&scene, text);
            assert_true_to_the_tree(&scene, &subject);
            assert!(scene.vertices.len() < 110);
            assert!(seen.last().is_none_or(|before| *before != scene.vertices), "a click changes the picture");
            let folds =
                scene.edges.iter().filter(|edge| edge.kind == EdgeKind::Fold).filter_map(|edge| edge.span.clone());
            options.opened = folds::open(
                &options.opened,
                &subject.route,
                &folds.max_by_key(|span| &span.end - &span.start).unwrap(),
            );
            seen.push(scene.vertices);
        }
        assert!(seen[1].len() > seen[0].len());
    }
}

#[test]
fn a_camera_finds_the_selection_and_stays_true_as_it_moves() {
    let mut rng = fastrand::Rng::with_seed(11);
    for selection in selections() {
        let sizes = [(1300, 560), (340, 420), (800, 300), (340, 600)].into_iter().cycle();
        for (tree, size) in Tree::ALL.into_iter().zip(sizes) {
            let (subject, size) = (Subject::new(tree, &selection), Size { width: size.0, height: size.1 });
            let mut camera = Camera::on(&subject, size);
            assert_eq!(&selected(&roam::lay_out(&subject, &camera, size)).1.value, subject.fraction.pair());
            for _ in 0..6 {
                camera = camera.moved(
                    size,
                    f64::from(rng.i32(-600..600)),
                    rng.f64() * 3.0 - 1.4,
                    f64::from(rng.i32(0..size.width)),
                );
                let scene = roam::lay_out(&subject, &camera, size);
                assert_legible(&scene, "roaming");
                assert_true_to_the_tree(&scene, &subject);
                assert!(scene.vertices.len() < 260);
            }
        }
    }
}

#[test]
fn level_1000_is_as_sharp_as_level_10() {
    let size = Size { width: 1300, height: 560 };
    let places_below = |length: usize| {
        let route =
            (0..length).fold(Path::default(), |route, step| route.then(&Path::single(Turn::right_if(step % 2 == 0))));
        let subject = Subject::new(Tree::SternBrocot, &Tree::SternBrocot.follow(&route).unwrap());
        let camera = Camera::on(&subject, size).moved(size, 37.0, 0.5, 650.0);
        let scene = roam::lay_out(&subject, &camera, size);
        (selected(&scene).1.x, selected(&scene).1.y)
    };
    assert_eq!(places_below(10), places_below(1000));
}

#[test]
fn motion_starts_where_the_vertices_were() {
    let scene = |text| {
        overview::lay_out(
            &Subject::new(Tree::S, &fraction(text)),
            Size { width: 328, height: 505 },
            &Options::default(),
        )
    };
    let (from, to) = (scene("7/16"), scene("7/23"));
    let shifts = tween::displacements(&from, &to);
    let place = |scene: &Scene| {
        scene.vertices.iter().find(|vertex| vertex.value == *fraction("7/16").pair()).map(|vertex| (vertex.x, vertex.y))
    };
    assert_ne!(place(&from), place(&to));
    assert_eq!(place(&tween::frame(&to, &shifts, 0.0)), place(&from));
    assert_eq!(tween::frame(&to, &shifts, 1.0), to);
}

#[test]
fn the_number_line_is_to_scale() {
    let subject = Subject::new(Tree::SternBrocot, &fraction("2/5"));
    let shapes = number_line::draw(&subject, Size { width: 1032, height: 161 }, true).unwrap().shapes;
    // 0 to 1 spans 1,000 px, so 2/5 is at 400, with a circle of radius 1000/50 between the bounds 1/3 and 1/2.
    assert!(shapes.contains(&Shape::circle("ford selected", 416, 100, 20)));
    assert!(shapes.contains(&Shape::line("interval", (349, 147), (516, 147))));
}
