// Makes embed.js and rational-trees.html from what Trunk built, with all of the wasm inside.
import { build } from "esbuild";
import { readFile, writeFile } from "node:fs/promises";
import { singleFile } from "../glue/single-file.js";
import { BINDINGS, WASM, explorerCss, pageCss } from "./trunk-output.js";

await build({
  entryPoints: ["glue/embed.js"],
  outfile: "dist/embed.js",
  bundle: true,
  minify: true,
  format: "iife",
  alias: { explorer: `./dist/${BINDINGS}` },
  define: {
    WASM_BASE64: JSON.stringify(await readFile(`dist/${WASM}`, "base64")),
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
