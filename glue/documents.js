// The HTML around the explorer, when it is the whole page.
import { OLDEST_BROWSERS } from "./obstacle.js";

/** embed.js holds this file too, and must never spell out a script's tags. */
const SCRIPT = ["scr", "ipt"].join("");

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Rational Trees</title>`;

/** For when no script runs to say what is wrong. */
const IF_STUCK = `It needs scripts to be allowed, and at least ${OLDEST_BROWSERS}.`;
const NO_SCRIPTS = "<noscript><p>Scripts are turned off here.</p></noscript>";

/**
 * The whole explorer as one HTML file that requests nothing.
 * @param {string} bundle the text of `embed.js`
 * @param {string} fragment the settings that it opens on, unless its address has others
 * @param {boolean} isScorm whether it is in a SCORM package, and so should look for its platform
 */
export function singleFile(bundle, fragment, isScorm = false) {
  const settings = fragment.replace(/[&"<>]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
  return `${HEAD}
<link rel="icon" href="data:,">
<main data-settings="${settings}"${isScorm ? " data-scorm" : ""}><p class="loading" role="status">Loading Rational Trees… ${IF_STUCK}</p>${NO_SCRIPTS}</main>
<${SCRIPT} data-page>${bundle}</${SCRIPT}>
</html>
`;
}

/**
 * dist/index.html.
 * @param {{ script: string, wasm: string }} files
 * @param {string} css
 */
export function hostedPage({ script, wasm }, css) {
  return `${HEAD}
<meta name="description" content="See where any fraction sits in the Stern–Brocot tree, the SC-tree, the S-tree and the Calkin–Wilf tree.">
<link rel="icon" href="icon.svg">
<link rel="preload" href="${wasm}" as="fetch" crossorigin>
<${SCRIPT} src="${script}" defer></${SCRIPT}>
<style>${css}</style>
<main>
<p class="loading" role="status">Loading Rational Trees… <span class="late">If this message stays, reload the page. ${IF_STUCK}</span></p>
${NO_SCRIPTS}
</main>
</html>
`;
}
