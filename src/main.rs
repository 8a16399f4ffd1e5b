//! The page's wasm module. JavaScript starts it through `mount`, in `web/mount.rs`.

use rational_trees as _;

fn main() {}
