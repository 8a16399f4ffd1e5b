// The entry of dist/embed.js. It defines the element, or inside rational-trees.html starts the page.
import { Mounted } from "explorer";
import { defineElement } from "./element.js";
import { startWasm } from "./extras.js";
import { startPage } from "./page.js";

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
const scriptUrl = script?.src || (URL.parse("embed.js", document.baseURI)?.href ?? "embed.js");
const bundleSource = async () => `(${rationalTreesBundle})();`;

/** @type {Promise<Mount> | undefined} */
let loading;

/** @param {string} base64 */
const decoded = (base64) => async () => {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
};

/** Compiles the module once, when it is first needed. */
function load() {
  const compile = async () => {
    await startWasm(decoded(EXPLORER_WASM), decoded(EXTRAS_WASM));
    return Mounted;
  };
  loading ??= compile().catch((cause) => {
    throw new Error(
      "Rational Trees could not start. It needs WebAssembly, which this browser or this site does not allow.",
      { cause },
    );
  });
  return loading;
}

/** @param {string} css */
function sheetOf(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

if (script?.hasAttribute("data-page")) {
  document.adoptedStyleSheets = [sheetOf(PAGE_CSS + EXPLORER_CSS)];
  load().then(
    (mount) => startPage(mount, scriptUrl, bundleSource),
    (error) => document.querySelector(".loading")?.replaceChildren(error.message),
  );
} else {
  defineElement(load, sheetOf(EXPLORER_CSS), scriptUrl, bundleSource);
}
