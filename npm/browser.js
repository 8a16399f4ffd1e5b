import load from "./wasm.js";

export * from "./functions.js";

/** @type {Promise<unknown> | undefined} */
let loading;

export default async function init() {
  await (loading ??= load());
}
