//! Takes out of the first piece what the page has no use for, and wasm-opt cannot know to drop.

use std::collections::BTreeMap;
use walrus::{ExportId, FunctionKind, Import, Module};

/// Leptos links the streams of its server functions, which export themselves.
const UNUSED_EXPORTS: &str = "intounderlying";

/// On this target a panic only traps, so the message that these functions put together is never seen.
const PANICS: [&str; 6] =
    ["4core9panicking", "slice_error_fail", "slice_index_fail", "len_mismatch_fail", "unwrap_failed", "expect_failed"];

pub fn prune(module: &mut Module) {
    let unused = module.exports.iter().filter(|export| export.name.contains(UNUSED_EXPORTS));
    for export in unused.map(|export| export.id()).collect::<Vec<ExportId>>() {
        module.exports.delete(export);
    }
    for function in module.funcs.iter_mut() {
        let is_panic = function.name.as_ref().is_some_and(|name| PANICS.iter().any(|part| name.contains(part)));
        if let (true, FunctionKind::Local(local)) = (is_panic, &mut function.kind) {
            let mut body = local.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
    walrus::passes::gc::run(module);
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
