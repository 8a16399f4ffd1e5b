// The explorer as a whole page: its settings live in the address.
import { createHost, isShareable } from "./host.js";
import { followSurroundings } from "./surroundings.js";

/** Browsers drop history updates that come too fast, so the last of a burst is repeated this often until it holds. */
const RETRY_MILLISECONDS = 500;
const MOST_RETRIES = 60;

/**
 * An empty value stands for the default, and keeps a setting underneath from showing through.
 * @param {string[]} underneath the names of those settings
 * @param {string} fragment
 */
function hashOver(underneath, fragment) {
  const written = new URLSearchParams(fragment);
  const reset = underneath.filter((name) => !written.has(name));
  return `#${fragment}${reset.map((name) => `&${name}=`).join("")}`;
}

/**
 * @param {Mount} Mounted
 * @param {Release} release
 */
export function startPage(Mounted, release) {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const saved = new URLSearchParams(main.dataset.settings);
  const underneath = new Map([...saved, ...new URLSearchParams(location.search)]);
  const names = Mounted.settingNames().split(" ");
  const namesIn = (/** @type {{ has(name: string): boolean }} */ given) => names.filter((name) => given.has(name));
  let retry = 0;

  /**
   * @param {string} hash
   * @param {boolean} replaces
   * @param {number} retries
   */
  function write(hash, replaces, retries) {
    clearTimeout(retry);
    if (location.hash === hash) return;
    try {
      history[replaces ? "replaceState" : "pushState"](null, "", location.href.split("#")[0] + hash);
    } catch {
      // A sandboxed frame has no history, and the explorer works without one.
    }
    if (retries > 0) retry = window.setTimeout(write, RETRY_MILLISECONDS, hash, true, retries - 1);
  }

  /** @type {Host["changed"]} */
  function changed(fragment, continues) {
    // A frame shares the Back button with its host, and leaves it alone.
    const replaces = continues || window.top !== window;
    write(hashOver(namesIn(underneath), fragment), replaces, MOST_RETRIES);
  }

  /** @type {Host["linkTo"]} */
  const linkTo = (fragment) =>
    isShareable(location.href) ? location.href.split(/[?#]/)[0] + hashOver(namesIn(saved), fragment) : undefined;

  // What listens to a host's document would outlive this one.
  const life = new AbortController();
  addEventListener("pagehide", (event) => event.persisted || life.abort());
  followSurroundings(main, window.frameElement, life.signal);

  main.replaceChildren();
  const mounted = new Mounted(main, createHost({ isPage: true, linkTo, changed }, release));
  const read = () => {
    clearTimeout(retry);
    mounted.configure([...new Map([...underneath, ...new URLSearchParams(location.hash.slice(1))])].flat());
  };
  addEventListener("hashchange", read);
  read();
}
