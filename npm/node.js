// Node cannot fetch a file, so this entry reads the wasm itself.
import { readFile } from "node:fs/promises";
import { createInit } from "./loader.js";

export * from "./functions.js";

export default createInit(async (source = new URL("wasm_bg.wasm", import.meta.url)) => {
  const isAddress = typeof source === "string" || source instanceof URL;
  if (!isAddress || /^(https?|data|blob):/.test(`${source}`)) return source;
  return readFile(`${source}`.startsWith("file:") ? new URL(source) : source);
});
