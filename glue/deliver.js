// Getting text out of the explorer: to the clipboard, or as a file.
import { singleFile } from "./documents.js";

const PNG_SCALE = 2;
/** Safari refuses a canvas of more pixels. */
const MOST_PIXELS = 16_000_000;

/**
 * @param {Delivery} kind
 * @param {string} text
 * @param {BundleSource} bundleSource
 */
export async function deliver(kind, text, bundleSource) {
  if (kind === "copy") return copy(text);
  const type = { html: "text/html", svg: "image/svg+xml", png: "image/svg+xml", tex: "application/x-tex" }[kind];
  const blob = new Blob([kind === "html" ? singleFile(await bundleSource(), text) : text], { type });
  const href = URL.createObjectURL(kind === "png" ? await rasterize(blob) : blob);
  Object.assign(document.createElement("a"), { href, download: `rational-trees.${kind}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    // A frame or a plain-HTTP page has no Clipboard API, but may still allow the older command.
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const worked = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    if (!worked) throw error;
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
