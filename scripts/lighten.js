// Makes the first load of dist/index.html light: the split wasm, minified scripts, and the styles inside.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";
import { BINDINGS, SHEETS, WASM, explorerCss, pageCss } from "./trunk-output.js";

/**
 * Fails if a tool's output no longer holds what is to be replaced.
 * @param {string} text
 * @param {string | RegExp} wanted
 * @param {string} replacement
 */
function replaced(text, wanted, replacement) {
  const result = text.replaceAll(wanted, () => replacement);
  if (result === text) throw new Error(`Found no ${wanted} to replace`);
  return result;
}

// The two halves and their bindings only work together, so one hash names all three.
const halves = await Promise.all(
  ["explorer_bg", "split_extras"].map((part) => readFile(`target/split/${part}.min.wasm`)),
);
const hash = createHash("sha256").update(Buffer.concat(halves)).digest("hex").slice(0, 16);
const [bindings, core, extras] = [`explorer-${hash}.js`, `explorer-${hash}.wasm`, `extras-${hash}.wasm`];
await Promise.all([BINDINGS, WASM, "glue", ...SHEETS].map((file) => rm(`dist/${file}`, { recursive: true })));
await Promise.all([core, extras].map((name, index) => writeFile(`dist/${name}`, halves[index] ?? "")));

// Streaming needs the right media type, which some learning platforms do not send.
let loader = await readFile("target/split/__wasm_split.js", "utf8");
loader = replaced(loader, "split_extras.wasm", extras);
loader = replaced(loader, "instantiateStreaming(src,", "instantiate(await (await src).arrayBuffer(),");
await writeFile("target/split/__wasm_split.js", loader);

const module = /** @type {const} */ ({ bundle: true, minify: true, format: "esm" });
await build({ ...module, entryPoints: ["target/split/explorer.js"], outfile: `dist/${bindings}` });
await build({ ...module, entryPoints: ["glue/page.js"], outdir: "dist/glue" });
await build({ entryPoints: ["glue/boot.js"], outdir: "dist/glue", minify: true });

let page = await readFile("dist/index.html", "utf8");
page = replaced(replaced(page, BINDINGS, bindings), WASM, core);
page = replaced(page, /\s*<link[^>]*stylesheet[^>]*>/g, "");
await writeFile("dist/index.html", replaced(page, "</title>", `</title><style>${pageCss}${explorerCss}</style>`));
