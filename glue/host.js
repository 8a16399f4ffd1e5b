// The part of an explorer's host that the page and the element share.
import { deliver } from "./deliver.js";

export const SETTINGS = ["q", "convergent", "trees", "depth", "notation", "theme", "ui", "lesson"];

/**
 * @param {Pick<Host, "isPage" | "pageUrl" | "scriptUrl" | "changed">} own
 * @param {BundleSource} bundleSource
 * @returns {Host}
 */
export function createHost(own, bundleSource) {
  return {
    ...own,
    ownsScrolling: own.isPage && window.top === window,
    prefersStillness: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
    deliver(kind, text, done) {
      deliver(kind, text, bundleSource).then(
        () => done(true),
        () => done(false),
      );
    },
  };
}
