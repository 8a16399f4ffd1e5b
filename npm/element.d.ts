import type { Located } from "./index.js";

export interface RationalTreesElement extends HTMLElement {
  /** The selection, as text that the box accepts. */
  q: string;
}

declare global {
  interface HTMLElementTagNameMap {
    "rational-trees": RationalTreesElement;
  }
  interface GlobalEventHandlersEventMap {
    "fraction-select": CustomEvent<Located>;
  }
}
