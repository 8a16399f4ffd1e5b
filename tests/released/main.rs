//! A program written against the released Rust API. It must compile and pass in every later release.

use rational_trees::{BigUint, Code, Fraction, Number, Path, Place, Refusal, Run, Tree, Turn};
use std::collections::HashSet;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

fn number(value: u32) -> BigUint {
    value.into()
}

#[test]
fn fractions() -> Result<(), Refusal> {
    let fraction = Fraction::new(14u32.into(), 32u32.into())?;
    let parts: [&BigUint; 2] = [fraction.numerator(), fraction.denominator()];
    let terms: &[BigUint] = fraction.terms();
    assert_eq!(parts, [&number(7), &number(16)]);
    assert_eq!(terms, [0, 2, 3, 2].map(number));
    assert_eq!(fraction.depth(), number(6));
    assert_eq!(fraction, "7/16".parse()?);
    assert_eq!(Fraction::new(number(5), number(1))?.to_string(), "5/1");
    Ok(())
}

#[test]
fn places_and_the_ways_back() -> Result<(), Refusal> {
    let fraction: Fraction = "7/16".parse()?;
    for (tree, level, position, rank) in
        [(Tree::SternBrocot, 7, 15, 78), (Tree::Sc, 7, 42, 105), (Tree::S, 6, 19, 51), (Tree::CalkinWilf, 6, 29, 92)]
    {
        let place: Place = tree.locate(&fraction)?;
        assert_eq!(place.level(), number(level));
        assert_eq!(place.position(), Some(number(position)));
        assert_eq!(place.rank(), Some(number(rank)));
        assert_eq!(tree.follow(place.path().unwrap())?, fraction);
        assert_eq!(tree.vertex_at(&level.into(), &position.into())?, fraction);
        assert_eq!(tree.nth(&rank.into())?, fraction);
    }
    assert_eq!(Tree::S.locate(&"1".parse()?)?.path(), None);
    assert_eq!(Tree::Sc.locate(&"1/4098".parse()?)?.position(), None);
    Ok(())
}

#[test]
fn paths() {
    let mut path = Path::default();
    for (turn, count) in [(Turn::Left, 1), (Turn::Right, 0), (Turn::Left, 1), (Turn::Right, 3)] {
        path.push(turn, &number(count));
    }
    assert_eq!(path.runs(), [Run { turn: Turn::Left, count: number(2) }, Run { turn: Turn::Right, count: number(3) }]);
    let letter = |Run { turn, count: _ }: &Run| match turn {
        Turn::Left => 'L',
        Turn::Right => 'R',
    };
    assert_eq!(path.runs().iter().map(letter).collect::<String>(), "LR");
    assert_eq!([Turn::Left as u8, Turn::Right as u8], [0, 1]);
}

#[test]
fn refusals() {
    let refusal = |text: &str| text.parse::<Fraction>().unwrap_err();
    let readings: Vec<String> = refusal("1,000").readings().to_vec();
    let values: Vec<String> = readings.iter().map(|text| text.parse::<Fraction>().unwrap().to_string()).collect();
    assert_eq!(values, ["1000/1", "1/1"]);
    assert_eq!(refusal("sc:102").place(), Some(5));
    assert_eq!(Fraction::new(number(1), number(0)).unwrap_err().code(), Code::ZeroDenominator);
    assert_eq!(Tree::S.locate(&"2".parse().unwrap()).unwrap_err().code(), Code::NotInTree);
    let boxed: Box<dyn std::error::Error + Send + Sync> = refusal("0").into();
    assert!(boxed.to_string().contains("zero"));

    for (code, name) in [
        (Code::Empty, "empty"),
        (Code::Syntax, "syntax"),
        (Code::Ambiguous, "ambiguous"),
        (Code::NotPositive, "not-positive"),
        (Code::ZeroDenominator, "zero-denominator"),
        (Code::Irrational, "irrational"),
        (Code::TooLarge, "too-large"),
        (Code::NotInTree, "not-in-tree"),
        (Code::BadArgument, "bad-argument"),
    ] {
        assert_eq!(code.name(), name);
    }
}

#[test]
fn every_kind_of_text() {
    for line in include_str!("texts.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        match case["text"].as_str().unwrap().parse::<Fraction>() {
            Ok(fraction) => assert_eq!(case["fraction"], fraction.to_string(), "{line}"),
            Err(refusal) => assert_eq!(case["error"], refusal.code().name(), "{line}: {refusal}"),
        }
    }
}

#[test]
fn trees_and_turns_are_keys() {
    assert_eq!(HashSet::from([(Tree::S, Turn::Left), (Tree::S, Turn::Left), (Tree::Sc, Turn::Left)]).len(), 2);
}

// The compiler checks the traits, those that it derives unasked too.
const _: () = {
    const fn is_value<T: Clone + Debug + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    const fn is_copied<T: Copy>() {}
    is_value::<(Fraction, Place, Path, Run, Refusal, Code, Tree, Turn)>();
    is_copied::<(Code, Tree, Turn)>();
};

#[test]
fn relatives_order_and_approximation() -> Result<(), Refusal> {
    let fraction = Fraction::try_from((7, 16))?;
    let place = "sc".parse::<Tree>()?.locate(&fraction)?;
    let value = |place: Option<Place>| place.map(|place| place.fraction().unwrap().to_string());
    assert_eq!((place.tree(), place.depth()), (Tree::Sc, &number(6)));
    assert_eq!(value(place.parent()).as_deref(), Some("4/9"));
    assert_eq!(value(place.ancestor(&number(2))).as_deref(), Some("1/2"));
    assert_eq!(value(place.common_ancestor(&Tree::Sc.locate(&"3/8".parse()?)?)).as_deref(), Some("2/5"));
    assert_eq!(place.common_ancestor(&Tree::S.locate(&fraction)?), None);
    assert_eq!(place.children().next(), Some(place.child(Turn::Left)));

    let path = place.path().unwrap();
    assert_eq!((path.length(), &path.turns().collect::<Path>()), (number(6), path));
    assert_eq!(Tree::Sc.link(Tree::S, path)?.as_ref(), Tree::S.locate(&fraction)?.path());
    assert_eq!(Tree::ALL.map(|tree| tree.to_string())[..4], ["sb", "sc", "s", "cw"]);
    assert_eq!(Tree::S.level(&number(2))?.max(), Some("2/3".parse()?));

    assert!(fraction < fraction.recip());
    assert_eq!(fraction.convergents().nth(1), fraction.bounds().0);
    let found = Number::from(fraction).approximate(&number(10), Some(&number(3)))?;
    assert_eq!([found.lower, found.upper, found.nearest], ["3/7", "1/2", "3/7"].map(|text| text.parse().ok()));
    assert_eq!("1/√1000".parse::<Number>()?.approximate(&number(5), None)?.nearest, None);
    Ok(())
}
