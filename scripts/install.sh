#!/usr/bin/env bash
# Installs each named tool unless it is there. Never calls sudo.
# The Makefile sets TOOLS, and puts its folders on PATH.
set -euo pipefail

TRUNK=0.21.14
WASM_PACK=0.15.1
WASM_SPLIT=0.2.4
WASM_BINDGEN=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"$/\1/p')
TARGET=wasm32-unknown-unknown

say() { echo "==> $*"; }
has() { command -v "$1" >/dev/null; }
is_debian_root() { [[ $(id -u) == 0 ]] && grep -qsx 'ID=debian' /etc/os-release; }

ask_for() {
    printf '%s is missing. Run this, then try again:\n\n    %s\n\n' "$1" "$2" >&2
    exit 1
}

has_rust() {
    compgen -G "$(rustc --print target-libdir --target $TARGET 2>/dev/null)/libstd-*" >/dev/null &&
        cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1
}

install_rust() {
    has_rust && return
    if has rustup; then
        say "Adding the wasm target with rustup"
        rustup target add $TARGET && rustup component add clippy rustfmt && has_rust && return
        say "rustup could not do it"
    fi
    if is_debian_root; then
        say "Building the wasm target from Debian's packages (about two minutes)"
        bash scripts/debian-wasm.sh "$TOOLS/rust"
        hash -r
    elif has rustup; then
        ask_for "Rust's wasm target" "rustup toolchain install stable --target $TARGET"
    else
        ask_for Rust "curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --target $TARGET"
    fi
}

# The command, its version, then what to tell `cargo install`.
install_crate() {
    local command=$1 version=$2
    shift 2
    [[ "$("$command" --version 2>/dev/null)" == *" $version" ]] && return
    # Not every tool can say its version, but cargo notes what it installed.
    [[ -x "$TOOLS/bin/$command" ]] && grep -qs " $version (.*\"$command\"" "$TOOLS/.crates.toml" && return
    say "Compiling $command $version into $TOOLS (some minutes, once)"
    # The tools share their dependencies' builds, and need not be fast themselves.
    CARGO_TARGET_DIR="$TOOLS/build" CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=false \
        CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 cargo install --force --root "$TOOLS" --version "$version" "$@"
}

install_node_modules() {
    node -e 'const [a, b] = process.versions.node.split("."); process.exit(+(a * 100 + +b < 2019))' 2>/dev/null ||
        ask_for "Node.js 20.19 or later" "nvm install 22    # or see https://nodejs.org/en/download"
    cmp -s package-lock.json node_modules/.installed && return
    say "Installing the npm packages"
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed
}

# Debian's package, then the variable that may name the browser instead.
install_browser() {
    [[ -n "${!2:-}" ]] || has "$1" && return
    is_debian_root || ask_for "$1" "apt-get install $1    # as root; or set $2 to the browser's path"
    say "Installing $1"
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$1" fonts-dejavu-core
}

for tool in "$@"; do
    case $tool in
    rust) install_rust ;;
    node) install_node_modules ;;
    trunk) install_crate trunk $TRUNK --locked trunk ;;
    wasm-bindgen) install_crate wasm-bindgen "$WASM_BINDGEN" wasm-bindgen-cli ;;
    wasm-pack) install_crate wasm-pack $WASM_PACK --locked wasm-pack ;;
    wasm-split) install_crate wasm-split-cli $WASM_SPLIT --locked --features build-binary wasm_split_cli_support ;;
    chromium) install_browser chromium CHROMIUM ;;
    firefox) install_browser firefox-esr FIREFOX ;;
    *) echo "Unknown tool: $tool" >&2 && exit 2 ;;
    esac
done
