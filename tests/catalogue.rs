//! What the build refuses in a translation, and the marks that a translation must keep.

#[allow(dead_code, reason = "the build uses the rest")]
#[path = "../build/catalogue.rs"]
mod catalogue;
#[path = "../src/words/encoding.rs"]
mod encoding;
#[path = "../build/fluent.rs"]
mod fluent;

use fluent::{Message, Piece};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

#[test]
fn a_translation_must_have_just_the_english_keys_and_arguments() {
    let english = fluent::read("greet = Hello { $name }\nbye = Bye").unwrap();
    let check = |source: &str| catalogue::table(&english, &fluent::read(source)?).map(drop);
    assert_eq!(check("bye = Adiós\ngreet = { $name }, hola"), Ok(()));
    for (source, fault) in [
        ("greet = Hola { $name }", "bye is missing"),
        ("greet = Hola\nbye = Adiós", "greet has the arguments []"),
        ("greet = Hola { $nombre }\nbye = Adiós", "greet has the arguments [\"nombre\"]"),
        ("greet = { $name }\nbye = Adiós\nbye = Chao", "bye is there twice"),
        ("greet = { $name }\nbye = Adiós\nother = Otro", "other is not in the English"),
        ("greet = { NUMBER($name) }", "greet: only text"),
        ("greet = { $name", "line 1"),
    ] {
        assert!(check(source).unwrap_err().starts_with(fault), "{source}");
    }
}

fn files_in(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_in(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn texts(message: &Message) -> Vec<String> {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => text.clone(),
        Piece::Argument(name) => format!("{{{name}}}"),
    };
    message.wordings.iter().map(|wording| wording.pieces.iter().map(piece).collect()).collect()
}

/// Its terms' ids, and its formulas without the words in them.
fn marks(text: &str) -> BTreeSet<String> {
    let terms = text.split('⟦').skip(1).filter_map(|rest| Some(rest.split_once('|')?.0.to_owned()));
    let formulas = text.split('$').skip(1).step_by(2).map(|formula| formula.split('\'').step_by(2).collect());
    terms.chain(formulas).collect()
}

#[test]
fn every_translation_keeps_the_terms_and_formulas_and_holds_no_markup() {
    let read = |path: &Path| fluent::read(&fs::read_to_string(path).unwrap()).unwrap();
    let files = files_in(Path::new("locales")).into_iter().filter(|path| !path.ends_with("start.ftl"));
    for path in files {
        let english = read(&Path::new("locales/en").join(path.iter().skip(2).collect::<PathBuf>()));
        for message in read(&path) {
            let original = texts(english.iter().find(|original| original.key == message.key).unwrap());
            for text in texts(&message) {
                let place = format!("{}: {}", path.display(), message.key);
                assert_eq!(marks(&text), marks(&original[0]), "{place}");
                assert!(['*', '$'].iter().all(|&mark| text.matches(mark).count() % 2 == 0), "{place}");
                // A figure writes its words into SVG as they are.
                assert!(!text.contains(['<', '&']), "{place}");
            }
        }
    }
}
