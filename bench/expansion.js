// Text to continued fraction in the package's wasm, beside Euclid on BigInt; the terms of real numbers; and the cost of refusing.
import assert from "node:assert/strict";
import { euclid, seededDigits } from "./numbers.js";
import { percentile, table } from "./statistics.js";

/** @type {typeof import("../npm/index.js")} */
const trees = await import(new URL("../pkg/node.js", import.meta.url).href);
await trees.default();

/**
 * Milliseconds for one call: the median of several rounds.
 * @param {() => unknown} call
 * @param {number} calls in each round
 * @param {number} rounds
 */
function time(call, calls, rounds) {
  const round = () => {
    const start = performance.now();
    for (let index = 0; index < calls; index++) call();
    return (performance.now() - start) / calls;
  };
  return percentile(Array.from({ length: rounds }, round), 0.5);
}

export function expansion() {
  const targets = new Map([
    [1000, "2"],
    [10_000, "20"],
    [100_000, "60"],
  ]);
  const rows = [10, 100, 1000, 10_000, 100_000].map((digits) => {
    const text = `${seededDigits(digits, 1)}/${seededDigits(digits, 2)}`;
    assert.deepEqual(trees.continuedFraction(text), euclid(text));
    const calls = Math.ceil(50_000 / digits);
    const [ours, plain] = [
      time(() => trees.continuedFraction(text), calls, 9),
      time(() => euclid(text), calls, digits < 100_000 ? 9 : 1),
    ];
    return [digits, ours, plain, plain / ours, targets.get(digits) ?? ""];
  });
  table("Text to continued fraction", ["digits", "wasm (ms)", "BigInt Euclid (ms)", "times as fast", "target"], rows);
}

export function reals() {
  const rows = ["pi", "∛2", "log₂3", "cos(20°)", "2^pi"].map((text) => ({
    text,
    ms: time(() => trees.terms(text, 1000), 3, 9),
  }));
  table(
    "1,000 terms",
    ["number", "ms", "against π"],
    rows.map(({ text, ms }) => [`\`${text}\``, ms, ms / (rows[0]?.ms ?? NaN)]),
  );
}

export function refusals() {
  const [a, b, c, d] = [1, 2, 3, 4].map((seed) => seededDigits(100_000, seed));
  const cases = Object.entries({
    "`9^9^9`": "9^9^9",
    "`s:1^999999999`": "s:1^999999999",
    "a path of 1,800,000 turns": "LR".repeat(900_000),
    "a sum of 5,000 huge terms": Array(5000).fill("1/7^99999").join("+"),
    "a sum of a million ones": "1+".repeat(999_999) + "1",
    "a sum of two 100,000-digit fractions": `${a}/${b}+${c}/${d}`,
    "`exp(exp(exp(10)))`": "exp(exp(exp(10)))",
    "`sin(10^6000)`": "sin(10^6000)",
    "`sin²(1) + cos²(1)`": "sin²(1) + cos²(1)",
    "198 logarithms that add up to 0": Array(66).fill("ln(6)-ln(2)-ln(3)").join("+"),
  });
  const rows = cases.map(([name, text]) => [
    name,
    time(() => assert.throws(() => trees.parse(text), { code: /too-large|undecided/ }), 1, 3),
  ]);
  table("Refusing what is too large or undecided", ["text", "ms"], rows);
}
