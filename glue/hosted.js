// The entry of dist/index.html, which fetches its wasm.
import { Mounted } from "explorer";
import { startWasm } from "./parts.js";
import { sayOnPage, startOrExplain } from "./obstacle.js";
import { startPage } from "./page.js";

/** A download that takes longer has stalled, and the reader is offered another try. */
const MOST_MILLISECONDS = 30_000;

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

/** @type {WasmSource} */
async function fetched(piece) {
  const patience = new AbortController();
  // Until the first piece has come, there is no explorer to offer another try.
  if (piece !== "explorer") setTimeout(() => patience.abort(), MOST_MILLISECONDS);
  const bytes = download(WASM_PIECES[piece], { signal: patience.signal }).then((response) => response.arrayBuffer());
  return (await Promise.all([bytes, piece.includes("extras") && loadLater(patience.signal)]))[0];
}

/** @param {AbortSignal} patience */
async function loadLater(patience) {
  release.later ??= await new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`${LATER_SCRIPT} did not load`));
    const script = Object.assign(document.createElement("script"), { src: LATER_SCRIPT, onerror: fail });
    script.onload = () => (Reflect.has(script, "later") ? resolve(Reflect.get(script, "later")) : fail());
    patience.addEventListener("abort", fail);
    document.head.append(script);
  });
}

/** @type {Release} */
const release = {
  isOutdated: () => Object.values(WASM_PIECES).some((file) => missing.has(file)),
  findScript: () => download("embed.js", { method: "HEAD" }).then(() => new URL("embed.js", document.baseURI).href),
  scriptText: async () => (await download("embed.js")).text(),
};

const likelyCause =
  location.protocol === "file:"
    ? "From a disk, open rational-trees.html instead."
    : "Its files did not load, or this site forbids WebAssembly. Try reloading.";

startOrExplain(() => startWasm(fetched), likelyCause).then(() => startPage(Mounted, release), sayOnPage);
