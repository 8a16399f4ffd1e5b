// Finishes pkg/ after wasm-pack: the entries, the exact types, the element and the manifest.
import { copyFile, readFile, rm, writeFile } from "node:fs/promises";

const copied = ["browser.js", "node.js", "functions.js", "index.d.ts", "element.d.ts"];
await Promise.all(copied.map((file) => copyFile(`npm/${file}`, `pkg/${file}`)));
await copyFile("dist/embed.js", "pkg/element.js");
await copyFile("docs/api.md", "pkg/README.md");
await rm("pkg/.gitignore", { force: true });

const { name, version, description, license, keywords } = JSON.parse(await readFile("pkg/package.json", "utf8"));
const manifest = {
  name,
  version,
  description,
  license,
  keywords,
  type: "module",
  engines: { node: ">=20" },
  files: [...copied, "element.js", "wasm.js", "wasm_bg.wasm"],
  main: "./node.js",
  module: "./browser.js",
  types: "./index.d.ts",
  exports: {
    ".": { types: "./index.d.ts", node: "./node.js", default: "./browser.js" },
    "./element": { types: "./element.d.ts", default: "./element.js" },
    "./package.json": "./package.json",
  },
  sideEffects: ["./element.js"],
};
await writeFile("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
