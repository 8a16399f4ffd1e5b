/**
 * Whether this document may download a file. A browser never says, and a sandbox drops the download silently.
 * @param {Window} view
 * @returns {"allowed" | "forbidden" | "unknown"}
 */
export function downloadPermission(view = window) {
  // A document without an origin is in a sandbox, unless it is a file on a disk.
  if (view === view.parent) return view.origin === "null" && view.location.protocol !== "file:" ? "unknown" : "allowed";
  // Null if the page around is from another origin.
  const frame = /** @type {HTMLIFrameElement | null} */ (view.frameElement);
  if (!frame) return "unknown";
  if (frame.hasAttribute("sandbox") && !frame.sandbox.contains("allow-downloads")) return "forbidden";
  return downloadPermission(view.parent);
}
