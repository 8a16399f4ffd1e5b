// Loads the second half of the wasm, when `src/view/later/mod.rs` asks for it.
// The splitter's own loader can only fetch, and needs a media type that some learning platforms do not send.
import init from "explorer";

/** @type {WebAssembly.Exports} */
let firstHalf;
/** @type {WasmSource} */
let secondHalf;

/**
 * Starts the first half, and notes where the second is.
 * @param {WasmSource} first
 * @param {WasmSource} second
 */
export async function startWasm(first, second) {
  firstHalf = await init({ module_or_path: await first() });
  secondHalf = second;
}

/**
 * The wasm imports this by name.
 * @param {number} callback its place in the table of functions
 * @param {number} callbackData
 */
export async function __wasm_split_load_extras(callback, callbackData) {
  let worked = true;
  try {
    await WebAssembly.instantiate(await secondHalf(), { __wasm_split: firstHalf });
  } catch (error) {
    console.error(error);
    worked = false;
  }
  /** @type {WebAssembly.Table} */ (firstHalf.__indirect_function_table).get(callback)(callbackData, worked);
}
