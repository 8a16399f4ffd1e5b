// No sentence bypasses the catalogue. tests/browser/languages.spec.js looks for single words, on the page itself.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { formatted } from "../../scripts/start-words.js";

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\]|\\.)'|r"[^"]*"|"(?:[^"\\]|\\[^])*"|`(?:[^`\\]|\\.)*`/g;
/** A capitalised first word and another, or a word that only prose has. */
const PROSE = /["`>.] ?[A-Z][a-z]+ [a-z]{2,}\b|\w (the|is|of|not|an?|are|to|has) [a-z]{2}/;
/** What follows these is for programmers. */
const FOR_PROGRAMMERS = /(new Error\(|expect\(|reason = |unreachable!\(|panic!\()\s*$/;

function sentencesIn(source) {
  const product = source.split("#[cfg(test)]\nmod tests {")[0];
  const strings = [...product.matchAll(COMMENT_OR_STRING)].filter(([text]) => !text.startsWith("/"));
  const forReaders = strings.filter(
    ({ index }) => !FOR_PROGRAMMERS.test(product.slice(Math.max(0, index - 40), index)),
  );
  return forReaders.map(([text]) => text).filter((text) => PROSE.test(text));
}

test("the search finds a sentence, and passes over comments, classes and errors", () => {
  const source = `// Not this one\nlet a = ('"', "note strong", "Try again"); throw new Error("It is broken"); f("{} is not there")`;
  assert.deepEqual(sentencesIn(source), ['"Try again"', '"{} is not there"']);
});

test("no source file holds a sentence for a reader", () => {
  const files = ["src", "glue"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const product = files.filter((file) => /\.(rs|js)$/.test(file) && !/test|fuzz/.test(file));
  const found = product.flatMap((file) => sentencesIn(readFileSync(file, "utf8")).map((text) => `${file}: ${text}`));
  assert.deepEqual(found, []);
});

test("a start.ftl that lacks a message, or names an unknown one, fails the build", () => {
  const english = "one = One\ntwo = { one } and two";
  assert.deepEqual(formatted("es", "one = Uno\ntwo = { one } y dos", english), {
    lang: "es",
    one: "Uno",
    two: "Uno y dos",
  });
  assert.throws(() => formatted("es", "one = Uno", english), /two is missing/);
  assert.throws(() => formatted("es", "one = Uno\ntwo = { uno }", english), /uno/);
});
