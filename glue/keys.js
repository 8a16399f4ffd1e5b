// Keeps the keys that the explorer uses from the host page, and lets the others through.
// A host cannot tell for itself: to it, a key typed in a shadow root comes from no text box.

const EDITING = /^(Arrow\w+|Home|End|Enter|Backspace|Delete|Insert|Dead|Process|Unidentified)$/;
const EDITING_SHORTCUT = /^[acvxyz]$/i;

/** The keys that are down, and whose `keydown` the host did not get. */
const held = new Set();

/** @param {KeyboardEvent} event */
function edits({ key, ctrlKey, metaKey, altKey, isComposing }) {
  // On Windows, AltGr arrives as Ctrl with Alt.
  const isShortcut = metaKey || (ctrlKey && !altKey);
  return isComposing || EDITING.test(key) || (isShortcut ? EDITING_SHORTCUT.test(key) : [...key].length === 1);
}

/**
 * @param {Element | null} element
 * @returns {boolean}
 */
function isInScroller(element) {
  if (!element) return false;
  const scrolls = element.scrollHeight > element.clientHeight && getComputedStyle(element).overflowY === "auto";
  return scrolls || isInScroller(element.parentElement);
}

/** @param {KeyboardEvent} event */
function isUsed(event) {
  const target = /** @type {Element} */ (event.target);
  // The explorer's own handlers prevent the default. The rest is what the browser does for its controls.
  if (event.defaultPrevented || target.closest("dialog")) return true;
  if (target.matches("input, textarea, select")) return edits(event);
  if (event.key === "Enter") return target.matches("button, a");
  if (event.key === " ") return target.matches("button");
  return /^Arrow(Up|Down)$/.test(event.key) && isInScroller(target);
}

/** @param {KeyboardEvent} event */
const release = (event) => held.delete(event.code);

/** @param {KeyboardEvent} event */
function stopIfHeld(event) {
  if (held.has(event.code)) event.stopPropagation();
  if (event.type === "keyup") release(event);
}

/** @param {HTMLElement} container */
export function containKeys(container) {
  container.addEventListener("keydown", (event) => {
    // A browser's autofill sends this event with no key.
    if (!event.key || !isUsed(event)) return;
    event.stopPropagation();
    held.add(event.code);
  });
  // On the window, since a key that closes a pane goes up outside the explorer. Adding them again does nothing.
  addEventListener("keydown", release, true);
  addEventListener("keypress", stopIfHeld, true);
  addEventListener("keyup", stopIfHeld, true);
}
