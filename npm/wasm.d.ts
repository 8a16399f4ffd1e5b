// The part of wasm-pack's output that the entries use.
export * from "./index.js";
export default function load(options: { module_or_path: URL | string | BufferSource | undefined }): Promise<unknown>;
