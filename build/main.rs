//! Turns the English Fluent files into Rust, so that the compiler checks each message's key and arguments.

mod catalogue;

use std::path::{Path, PathBuf};
use std::{env, fs};

/// The folders of `locales/en`, and the builds that have a use for each.
const FOLDERS: [(&str, &str); 4] = [
    ("core", "all()"),
    ("shared", r#"any(feature = "border", test)"#),
    ("explorer", r#"any(feature = "app", test)"#),
    ("package", r#"feature = "package""#),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=locales/en");
    let mut code = String::new();
    for (folder, condition) in FOLDERS {
        for file in fluent_files(&Path::new("locales/en").join(folder))? {
            let source = fs::read_to_string(&file)?;
            code += &catalogue::to_rust(&source, condition).map_err(|fault| format!("{}: {fault}", file.display()))?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("catalogue.rs"), code)?)
}

/// In order of name, so that every build is the same.
fn fluent_files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(fluent_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "ftl") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
