// Turning a figure's SVG into a PNG that keeps its width on paper.

const DOTS_PER_INCH = 300;
const CSS_PIXELS_PER_INCH = 96;
const METRES_PER_INCH = 0.0254;
/** Safari refuses a canvas of more pixels. */
const MOST_PIXELS = 16_000_000;
/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;
/** A chunk's length, its type and its checksum. */
const FRAME_BYTES = 12;
const CRC_POLYNOMIAL = 0xedb88320;

/** @param {Blob} svg */
export async function rasterize(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(DOTS_PER_INCH / CSS_PIXELS_PER_INCH, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  /** @type {Blob | null} */
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("No PNG");
  return withDensity(await png.arrayBuffer(), scale * CSS_PIXELS_PER_INCH);
}

/**
 * A canvas cannot state this, and a word processor would then place the figure at three times its width.
 * @param {ArrayBuffer} png
 * @param {number} dotsPerInch
 */
function withDensity(png, dotsPerInch) {
  const parts = [png.slice(0, HEADER_BYTES), densityChunk(Math.round(dotsPerInch / METRES_PER_INCH))];
  for (let start = HEADER_BYTES; start < png.byteLength;) {
    const chunk = png.slice(start, start + FRAME_BYTES + new DataView(png).getUint32(start));
    // A browser may have stated the screen's density, and a file may state only one.
    if (new TextDecoder().decode(chunk.slice(4, 8)) !== "pHYs") parts.push(chunk);
    start += chunk.byteLength;
  }
  return new Blob(parts, { type: "image/png" });
}

/** @param {number} dotsPerMetre */
function densityChunk(dotsPerMetre) {
  const IN_METRES = 1;
  const data = [...bigEndian(dotsPerMetre), ...bigEndian(dotsPerMetre), IN_METRES];
  const typed = [...new TextEncoder().encode("pHYs"), ...data];
  return new Uint8Array([...bigEndian(data.length), ...typed, ...bigEndian(crc32(typed))]).buffer;
}

/** @param {number} number */
const bigEndian = (number) => [24, 16, 8, 0].map((shift) => (number >>> shift) & 0xff);

/**
 * The zip library has one, but does not export it.
 * @param {number[]} bytes
 */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc;
}
