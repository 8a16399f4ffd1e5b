// The docs' own examples, so that the tests run what a reader would copy.
import { readFileSync } from "node:fs";

/** The fenced block whose language is followed by this title. */
export function recipe(doc, title) {
  const blocks = readFileSync(doc, "utf8").matchAll(/^(`{3,})\w+ (.*)\n([^]*?)^\1$/gm);
  const block = [...blocks].find((match) => match[2] === title);
  if (!block) throw new Error(`${doc} has no example titled ${title}`);
  return block[3];
}
