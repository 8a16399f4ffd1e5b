//! Takes out of the first piece what the page has no use for, and wasm-opt cannot know to drop.

use std::collections::BTreeMap;
use walrus::{ExportId, FunctionKind, Import, Module};

/// Leptos links the streams of its server functions, which export themselves.
const UNUSED_EXPORTS: &str = "intounderlying";

/// On this target a panic only traps, so the message that these functions put together is never seen.
const PANICS: [&str; 6] =
    ["4core9panicking", "slice_error_fail", "slice_index_fail", "len_mismatch_fail", "unwrap_failed", "expect_failed"];

/// What only those messages and streams use, but the table of functions keeps alive. The compiler merges equal
/// functions under one of their names, so nothing small or general may be listed here.
const DEAD: [&str; 3] = ["escape_debug_ext", "3fmt8builders", "7futures17future_to_promise"];

/// How the names of other crates' source files start. Only those messages use them too.
const SOURCE_FOLDERS: [&[u8]; 2] = [b"registry/src/", b"/rustc/"];

pub fn prune(module: &mut Module) {
    let unused = module.exports.iter().filter(|export| export.name.contains(UNUSED_EXPORTS));
    for export in unused.map(|export| export.id()).collect::<Vec<ExportId>>() {
        module.exports.delete(export);
    }
    for function in module.funcs.iter_mut() {
        let is_dead =
            function.name.as_ref().is_some_and(|name| PANICS.iter().chain(&DEAD).any(|part| name.contains(part)));
        if let (true, FunctionKind::Local(local)) = (is_dead, &mut function.kind) {
            let mut body = local.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
    for id in module.data.iter().map(|data| data.id()).collect::<Vec<_>>() {
        blank_source_names(&mut module.data.get_mut(id).value);
    }
    walrus::passes::gc::run(module);
}

/// Zeros cost next to nothing once they are compressed.
fn blank_source_names(data: &mut [u8]) {
    for start in 0..data.len() {
        if SOURCE_FOLDERS.iter().any(|folder| data[start..].starts_with(folder)) {
            let printable = data[start..].iter().take_while(|byte| byte.is_ascii_graphic()).count();
            let length = data[start..start + printable].windows(3).position(|bytes| bytes == b".rs").unwrap_or(0);
            data[start..start + length].fill(0);
        }
    }
}

/// Numbers the imports, whose long hashed names do not compress. Returns the new name of each, for esbuild to follow.
pub fn shorten_imports(module: &mut Module) -> BTreeMap<String, String> {
    let hashed = module.imports.iter_mut().filter(|import| import.name.starts_with("__wbg_"));
    let rename = |(number, import): (usize, &mut Import)| {
        let short = format!("i{number}");
        (std::mem::replace(&mut import.name, short.clone()), short)
    };
    hashed.enumerate().map(rename).collect()
}
