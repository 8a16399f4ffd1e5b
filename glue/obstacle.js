// Why the explorer cannot start, in words that are true. This must run in browsers that are too old for the rest.

export const OLDEST_BROWSERS = "Safari 16.4, Firefox 115, or Chrome or Edge 117";

/** Each engine got one of these last, of all that the explorer needs. */
const isNewEnough = () =>
  "adoptedStyleSheets" in document &&
  "inert" in document.documentElement &&
  CSS.supports("grid-template-rows", "subgrid");

/**
 * Runs `start` if this browser can. It rejects with a message for the reader.
 * @param {() => Promise<void>} start
 * @param {string} likelyCause what to blame if that fails
 */
export async function startOrExplain(start, likelyCause) {
  const failure = (/** @type {string} */ cause) => new Error(`Rational Trees could not start. ${cause}`);
  if (!isNewEnough()) throw failure(`This browser is too old: it must be at least ${OLDEST_BROWSERS}.`);
  if (typeof WebAssembly === "undefined") throw failure("It needs WebAssembly, which is turned off in this browser.");
  await start().catch((error) => {
    console.error(error);
    throw failure(likelyCause);
  });
}

/** @param {Error} failure */
export function sayOnPage(failure) {
  /** @type {HTMLElement} */ (document.querySelector(".loading")).textContent = failure.message;
}
