// Saving what the explorer makes, as a file.
import { singleFile } from "./documents.js";
import { startWords } from "./language.js";
import { rasterize } from "./png.js";
import { downloadPermission } from "./sandbox.js";

/**
 * @param {FileKind} kind
 * @param {string} stem the file's name, without its extension
 * @param {string} text
 * @param {Release} release
 * @returns {Promise<Outcome>}
 */
export async function save(kind, stem, text, release) {
  const permission = downloadPermission();
  if (permission === "forbidden") return "forbidden";
  const href = URL.createObjectURL(await fileOf(kind, stem, text, release));
  const download = `${stem}.${kind === "sheet" ? "html" : kind}`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
  return permission === "allowed" ? "done" : "unconfirmed";
}

/**
 * @param {FileKind} kind
 * @param {string} stem
 * @param {string} text
 * @param {Release} release
 */
async function fileOf(kind, stem, text, release) {
  const page = async (/** @type {boolean} */ isScorm) =>
    singleFile(await release.scriptText(), text, startWords(new URLSearchParams(text).get("lang")), isScorm);
  switch (kind) {
    case "html":
      return new Blob([await page(false)], { type: "text/html" });
    case "sheet":
      return new Blob([text], { type: "text/html" });
    case "zip": {
      // `make dev` has no bundler to find the zip library, and never gets this far.
      const html = await page(true);
      return (await import("./scorm-package.js")).scormPackage(html, stem);
    }
    case "js":
      return new Blob([await release.scriptText()], { type: "text/javascript" });
    case "svg":
      return new Blob([text], { type: "image/svg+xml" });
    case "png":
      return rasterize(new Blob([text], { type: "image/svg+xml" }));
    case "tex":
      return new Blob([text], { type: "application/x-tex" });
  }
}
