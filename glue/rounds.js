// Where a round's progress goes: to this tab's storage, and to the platform around a framed page.
import { connectScorm } from "./scorm.js";
import { connectSplice } from "./splice.js";

const keyOf = (/** @type {string} */ name) => `rational-trees ${location.pathname} ${name}`;

/**
 * A sandbox, or a reader's own setting, may forbid storage. The round then works without.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/**
 * @param {boolean} isPage an element has its event instead of a platform
 * @returns {Rounds}
 */
export function createRounds(isPage) {
  // Any other page might be a frame within someone else's package, whose platform is not ours to finish with.
  const scorm = isPage && document.querySelector("main[data-scorm]") ? connectScorm() : undefined;
  const platform = scorm ?? (isPage ? connectSplice() : undefined);
  return {
    recall(name, done) {
      // On a shared computer, the tab may hold another student's round.
      done(scorm ? undefined : (withStorage((storage) => storage.getItem(keyOf(name))) ?? undefined), false);
      platform?.recall((state) => done(state, true));
    },
    keep(names, state) {
      if (!scorm) withStorage((storage) => names.forEach((name) => storage.setItem(keyOf(name), state)));
    },
    report: (state, share, isDone) => platform?.report(state, share, isDone),
  };
}
