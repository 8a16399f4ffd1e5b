// The entry of dist/index.html, which fetches its wasm.
import { Mounted } from "explorer";
import { startWasm } from "./extras.js";
import { sayOnPage, startOrExplain } from "./obstacle.js";
import { startPage } from "./page.js";

/**
 * @param {string} file
 * @param {RequestInit} [options]
 */
async function download(file, options) {
  const response = await fetch(file, options);
  // Some hosts answer for a missing file with a page.
  if (!response.ok || response.headers.get("content-type")?.includes("html")) throw new Error(`There is no ${file}`);
  return response;
}

/** @param {string} file */
const bytesOf = (file) => async () => (await download(file)).arrayBuffer();

/** @type {Bundle} */
const bundle = {
  find: () => download("embed.js", { method: "HEAD" }).then(() => new URL("embed.js", document.baseURI).href),
  text: async () => (await download("embed.js")).text(),
};

const likelyCause =
  location.protocol === "file:"
    ? "From a disk, open rational-trees.html instead."
    : "Its files did not load, or this site forbids WebAssembly. Try reloading.";

startOrExplain(() => startWasm(bytesOf(EXPLORER_WASM), bytesOf(EXTRAS_WASM)), likelyCause).then(
  () => startPage(Mounted, bundle),
  sayOnPage,
);
