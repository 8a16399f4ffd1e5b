# Each target first installs what it lacks, into TOOLS and node_modules/.
export TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/rational-trees
export PATH := $(TOOLS)/rust:$(TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)
# Without this, make runs simple commands itself, and may look them up on the old PATH.
SHELL := /usr/bin/env bash

INSTALL := bash scripts/install.sh
WASM := --target wasm32-unknown-unknown
# Panic messages name source files, and a release must not name this machine's folders.
RELEASE := RUSTFLAGS="--remap-path-prefix=$(HOME)= $$RUSTFLAGS"

.PHONY: serve build page test lint bench format
.NOTPARALLEL:

serve: page
	node scripts/serve.js

page:
	@$(INSTALL) node rust wasm-bindgen trunk wasm-split
	@# For every platform: Trunk runs `cargo metadata`, which also wants the crates that wasm does not use.
	cargo fetch --locked
	$(RELEASE) trunk build --release --offline --locked
	node scripts/bundle.js
	$(RELEASE) bash scripts/split.sh
	node scripts/lighten.js

build: page
	@$(INSTALL) wasm-pack
	rm -rf pkg
	$(RELEASE) wasm-pack build --mode no-install --target web \
		--out-name wasm --no-typescript --no-opt --profile npm -- --locked --features package
	@# wasm-pack would skip wasm-opt without a word if it were missing.
	wasm-opt -O3 --enable-bulk-memory --enable-nontrapping-float-to-int pkg/wasm_bg.wasm -o pkg/wasm_bg.wasm
	node scripts/package.js

lint:
	@$(INSTALL) node rust
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	cargo clippy --locked --all-targets --features app,package -- -D warnings
	cargo clippy --locked --all-features $(WASM) -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	prettier --check --log-level warn .
	eslint --max-warnings 0 .
	tsc

test: lint build
	@$(INSTALL) chromium firefox
	cargo test --locked --features app,package
	node --test tests/{package,released}/*.test.js
	playwright test

bench: build
	@$(INSTALL) chromium
	node bench/run.js

format:
	@$(INSTALL) node rust
	cargo fmt
	prettier --write --log-level warn .
