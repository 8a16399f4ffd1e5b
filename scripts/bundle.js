// Finishes dist/ after Trunk: one script for the page's glue, embed.js, and the single file.
import { build, transform } from "esbuild";
import { readFile, readdir, rm, writeFile } from "node:fs/promises";
import { singleFile } from "../glue/single-file.js";

const files = await readdir("dist");

/** @param {RegExp} pattern */
function built(pattern) {
  const name = files.find((file) => pattern.test(file));
  if (!name) throw new Error(`Trunk left no ${pattern} in dist/`);
  return `./dist/${name}`;
}

/** @param {string[]} paths */
async function css(paths) {
  const sources = await Promise.all(paths.map((path) => readFile(path, "utf8")));
  return (await transform(sources.join("\n"), { loader: "css", minify: true })).code;
}

const sheets = (await readFile("index.html", "utf8")).match(/style\/\w+\.css/g) ?? [];
const pageCss = await css(["style/page.css"]);
const explorerCss = await css(sheets.filter((sheet) => sheet !== "style/page.css"));

await rm("dist/glue", { recursive: true });
await build({ entryPoints: ["glue/page.js"], outdir: "dist/glue", bundle: true, minify: true, format: "esm" });
await build({ entryPoints: ["glue/boot.js"], outdir: "dist/glue", minify: true });

// Trunk's minifier cannot read wasm-bindgen's glue.
const bindings = built(/^explorer.*\.js$/);
await writeFile(bindings, (await transform(await readFile(bindings, "utf8"), { minify: true, format: "esm" })).code);

// The sheets are small, so one of them in the page saves eight requests.
const page = await readFile("dist/index.html", "utf8");
const links = page.match(/<link[^>]*stylesheet[^>]*>/g) ?? [];
if (links.length !== sheets.length) throw new Error("dist/index.html does not link each style sheet once");
const inlined = links.reduce(
  (html, link, index) => html.replace(link, index ? "" : `<style>${pageCss}${explorerCss}</style>`),
  page,
);
await writeFile("dist/index.html", inlined);
await Promise.all(files.filter((file) => file.endsWith(".css")).map((file) => rm(`dist/${file}`)));

await build({
  entryPoints: ["glue/embed.js"],
  outfile: "dist/embed.js",
  bundle: true,
  minify: true,
  format: "iife",
  alias: { explorer: bindings },
  define: {
    WASM_BASE64: JSON.stringify(await readFile(built(/\.wasm$/), "base64")),
    EXPLORER_CSS: JSON.stringify(explorerCss),
    PAGE_CSS: JSON.stringify(pageCss),
    "import.meta.url": '""',
  },
  // A named function knows its own text, from which the Share dialog makes the single file.
  banner: { js: "(function rationalTreesBundle(){" },
  footer: { js: "})();" },
});
const bundle = await readFile("dist/embed.js", "utf8");
if (/<\/?script|<!--/i.test(bundle)) throw new Error("embed.js holds text that would end an inline script");
await writeFile("dist/rational-trees.html", singleFile(bundle, ""));
