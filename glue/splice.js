// Speaking SPLICE with the page around a frame, as Runestone and PreTeXt do.

const newId = () => Math.random().toString(36).slice(2);
/** The parent's origin is not known, and a score is no secret from the page that shows it. */
const post = (/** @type {object} */ message) => parent.postMessage(message, "*");

/** @returns {Platform | undefined} */
export function connectSplice() {
  if (parent === window) return undefined;
  /** @type {{ id: string, done: (state: string) => void } | undefined} A reply may never come. */
  let request;
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.subject !== "SPLICE.getState.response" || !request) return;
    if (data.message_id !== request.id) return;
    const { done } = request;
    request = undefined;
    // With nothing saved, platforms send no state or an empty one. Anything else that is not ours cannot be read.
    const state = data.state ?? {};
    if (typeof state.round === "string") done(state.round);
    else if (Object.keys(state).length > 0) done("");
  });
  growFrameToFit();
  return {
    recall(done) {
      request = { id: newId(), done };
      post({ subject: "SPLICE.getState", message_id: request.id });
    },
    report(state, score) {
      post({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score, state: { round: state } });
    },
  };
}

/** Canvas and PreTeXt take this, and a worked solution may need the room. */
function growFrameToFit() {
  const [explorer, round] = [".explorer", ".practice"].map((selector) => document.querySelector(selector));
  if (!explorer || !round) return;
  new ResizeObserver(() => {
    if (explorer.scrollHeight > explorer.clientHeight)
      post({ subject: "lti.frameResize", height: explorer.scrollHeight });
  }).observe(round);
}
