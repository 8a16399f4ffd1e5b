// The part of an explorer's host that the page and the element share.
import { deliver } from "./deliver.js";

export const SETTINGS = ["q", "convergent", "trees", "depth", "notation", "theme", "ui", "lesson"];

/**
 * @param {Pick<Host, "isPage" | "linkTo" | "changed">} own
 * @param {Bundle} bundle
 * @returns {Host}
 */
export function createHost(own, bundle) {
  return {
    ...own,
    ownsScrolling: own.isPage && window.top === window,
    prefersStillness: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
    findScript(done) {
      bundle.find().then(
        (address) => done(true, address),
        () => done(false, undefined),
      );
    },
    deliver(kind, text, done) {
      deliver(kind, text, bundle).then(done, () => done("failed"));
    },
  };
}

/**
 * Whether an address can be passed on. That of a `srcdoc`, a blob or inlined data cannot.
 * @param {string} address
 */
export const isShareable = (address) => /^(https?|file):/.test(address);
