import type { Located } from "./index.js";

export interface RationalTreesElement extends HTMLElement {
  /** The selection, as text that the box accepts. */
  q: string;
}

/** A round of practice so far. A question is worth 1, or ½ at the second try. */
export interface PracticeScore {
  score: number;
  /** How many questions the round has. */
  outOf: number;
  done: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    "rational-trees": RationalTreesElement;
  }
  interface GlobalEventHandlersEventMap {
    "fraction-select": CustomEvent<Located>;
    "practice-score": CustomEvent<PracticeScore>;
  }
}
