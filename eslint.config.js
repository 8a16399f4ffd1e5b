import js from "@eslint/js";
import globals from "globals";

const bundled = {
  EXPLORER_WASM: "readonly",
  EXTRAS_WASM: "readonly",
  EXPLORER_CSS: "readonly",
  PAGE_CSS: "readonly",
  rationalTreesBundle: "readonly",
};

export default [
  { ignores: ["dist", "pkg", "target", "test-results"] },
  js.configs.recommended,
  { files: ["glue/**"], languageOptions: { globals: { ...globals.browser, ...bundled } } },
  { ignores: ["glue/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
