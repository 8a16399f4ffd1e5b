// Seeded numbers, and the plain algorithm that ours is measured and checked against.

/**
 * @param {number} count
 * @param {number} seed
 */
export function seededDigits(count, seed) {
  let state = seed % 2_147_483_647 || 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647);
  return Array.from({ length: count }, (_, index) => (index ? next() % 10 : 1 + (next() % 9))).join("");
}

/**
 * From `p/q` to its continued fraction, by Euclid's algorithm on BigInt.
 * @param {string} text
 */
export function euclid(text) {
  let [a = 0n, b = 0n] = text.split("/").map(BigInt);
  const terms = [];
  while (b) {
    const term = a / b;
    terms.push(term.toString());
    [a, b] = [b, a - term * b];
  }
  return terms;
}
