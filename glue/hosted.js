// The entry of dist/index.html, which fetches its wasm.
import { Mounted } from "explorer";
import { startWasm } from "./extras.js";
import { sayOnPage, startOrExplain } from "./obstacle.js";
import { startPage } from "./page.js";

/** A download that takes longer has stalled, and the reader is offered another try. */
const MOST_MILLISECONDS_FOR_EXTRAS = 30_000;

/** @type {Set<string>} The files that the site said it does not have. */
const missing = new Set();

/**
 * @param {string} file
 * @param {RequestInit} [options]
 */
async function download(file, options) {
  missing.delete(file);
  const response = await fetch(file, options);
  // Some hosts answer for a missing file with a page of their own, and some with 403.
  const isFile = response.ok && !response.headers.get("content-type")?.includes("html");
  if (isFile) return response;
  if (response.status < 500) missing.add(file);
  throw new Error(`${file} did not load`);
}

const explorerWasm = async () => (await download(EXPLORER_WASM)).arrayBuffer();

async function extrasWasm() {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), MOST_MILLISECONDS_FOR_EXTRAS);
  return (await download(EXTRAS_WASM, { signal: patience.signal })).arrayBuffer();
}

/** @type {Release} */
const release = {
  isOutdated: () => missing.has(EXTRAS_WASM),
  findScript: () => download("embed.js", { method: "HEAD" }).then(() => new URL("embed.js", document.baseURI).href),
  scriptText: async () => (await download("embed.js")).text(),
};

const likelyCause =
  location.protocol === "file:"
    ? "From a disk, open rational-trees.html instead."
    : "Its files did not load, or this site forbids WebAssembly. Try reloading.";

startOrExplain(() => startWasm(explorerWasm, extrasWasm), likelyCause).then(
  () => startPage(Mounted, release),
  sayOnPage,
);
