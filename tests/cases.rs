//! The public API against the tables in `tests/cases`, and against the paper's worked examples.

use rational_trees::{BigUint, Fraction, Number, Place, Refusal, Tree};

fn digits(place: &Place) -> String {
    let runs = place.path().map_or(&[][..], |path| path.runs());
    runs.iter().map(|run| (run.turn as u8).to_string().repeat(usize::try_from(&run.count).unwrap())).collect()
}

fn locate(tree: Tree, text: &str) -> (String, BigUint, String) {
    let place = tree.locate(&text.parse().unwrap()).unwrap();
    (place.level().to_string(), place.position().unwrap(), digits(&place))
}

fn two(exponent: u32) -> BigUint {
    BigUint::from(2u32).pow(exponent)
}

#[test]
fn the_top_of_each_tree() {
    let rows: Vec<Vec<&str>> =
        include_str!("cases/top.tsv").lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows.len(), 3 * 255 + 128);
    for row in rows {
        let [tree, text, level, position, rank, path] = row[..] else { panic!("{row:?}") };
        let tree = match tree {
            "sb" => Tree::SternBrocot,
            "sc" => Tree::Sc,
            "s" => Tree::S,
            _ => Tree::CalkinWilf,
        };
        let fraction: Fraction = text.parse().unwrap();
        assert_eq!(locate(tree, text), (level.into(), position.parse().unwrap(), path.into()), "{row:?}");
        assert_eq!(tree.locate(&fraction).unwrap().rank(), rank.parse().ok());
        assert_eq!(tree.nth(&rank.parse().unwrap()).as_ref(), Ok(&fraction));
        assert_eq!(tree.vertex_at(&level.parse().unwrap(), &position.parse().unwrap()), Ok(fraction));
    }
}

#[test]
fn text_as_people_write_it() {
    for line in include_str!("cases/inputs.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        match case["text"].as_str().unwrap().parse::<Fraction>() {
            Ok(fraction) => assert_eq!(case["fraction"], fraction.to_string(), "{line}"),
            Err(refusal) => assert_eq!(case["error"], refusal.code().name(), "{line}: {refusal}"),
        }
    }
}

fn answer_to(case: &serde_json::Value) -> Result<serde_json::Value, Refusal> {
    let number = |value: &serde_json::Value| value.as_str().unwrap().parse::<Number>();
    let ends = &case["between"];
    Ok(if ends[0] == "0" {
        number(&ends[1])?.simplest_below()?.to_string().into()
    } else if ends.is_array() {
        number(&ends[0])?.simplest_between(&number(&ends[1])?)?.to_string().into()
    } else if let Some(order) = case["maxDenominator"].as_str() {
        let (lower, upper) = number(&case["text"])?.neighbours(&order.parse().unwrap())?;
        [lower.unwrap().to_string(), upper.to_string()].into()
    } else if let Some(terms) = case["terms"].as_array() {
        number(&case["text"])?.terms(terms.len())?.iter().map(BigUint::to_string).collect()
    } else {
        case["text"].as_str().unwrap().parse::<Fraction>()?.to_string().into()
    })
}

#[test]
fn the_numbers_that_people_bring() {
    for line in include_str!("cases/numbers.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let expected = ["fraction", "terms", "neighbours", "error"].into_iter().find_map(|key| case.get(key));
        let found = answer_to(&case).unwrap_or_else(|refusal| refusal.code().name().into());
        assert_eq!(Some(&found), expected, "{line}");
    }
}

#[test]
fn terms_agree_with_mpmath() {
    let lines = include_str!("cases/terms.jsonl").lines();
    assert!(lines.clone().count() > 200);
    for line in lines {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = case["text"].as_str().unwrap();
        let expected: Vec<BigUint> =
            case["terms"].as_str().unwrap().split(' ').map(|term| term.parse().unwrap()).collect();
        assert_eq!(text.parse::<Number>().and_then(|number| number.terms(expected.len())), Ok(expected), "{text}");
    }
}

#[test]
fn the_papers_short_examples() {
    for (tree, text, level, position, path) in [
        (Tree::SternBrocot, "7/16", "7", 15u32, "001110"),
        (Tree::Sc, "7/16", "7", 42, "101001"),
        (Tree::S, "7/16", "6", 19, "10010"),
        (Tree::CalkinWilf, "7/16", "6", 29, "011100"),
        (Tree::SternBrocot, "29/11", "8", 108, "1101011"),
        (Tree::Sc, "29/11", "8", 31, "0011110"),
        (Tree::CalkinWilf, "29/11", "7", 108, "1101011"),
        (Tree::Sc, "21/11", "12", 769, "01100000000"),
    ] {
        assert_eq!(locate(tree, text), (level.into(), position.into(), path.into()));
    }
}

#[test]
fn the_papers_level_70_examples() {
    let terms: Vec<BigUint> = [0u32, 2, 1, 1, 1, 1, 65].map(BigUint::from).into();
    assert_eq!("328/853".parse::<Fraction>().unwrap().terms(), terms);
    let trees = [Tree::SternBrocot, Tree::Sc, Tree::S, Tree::CalkinWilf];
    assert_eq!(trees.map(|tree| locate(tree, "328/853").0), ["71", "71", "70", "70"]);
    assert_eq!(locate(Tree::S, "328/853").1, 63u32.into());
    assert_eq!(locate(Tree::CalkinWilf, "328/853").1, two(70) - two(6) + two(4) + two(2) + 1u32);
    let sixty_third = Tree::SternBrocot.vertex_at(&70u32.into(), &63u32.into()).unwrap();
    assert_eq!(Tree::Sc.vertex_at(&70u32.into(), &(two(68) + two(5) + 2u32)), Ok(sixty_third));
}
