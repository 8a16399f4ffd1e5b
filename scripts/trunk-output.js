// What Trunk left in dist/, and the style sheets, minified.
import { transform } from "esbuild";
import { readFile, readdir } from "node:fs/promises";

const files = await readdir("dist");

/** @param {RegExp} pattern */
function built(pattern) {
  const name = files.find((file) => pattern.test(file));
  if (!name) throw new Error(`Trunk left no ${pattern} in dist/`);
  return name;
}

/** @param {string[]} paths */
async function css(paths) {
  const sources = await Promise.all(paths.map((path) => readFile(path, "utf8")));
  return (await transform(sources.join("\n"), { loader: "css", minify: true })).code;
}

const sources = (await readFile("index.html", "utf8")).match(/style\/\w+\.css/g) ?? [];

export const BINDINGS = built(/^explorer.*\.js$/);
export const WASM = built(/\.wasm$/);
export const SHEETS = files.filter((file) => file.endsWith(".css"));
export const pageCss = await css(["style/page.css"]);
export const explorerCss = await css(sources.filter((source) => source !== "style/page.css"));
