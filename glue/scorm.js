// Speaking SCORM 1.2 with the platform around a package. Every call takes and returns strings.

/** @typedef {Record<`LMS${"Initialize" | "GetValue" | "SetValue" | "Commit" | "Finish"}`, (...values: string[]) => unknown>} Api */

/**
 * @param {Window | null} view
 * @returns {Api | undefined}
 */
function apiAround(view) {
  if (!view) return undefined;
  try {
    const api = Reflect.get(view, "API");
    if (api?.LMSInitialize) return api;
  } catch {
    // This one is from another origin, and one further out may not be.
  }
  return view.parent === view ? undefined : apiAround(view.parent);
}

/** @returns {Platform | undefined} Without a platform, the round runs unscored. */
export function connectScorm() {
  const api = apiAround(window) ?? apiAround(window.top?.opener);
  if (!api || `${api.LMSInitialize("")}` !== "true") return undefined;
  const get = (/** @type {string} */ name) => `${api.LMSGetValue(`cmi.${name}`) ?? ""}`;
  const isReview = get("core.lesson_mode") === "review";
  let status = get("core.lesson_status");
  /** @param {Record<string, string>} values */
  const write = (values) => {
    if (isReview) return;
    for (const [name, value] of Object.entries(values)) api.LMSSetValue(`cmi.${name}`, value);
    api.LMSCommit("");
  };
  if (["", "not attempted"].includes(status)) status = "incomplete";
  // Even a visit with no answer must leave the attempt to be resumed.
  write({ "core.exit": "suspend", ...(status === "incomplete" && { "core.lesson_status": status }) });
  addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  return {
    recall(done) {
      const state = get("suspend_data");
      if (state) done(state);
    },
    report(state, share, isDone) {
      write({
        "core.score.raw": (100 * share).toFixed(1),
        suspend_data: state,
        "core.exit": "suspend",
        ...(isDone && { "core.lesson_status": "completed" }),
      });
    },
  };
}
