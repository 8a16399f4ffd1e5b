/**
 * The value that this share of the samples does not exceed.
 * @param {number[]} samples
 * @param {number} share
 */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1] ?? NaN;
}

/**
 * Prints a Markdown table.
 * @param {string} title
 * @param {string[]} heading
 * @param {(string | number)[][]} rows
 */
export function table(title, heading, rows) {
  /** @param {string | number} cell */
  const written = (cell) =>
    typeof cell === "string" ? cell : cell.toLocaleString("en", { maximumSignificantDigits: 3 });
  const lines = [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.map(written).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
