// Playing a round as a reader who knows the answers, from the trees that tests/cases/grow.py grew.
import { readFileSync } from "node:fs";
import { expect, press } from "./fixtures.js";

export const KINDS = ["children", "path", "vertex", "position", "link", "between", "reach"];

const GROWN = readFileSync("tests/cases/top.tsv", "utf8")
  .split("\n")
  .map((line) => line.split("\t"))
  .map(([tree, fraction, level, position, , path]) => ({ tree, fraction, level, position, path }));

const holding = (tree, fraction) => GROWN.find((row) => row.tree === tree && row.fraction === fraction);
const at = (tree, path) => GROWN.find((row) => row.tree === tree && row.path === path).fraction;

function simplestBetween(ends) {
  const [a, b, c, d] = ends.split(/[,/]/).map(Number);
  for (let q = 1; ; q++) {
    const p = Math.floor((a * q) / b) + 1;
    if (p * d < c * q) return `${p}/${q}`;
  }
}

export const answerBox = (scope) => scope.getByRole("textbox", { name: "Answer", exact: true });
export const verdict = (scope) => scope.locator("[data-verdict]");

/** The open question, with its right answer and a wrong one. */
export async function openQuestion(scope) {
  await answerBox(scope).waitFor();
  const question = scope.locator("[data-question]");
  const [kind, given] = [await question.getAttribute("data-question"), await question.getAttribute("data-given")];
  const tree = await scope.locator("[data-tree]").getAttribute("data-tree");
  const fraction = given.includes(":") ? at(...given.split(":")) : kind === "between" ? simplestBetween(given) : given;
  const { path, level, position } = holding(tree, fraction) ?? {};
  const [right, wrong] = {
    children: () => [`${at(tree, `${path}0`)}, ${at(tree, `${path}1`)}`, "1/99, 1/98"],
    vertex: () => [fraction, "1/99"],
    between: () => [fraction, "1/99"],
    position: () => [`${level}, ${position}`, "2, 1"],
    path: () => [path, `${path}0101`],
    link: () => [path, `${path}0101`],
    reach: () => [path, `${1 - path[0]}`],
  }[kind]();
  return { kind, tree, fraction, path, right, wrong };
}

export async function give(scope, text, expected) {
  await answerBox(scope).fill(text);
  await answerBox(scope).press("Enter");
  await expect(verdict(scope)).toHaveAttribute("data-verdict", expected);
}

/** Answers the open question rightly, after this many wrong tries, and goes on. */
export async function settleQuestion(scope, misses = 0) {
  const { right, wrong } = await openQuestion(scope);
  for (let miss = 0; miss < misses; miss++) await give(scope, wrong, "wrong");
  if (misses < 2) await give(scope, right, "right");
  const isLast = await scope.getByRole("button", { name: "See the summary" }).count();
  await press(scope, isLast ? "See the summary" : "Next question");
}
