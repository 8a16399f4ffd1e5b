// The entry of dist/index.html, which fetches its wasm.
import { Mounted } from "explorer";
import { inLanguage, pageLanguage } from "./language.js";
import { startWasm } from "./parts.js";
import { sayLoading, sayOnPage, startOrExplain } from "./obstacle.js";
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
  if (piece.includes("extras") && !release.later) {
    [release.later] = await Promise.all([runScript(LATER_SCRIPT, patience.signal), bytes]);
  }
  return bytes;
}

/**
 * Resolves to what a script hands over through its own element. Unlike `fetch`, this works from a disk.
 * @param {string} src
 * @param {AbortSignal} [patience]
 * @returns {Promise<any>}
 */
const runScript = (src, patience) =>
  new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`${src} did not load`));
    const script = Object.assign(document.createElement("script"), { src, onerror: fail });
    script.onload = () => (Reflect.has(script, "exported") ? resolve(Reflect.get(script, "exported")) : fail());
    patience?.addEventListener("abort", fail);
    document.head.appendChild(script);
  });

/** @type {Release} */
const release = {
  isOutdated: () => Object.values(WASM_PIECES).some((file) => missing.has(file)),
  findScript: () => download("embed.js", { method: "HEAD" }).then(() => new URL("embed.js", document.baseURI).href),
  scriptText: async () => (await download("embed.js")).text(),
};

// Only English comes with this script.
const translation = inLanguage(START_SCRIPTS, pageLanguage());
/** @type {Promise<StartWords>} */
const words = translation ? runScript(translation).catch(() => START_WORDS.en) : Promise.resolve(START_WORDS.en);
const say = (/** @type {string} */ key) => words.then((known) => sayOnPage(known, key));
if (translation) words.then(sayLoading);

const likelyCause = location.protocol === "file:" ? "on-disk" : "not-loaded";
startOrExplain(() => startWasm(fetched), likelyCause).then(() => startPage(Mounted, release), say);
