#!/usr/bin/env bash
# Builds the page's wasm in two files, into target/split: what the trees need, and the lessons and tools.
# Trunk has no step between cargo and wasm-bindgen, which is where the cut must be made.
set -euo pipefail

out=target/split
rm -rf $out
cargo rustc --locked --release --target wasm32-unknown-unknown --lib --crate-type cdylib --features split \
    -- -Clink-arg=--emit-relocs
mkdir -p $out
wasm-split-cli target/wasm32-unknown-unknown/release/rational_trees.wasm $out --out-name explorer
wasm-bindgen --target web --no-typescript --keep-lld-exports --no-demangle --out-dir $out $out/explorer.wasm
for part in explorer_bg split_extras; do
    wasm-opt -Oz --enable-bulk-memory --enable-nontrapping-float-to-int --strip-producers $out/$part.wasm -o $out/$part.min.wasm
done
