use super::parallelogram::Extras;
use super::squares::Style;
use super::*;
use crate::notation::write::Alphabet;
use crate::number::Fraction;
use crate::testing::{fraction, grow};
use crate::topics::addable::{determinant, points_inside};
use crate::topics::cutting::Cutting;
use crate::tree::{Tree, Turn};

fn areas(picture: &Picture) -> Vec<Rectangle> {
    picture.spots.iter().filter_map(|spot| spot.area).collect()
}

fn overlap(a: Rectangle, b: Rectangle) -> bool {
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

/// Whether two lengths in pixels are in this ratio, but for their rounding.
fn is_in_ratio([a, b]: [i32; 2], [p, q]: [usize; 2]) -> bool {
    let [p, q] = [p as i32, q as i32];
    (a * q - b * p).abs() <= 2 * (p + q)
}

fn all_cut(fraction: &Fraction, style: Style) -> Picture {
    squares::draw(&Cutting::of(fraction), usize::MAX, None, style)
}

#[test]
fn the_squares_are_square_and_as_large_as_the_calkin_wilf_ancestors_say() {
    let grown = grow(Tree::CalkinWilf);
    for (vertex, style) in grown[1..1023].iter().zip([Style::Sides, Style::Spiral].into_iter().cycle()) {
        let picture = all_cut(&vertex.fraction(), style);
        let squares = areas(&picture);
        assert!(picture.notes.is_empty() && squares.len() == vertex.depth);
        let side = |(p, q): (usize, usize)| p.min(q);
        let ancestors = std::iter::successors(Some(vertex), |vertex| Some(&grown[vertex.parent]));
        for (index, (square, ancestor)) in squares.iter().zip(ancestors).enumerate() {
            assert!((square.width() - square.height()).abs() <= 1, "{}", vertex.pair());
            assert!(is_in_ratio([square.width(), squares[0].width()], [side(ancestor.value), side(vertex.value)]));
            assert!(!squares[..index].iter().any(|&earlier| overlap(earlier, *square)));
        }
    }
}

#[test]
fn the_square_in_focus_can_be_seen_and_a_changed_shape_says_so() {
    for text in ["328/853", "1/10^18", "10^1000/7", "3^900/2^1400", "s:1^5000", "[3;10,10,2]"] {
        let cutting = Cutting::of(&fraction(text));
        for focus in 0..cutting.cuts.len() {
            let picture = squares::draw(&cutting, focus, Some(focus), Style::Digits(Alphabet::Digits));
            let area = picture.spots[focus].area.unwrap();
            assert!(area.width().min(area.height()) >= squares::LEAST_SIDE, "{text}, cut {focus}");
            assert!(areas(&picture).iter().all(|area| area.right <= WIDTH && area.bottom <= picture.drawing.height));
        }
    }
    assert_eq!(all_cut(&fraction("328/853"), Style::Sides).notes, [msg!(not_to_scale)]);
    assert!(all_cut(&fraction("1"), Style::Sides).spots.is_empty());
}

#[test]
fn the_squares_that_a_rectangle_may_gain_make_its_children() {
    let grown = grow(Tree::CalkinWilf);
    for (index, child) in grown.iter().enumerate().take(31).skip(1) {
        let blank = || [String::new(), String::new()];
        let seed = &grown[child.parent].pair();
        let picture = gains::draw(gains::Growth {
            seed,
            seed_label: "".into(),
            gained: Vec::new(),
            sides: blank(),
            next: blank(),
        });
        let [wider, taller] = areas(&picture)[..] else { panic!() };
        let made = match Turn::right_if(index % 2 == 0) {
            Turn::Left => [wider.height(), wider.right - taller.left],
            Turn::Right => [wider.bottom - taller.top, taller.width()],
        };
        assert!(is_in_ratio(made, child.value.into()), "{}", child.pair());
    }
}

#[test]
fn on_the_line_a_vertex_stands_between_its_bounds() {
    for vertex in &grow(Tree::SternBrocot)[..255] {
        let [lower, upper] = vertex.addends.map(|(p, q)| Pair::of(p, q));
        let rows = [vec![lower, upper], vec![vertex.pair()]];
        let picture = line::draw(line::Line { rows: &rows, selected: &vertex.pair(), goal: None }).unwrap();
        let x = picture.spots[2].area.unwrap().centre().0;
        // The mediant divides the gap as the denominators of its bounds do, the other way round.
        let [(_, before), (_, after)] = vertex.addends;
        assert!(after == 0 || is_in_ratio([x - 20, WIDTH - 20 - x], [after, before]), "{}", vertex.pair());
    }
}

#[test]
fn the_addends_of_a_vertex_enclose_no_point_and_their_circles_touch() {
    for vertex in grow(Tree::Sc)[..127].iter().filter(|vertex| vertex.addends.iter().all(|&(p, q)| p * q > 0)) {
        let [first, second] = &vertex.addends.map(|(p, q)| Pair::of(p, q));
        assert!(points_inside(first, second).unwrap().points.is_empty());
        let spots = parallelogram::draw([first, second], Extras::Lattice).spots;
        assert_eq!(spots[2].vertex, Some(vertex.pair()));

        let picture = circles::draw([first, second, &vertex.pair()]).unwrap();
        let [a, b, _] = areas(&picture)[..] else { panic!() };
        if a.width().min(b.width()) > 16 {
            let (across, down) = (a.centre().0 - b.centre().0, a.centre().1 - b.centre().1);
            let gap = (across * across + down * down).isqrt() - (a.width() + b.width()) / 2;
            assert!(gap.abs() <= 2, "{first} and {second} are {gap} px apart");
        }
    }
}

#[test]
fn the_points_inside_are_those_that_a_search_of_the_lattice_finds() {
    let grown = grow(Tree::SternBrocot);
    for (first, second) in grown[..31].iter().flat_map(|first| grown[..31].iter().map(move |second| (first, second))) {
        let side_of = |a: &Pair, b: &Pair| determinant(a, b).sign();
        let (u, v) = (&first.pair(), &second.pair());
        let is_inside = |point: &Pair| {
            let area = determinant(u, v);
            [determinant(u, point), determinant(point, v)]
                .iter()
                .all(|part| part.sign() == side_of(u, v) && part.magnitude() < area.magnitude())
        };
        let found = (0..20).flat_map(|p| (0..20).map(move |q| Pair::of(p, q))).filter(is_inside).count();
        assert_eq!(points_inside(u, v).unwrap().points.len(), found, "{u} and {v}");
    }
}

#[test]
fn the_triangles_legs_are_the_roots_of_the_vertex() {
    for vertex in &grow(Tree::S)[..32] {
        let picture = triangle::draw(Some(&vertex.pair()), false);
        let [tip, opposite, beside] = areas(&picture)[..] else { panic!() };
        let legs = [2 * (tip.centre().1 - opposite.centre().1), 2 * (beside.centre().0 - tip.centre().0)];
        let [m, n] = [vertex.value.0 as i32, vertex.value.1 as i32];
        assert!((legs[0] - (legs[1] * legs[1] * m / n).isqrt()).abs() <= 2, "{}", vertex.pair());
    }
    assert_eq!(triangle::draw(Some(&Pair::of(1, 1000)), false).notes, [msg!(not_to_scale)]);
}
