// A fraction that is copied from a rendered formula has no slash in its plain text. Its markup still has the structure.

/** Longer lines are more likely one number that was wrapped. */
const TWO_LINES = /^\s*(\d{1,30})[ \t]*\r?\n\s*(\d{1,30})\s*$/;
const PLAIN_FRACTION = /^\\frac\{(\d+)\}\{(\d+)\}$/;
/** KaTeX has each formula twice: in MathML, and as it is drawn. */
const UNREAD = "annotation, annotation-xml, style, script, .katex-mathml + .katex-html";

/** @type {Record<string, (parts: string[]) => string>} How each element of MathML joins its children. */
const LAYOUTS = {
  mfrac: ([top, bottom = ""]) => `\\frac{${top}}{${bottom}}`,
  msqrt: (parts) => `\\sqrt{${parts.join("")}}`,
  mroot: ([radicand, degree]) => `\\sqrt[${degree}]{${radicand}}`,
  msup: ([base, exponent]) => (exponent === "∘" ? `${base}°` : `${base}^{${exponent}}`),
  msub: ([base, index]) => `${base}_{${index}}`,
  mover: ([base, accent = ""]) => `${/[.˙]/.test(accent) ? "\\dot" : "\\overline"}{${base}}`,
};

/**
 * The rows of one of KaTeX's drawn stacks, from the bottom up.
 * @param {Element | null} stack
 */
const rows = (stack) => [...(stack?.children ?? [])].map(asLatex).filter(Boolean);

/**
 * What KaTeX has drawn, if this element is a part of it that has a structure.
 * @param {Element} element
 */
function asDrawn(element) {
  // A copy may lack the elements round a stack, but it has the stack's own line.
  if (element.querySelector(":scope > * > .frac-line")) return LAYOUTS.mfrac(rows(element).reverse());
  if (element.matches(".overline, .katex-overline")) return LAYOUTS.mover(rows(element.querySelector(".vlist")));
  if (element.matches(".sqrt")) {
    const [radicand, degree = "2"] = [...element.children].map(asLatex).reverse();
    return LAYOUTS.mroot([radicand, degree]);
  }
  if (!element.matches(".msupsub")) return undefined;
  const [lowest, upper] = rows(element.querySelector(".vlist"));
  if (!element.querySelector(":scope > .vlist-t2")) return LAYOUTS.msup(["", lowest]);
  return upper ? LAYOUTS.msup([LAYOUTS.msub(["", lowest]), upper]) : LAYOUTS.msub(["", lowest]);
}

/**
 * @param {Node} node
 * @returns {string}
 */
function asLatex(node) {
  if (node instanceof Text) return node.data.replaceAll("\u200B", "");
  if (!(node instanceof Element) || node.matches(UNREAD)) return "";
  const drawn = asDrawn(node);
  if (drawn) return drawn;
  const layout = LAYOUTS[node.localName];
  if (layout) return layout([...node.children].map((child) => asLatex(child).trim()));
  // Space within MathML is only indentation. But a function's name must stay apart from what it follows.
  if (node.matches("math, math :not(mi, mn, mo, mtext)")) return [...node.children].map(asLatex).join("");
  const text = [...node.childNodes].map(asLatex).join("");
  return node.matches("mi, .mop") && text.length > 1 ? ` ${text}` : text;
}

/**
 * What the clipboard means, if its plain text would mislead.
 * @param {DataTransfer} clipboard
 */
function meaning(clipboard) {
  // Such a document runs no script and loads nothing.
  const { body } = new DOMParser().parseFromString(clipboard.getData("text/html"), "text/html");
  if (body.querySelector("math, mfrac, .vlist, .frac-line"))
    return asLatex(body).trim().replace(PLAIN_FRACTION, "$1/$2");
  const plain = clipboard.getData("text/plain");
  return TWO_LINES.test(plain) ? plain.replace(TWO_LINES, "$1/$2") : "";
}

/** @param {HTMLElement} container */
export function readPastedFormulas(container) {
  container.addEventListener("paste", (event) => {
    const { target, clipboardData } = event;
    const text = target instanceof HTMLInputElement && clipboardData && meaning(clipboardData);
    // Unlike setting the value, this keeps the undo history, and sends the input event.
    if (text && document.execCommand("insertText", false, text)) event.preventDefault();
  });
}
