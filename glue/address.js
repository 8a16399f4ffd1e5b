// Writes the page's address, and its history.

/** Each write costs the main thread a few milliseconds, so the rest of a burst waits for a pause this long. */
const PAUSE_MILLISECONDS = 300;
/** Browsers drop writes that come too fast, so the last is repeated this often until it holds. */
const RETRY_MILLISECONDS = 500;
const MOST_RETRIES = 60;

export function createAddress() {
  let timer = 0;
  /** @type {string | undefined} What the address should be, while it is not. */
  let wanted;
  /** The address that it replaces. Back changes that a moment before `hashchange` says so, and must not be undone. */
  let replaced = "";

  /**
   * @param {"pushState" | "replaceState"} method
   * @param {number} retries
   */
  function write(method, retries = MOST_RETRIES) {
    if (wanted === undefined || location.hash === wanted || location.href !== replaced) return forget();
    clearTimeout(timer);
    try {
      history[method](null, "", location.href.split("#")[0] + wanted);
    } catch {
      // A sandboxed frame has no history, and the explorer works without one.
    }
    if (location.href !== replaced) forget();
    else if (retries > 0) timer = window.setTimeout(write, RETRY_MILLISECONDS, "replaceState", retries - 1);
  }

  function flush() {
    write("replaceState");
  }

  /** For when the address has changed under the explorer. */
  function forget() {
    clearTimeout(timer);
    wanted = undefined;
  }

  /**
   * @param {string} hash
   * @param {boolean} continues whether it amends the last step, as a keystroke does
   */
  function set(hash, continues) {
    // The last step ends as the reader left it.
    if (!continues) flush();
    forget();
    wanted = hash;
    replaced = location.href;
    if (continues) timer = window.setTimeout(flush, PAUSE_MILLISECONDS);
    // A frame shares the Back button with its host, and leaves it alone.
    else write(window.top === window ? "pushState" : "replaceState");
  }

  // The reader may be on their way to the address bar.
  addEventListener("blur", flush);
  return { set, flush, forget };
}
