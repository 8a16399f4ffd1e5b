// The public functions, without wasm-pack's own loaders.
export {
  ancestor,
  approximate,
  bounds,
  calculatorKeys,
  commonAncestor,
  continuedFraction,
  figure,
  follow,
  link,
  locate,
  nth,
  parse,
  vertexAt,
} from "./wasm.js";
