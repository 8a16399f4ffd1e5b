//! Prints where a fraction is in each tree: `cargo run --example places -- 355/113`.

use rational_trees::{Fraction, Place, Refusal, Tree, Turn};
use std::process::ExitCode;

const MOST_TURNS: usize = 60;

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or_else(|| "7/16".to_owned());
    match describe(&text) {
        Ok(()) => ExitCode::SUCCESS,
        Err(refusal) => {
            eprintln!("{refusal}");
            ExitCode::FAILURE
        }
    }
}

fn describe(text: &str) -> Result<(), Refusal> {
    let fraction: Fraction = text.parse()?;
    println!("{fraction} has the terms {:?}", fraction.terms());
    for tree in Tree::ALL {
        match tree.locate(&fraction) {
            Ok(place) => println!("{tree:>2}: level {}, path {}", place.level(), spelled(&place)),
            Err(refusal) => println!("{tree:>2}: {refusal}"),
        }
    }
    Ok(())
}

fn spelled(place: &Place) -> String {
    let Some(path) = place.path() else { return "none".to_owned() };
    let letters = path.turns().take(MOST_TURNS).map(|turn| if turn == Turn::Left { 'L' } else { 'R' });
    letters.chain((path.length() > MOST_TURNS.into()).then_some('…')).collect()
}
