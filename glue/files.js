// Saving what the explorer makes, as a file.
import { singleFile } from "./documents.js";
import { startWords } from "./language.js";
import { downloadPermission } from "./sandbox.js";

/** 300 dots for each inch of 96 pixels. */
const PNG_SCALE = 300 / 96;
/** Safari refuses a canvas of more pixels. */
const MOST_PIXELS = 16_000_000;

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

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>}
 */
async function rasterize(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("No PNG")))));
}
