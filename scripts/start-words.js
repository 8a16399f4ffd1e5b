// The messages that are shown before the wasm starts, in every language of locales/.
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { readFileSync, readdirSync } from "node:fs";

/**
 * @param {string} lang
 * @param {string} source a `start.ftl`
 * @param {string} english the one whose keys it must have
 * @returns {StartWords}
 */
export function formatted(lang, source, english) {
  const bundle = new FluentBundle(lang, { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  const format = (/** @type {{ id: string }} */ { id }) => {
    const pattern = bundle.getMessage(id)?.value;
    if (!pattern) throw new Error(`locales/${lang}/start.ftl: ${id} is missing`);
    return [id, bundle.formatPattern(pattern)];
  };
  return { lang, ...Object.fromEntries(new FluentResource(english).body.map(format)) };
}

/** @returns {Record<string, StartWords>} */
export function readStartWords() {
  const source = (/** @type {string} */ lang) => readFileSync(`locales/${lang}/start.ftl`, "utf8");
  const languages = readdirSync("locales", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Object.fromEntries(languages.map(({ name }) => [name, formatted(name, source(name), source("en"))]));
}
