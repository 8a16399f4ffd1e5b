// The part of an explorer's host that the page and the element share.
import { deliver } from "./deliver.js";

/**
 * @param {Pick<Host, "isPage" | "linkTo" | "changed">} own
 * @param {Release} release
 * @returns {Host}
 */
export function createHost(own, release) {
  return {
    ...own,
    ownsScrolling: own.isPage && window.top === window,
    isOutdated: release.isOutdated,
    reload: () => location.reload(),
    prefersStillness: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
    findScript(done) {
      release.findScript().then(
        (address) => done(true, address),
        () => done(false, undefined),
      );
    },
    deliver(kind, stem, text, done) {
      deliver(kind, stem, text, release).then(done, () => done("failed"));
    },
  };
}

/**
 * Whether an address can be passed on. That of a `srcdoc`, a blob or inlined data cannot.
 * @param {string} address
 */
export const isShareable = (address) => /^(https?|file):/.test(address);
