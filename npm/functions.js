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
  neighbours,
  nth,
  parse,
  simplestBetween,
  terms,
  vertexAt,
} from "./wasm.js";
