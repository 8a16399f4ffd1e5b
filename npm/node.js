// Node cannot fetch a file, so this entry reads the wasm itself.
import { readFile } from "node:fs/promises";
import load from "./wasm.js";

export * from "./functions.js";

/** @type {Promise<unknown> | undefined} */
let loading;

export default async function init() {
  await (loading ??= readFile(new URL("wasm_bg.wasm", import.meta.url)).then((bytes) =>
    load({ module_or_path: bytes }),
  ));
}
