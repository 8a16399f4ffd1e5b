//! Cuts the explorer's wasm in two, and writes the first half's JavaScript bindings.
//!
//! It calls the libraries behind wasm-split-cli and wasm-bindgen-cli, which compile in a fraction of those tools' time.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};
use wasm_bindgen_cli_support::Bindgen;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [wasm, folder] = &arguments[..] else {
        return Err("Usage: xtask WASM_FILE OUTPUT_FOLDER".into());
    };
    let first_half = folder.join("explorer.wasm");
    split(wasm, &first_half, folder)?;
    bind(&first_half, folder)
}

/// Writes `first_half`, and `split_extras.wasm` in `folder`.
fn split(wasm: &Path, first_half: &Path, folder: &Path) -> Result<()> {
    let whole = fs::read(wasm)?;
    let mut options = wasm_split_cli_support::Options::new(&whole);
    options.output_dir = folder;
    options.main_out_path = first_half;
    wasm_split_cli_support::transform(options)?;
    Ok(())
}

/// Writes `explorer.js` and `explorer_bg.wasm` in `folder`.
fn bind(first_half: &Path, folder: &Path) -> Result<()> {
    Bindgen::new()
        .input_path(first_half)
        .web(true)?
        .omit_default_module_path(true)
        // The second half imports the memory and the table that the linker exported.
        .keep_lld_exports(true)
        .demangle(false)
        .generate(folder)?;
    Ok(())
}
