// Where the first load's wasm goes, by function, before wasm-opt drops the names.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { table } from "./statistics.js";

const NAMED = "target/page/explorer_bg.wasm";

/** Each function counts for the first part that its name matches. */
const PARTS = Object.entries({
  components: /rational_trees.*(view|web)/,
  "the model and words": /rational_trees.*(model|words|lessons)/,
  "reading and writing numbers": /rational_trees.*notation/,
  "layout and export": /rational_trees.*figure/,
  "numbers and trees": /rational_trees/,
  Leptos: /leptos|tachys|reactive_graph|futures|slotmap|any_spawner/,
  "num-bigint": /num_(bigint|integer|traits)/,
  "standard library and bindings": /./,
});

export function profile() {
  const metrics = execFileSync("wasm-opt", ["--all-features", "--func-metrics", NAMED], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
  const sizes = new Map(PARTS.map(([part]) => [part, 0]));
  for (const [, name = "", bytes] of metrics.matchAll(/^func: (.*)\n \[binary-bytes\] *: (\d+)/gm)) {
    const part = PARTS.find(([, pattern]) => pattern.test(name))?.[0] ?? "";
    sizes.set(part, (sizes.get(part) ?? 0) + Number(bytes) / 1000);
  }
  const shipped = `dist/${readdirSync("dist").find((file) => /^explorer.*wasm$/.test(file))}`;
  if (WebAssembly.Module.customSections(new WebAssembly.Module(readFileSync(shipped)), "name").length)
    throw new Error("wasm-opt did not run");
  table(
    "The wasm by function",
    ["part", "kB, not gzipped"],
    [...sizes, ["the whole module, with its data, after wasm-opt", statSync(shipped).size / 1000]],
  );
}
