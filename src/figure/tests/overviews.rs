use super::*;
use crate::figure::rows::{Options, Rows};

const FRAMES: [(i32, i32); 11] = [
    (120, 208),
    (140, 226),
    (140, 260),
    (290, 290),
    (171, 330),
    (220, 520),
    (285, 400),
    (328, 505),
    (344, 340),
    (660, 300),
    (1300, 560),
];
const LAPTOP: Size = Size { width: 328, height: 505 };

fn scenes(casts: &[Cast], frame: Size, options: &Options) -> Vec<Scene> {
    let rows = Rows::fitted(casts, frame, options);
    // So that every test also meets longer words and wider characters.
    let words = words_of(Language::all().nth(rows.size.width as usize % Language::all().count()).unwrap());
    casts.iter().map(|cast| overview::lay_out(cast, &rows, Alphabet::Digits, words)).collect()
}

/// Whatever stands at one height has one depth, in every tree, and a number there is its level.
fn assert_rows_line_up(scenes: &[Scene], context: &str) {
    let mut depths = std::collections::HashMap::new();
    for scene in scenes {
        for vertex in scene.vertices.iter().filter(|vertex| vertex.role != Role::Pseudo) {
            let place = scene.tree.locate(&Fraction::from_pair(&vertex.value).unwrap()).unwrap();
            assert_eq!(depths.entry(vertex.y).or_insert(place.depth().clone()), place.depth(), "{context}");
            let number =
                scene.row_numbers.iter().find(|number| number.y == vertex.y).map(|number| number.text.to_string());
            assert!(number.is_some() || scene.size.width < 280, "{context}: a row has no number");
            let level = place.level().to_string();
            let is_level = |number: &str| number.trim_matches(|symbol: char| !symbol.is_ascii_digit()) == level;
            assert!(number.is_none_or(|number| number.contains('…') || is_level(&number)), "{context}");
        }
    }
}

#[test]
fn an_overview_is_true_and_legible_at_every_size() {
    let mut read = 0;
    for selection in selections() {
        let company = Company::new(&selection, &[]);
        let casts = company.casts();
        for (frame, depth) in FRAMES
            .into_iter()
            .flat_map(|(width, height)| [None, Some(0), Some(10)].map(|depth| (Size { width, height }, depth)))
        {
            let scenes = scenes(&casts, frame, &Options { depth, ..Options::default() });
            let context = format!("{selection} at {frame:?}, {depth:?}");
            assert_rows_line_up(&scenes, &context);
            for (scene, cast) in scenes.iter().zip(&casts) {
                let context = format!("{context} in {}", scene.tree);
                assert_legible(scene, &context);
                assert_true_to_the_tree(scene, cast, &context);
                assert!(scene.size == frame.with_width(scene.size.width), "{context} overflows");
                let (index, vertex) = selected(scene);
                assert_eq!(&vertex.value, cast.lit.unwrap().fraction.pair());
                let children = scene.edges.iter().filter(|edge| edge.from == index).count();
                assert_eq!(children, if scene.tree == Tree::S && selection.is_one() { 1 } else { 2 }, "{context}");
                if let Some(path) = read_off(scene, index).filter(|_| !selection.is_one()) {
                    assert_eq!(fraction(&path).pair(), &vertex.value, "{context}: {path}");
                    read += 1;
                }
            }
        }
    }
    assert!(read > 2500, "only {read} paths could be read off");
}

#[test]
fn every_mark_is_drawn_once_with_its_path() {
    let mut rng = fastrand::Rng::with_seed(27);
    for round in 0..400 {
        let mut draw = || random_fraction(&mut rng, [3, 5, 9][round % 3]);
        let (selection, marks) = (draw(), (0..=round % 8).map(|_| draw()).collect::<Vec<_>>());
        let company = Company::new(&selection, &marks);
        let mut casts = company.casts();
        casts.iter_mut().for_each(|cast| cast.lit = cast.lit.filter(|_| round % 5 > 0));
        let (width, height) = FRAMES[round % FRAMES.len()];
        let scenes = scenes(&casts, Size { width, height }, &Options::default());
        let context = format!(
            "{selection} with {:?} at {width}×{height}",
            marks.iter().map(Fraction::to_string).collect::<Vec<_>>()
        );
        assert_rows_line_up(&scenes, &context);
        for (scene, cast) in scenes.iter().zip(&casts) {
            let context = format!("{context} in {}", scene.tree);
            assert_legible(scene, &context);
            assert_true_to_the_tree(scene, cast, &context);
            for subject in cast.subjects().filter(|subject| !subject.fraction.is_one()) {
                let vertex = scene.vertices.iter().position(|vertex| vertex.value == *subject.fraction.pair());
                let path = read_off(scene, vertex.unwrap_or_else(|| panic!("{context} lacks {}", subject.fraction)));
                assert!(path.is_none_or(|path| fraction(&path) == subject.fraction), "{context}");
            }
        }
    }
}

#[test]
fn folds_open_without_end_and_the_picture_stays_bounded() {
    for text in ["1/10^18", "3^400/2^600"] {
        let company = Company::new(&fraction(text), &[]);
        let (casts, mut options) = (company.casts(), Options::default());
        let mut seen = Vec::new();
        for _ in 0..30 {
            let scene = scenes(&casts, LAPTOP, &options).swap_remove(1);
            assert_legible(&scene, text);
            assert_true_to_the_tree(&scene, &casts[1], text);
            assert!(scene.vertices.len() < 110);
            assert!(seen.last().is_none_or(|before| *before != scene.vertices), "a click changes the picture");
            options.opened = folds::open(&options.opened, &casts[1].lit.unwrap().route, scene.longest_fold().unwrap());
            seen.push(scene.vertices);
        }
        assert!(seen[1].len() > seen[0].len());
    }
}

#[test]
fn motion_starts_where_the_vertices_were() {
    let scene = |text| scenes(&Company::new(&fraction(text), &[]).casts(), LAPTOP, &Options::default()).swap_remove(2);
    let (from, to) = (scene("7/16"), scene("7/23"));
    let shifts = tween::displacements(&from, &to);
    let place = |scene: &Scene| {
        scene.vertices.iter().find(|vertex| vertex.value == *fraction("7/16").pair()).map(|vertex| (vertex.x, vertex.y))
    };
    assert_ne!(place(&from), place(&to));
    assert_eq!(place(&tween::frame(&to, &shifts, 0.0)), place(&from));
    assert_eq!(tween::frame(&to, &shifts, 1.0), to);
}
