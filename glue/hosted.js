// The entry of dist/index.html, which fetches its wasm.
import { Mounted } from "explorer";
import { startWasm } from "./extras.js";
import { sayOnPage, startOrExplain } from "./obstacle.js";
import { startPage } from "./page.js";

/** @param {string} file */
async function download(file) {
  const response = await fetch(file);
  if (!response.ok || response.headers.get("content-type")?.includes("html")) throw new Error(`There is no ${file}`);
  return response;
}

/** @param {string} file */
const bytesOf = (file) => async () => (await download(file)).arrayBuffer();

const likelyCause =
  location.protocol === "file:"
    ? "From a disk, open rational-trees.html instead."
    : "Its files did not load, or this site forbids WebAssembly. Try reloading.";

startOrExplain(() => startWasm(bytesOf(EXPLORER_WASM), bytesOf(EXTRAS_WASM)), likelyCause).then(
  () => startPage(Mounted, new URL("embed.js", document.baseURI).href, async () => (await download("embed.js")).text()),
  sayOnPage,
);
