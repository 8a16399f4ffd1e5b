// The release page in Chromium: its weight, its response, and what it holds on to.
import { gzipSync } from "node:zlib";
import { exposeWasmMemory, held, mountMany, selectMany } from "../scripts/memory.js";
import { percentile, table } from "./statistics.js";

/** @typedef {import("@playwright/test").Page} Page */

const SAMPLES = 200;

/**
 * @param {Page} page
 * @param {string} url
 */
export async function weight(page, url) {
  /** @type {Set<string>} */
  const requested = new Set([url]);
  page.on("request", (request) => requested.add(request.url()));
  await page.goto(url, { waitUntil: "networkidle" });
  const weigh = async (/** @type {string} */ address) => {
    const body = await (await fetch(address)).arrayBuffer();
    return {
      name: address.slice(url.length).replace(/-[0-9a-f]+/, "") || "index.html",
      size: gzipSync(body, { level: 9 }).length / 1000,
    };
  };
  const files = await Promise.all([...requested].map(weigh));
  const total = files.reduce((sum, { size }) => sum + size, 0);
  table(
    "First load",
    ["file", "kB, gzipped"],
    [...files.map(({ name, size }) => [name, size]), ["total (target 190)", total]],
  );
}

/**
 * Runs in the page. Times each event from its dispatch until the trees are laid out anew.
 * @param {{ texts: string[], samples: number }} work the texts to type in turn; with none, it turns the wheel
 */
async function timeEvents({ texts, samples }) {
  const input = document.querySelector("input");
  const target = document.querySelector(texts.length ? "[data-tree=cw] .tree" : ".enlarged .tree");
  if (!input || !target) throw new Error("The page has not started");
  const times = [];
  for (let index = 0; index < samples; index++) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const [before, start] = [target.innerHTML, performance.now()];
    if (texts.length) {
      input.value = texts[index % texts.length] ?? "";
      input.dispatchEvent(new Event("input"));
    } else {
      target.dispatchEvent(
        new WheelEvent("wheel", { deltaY: index % 40 < 20 ? -12 : 12, clientX: 640, bubbles: true }),
      );
    }
    // Leptos draws in microtasks, a few deep.
    for (let turn = 0; turn < 50; turn++) await null;
    target.getBoundingClientRect();
    times.push(performance.now() - start);
    if (target.innerHTML === before) throw new Error("The picture did not change");
  }
  return times;
}

/**
 * @param {Page} page
 * @param {string} url
 */
export async function response(page, url) {
  /** @type {[name: string, q: string, texts: string[]][]} */
  const cases = [
    ["keystroke, depth 10", "1", ["89/144", "29/41", "1/11", "19/62"]],
    [
      "keystroke, depth 10^17",
      "1",
      ["1/100000000000000001", "700000000000000003/7", "3/300000000000000002", "100000000000000001/100000000000000002"],
    ],
    ["zoom frame, level 5", "5/8", []],
    ["zoom frame, level 1,000", "s:1^998", []],
  ];
  /** @type {[string, number, number, number][]} */
  const rows = [];
  for (const [name, q, texts] of cases) {
    await page.goto("about:blank");
    await page.goto(`${url}#${new URLSearchParams({ q })}`);
    await page.locator("[aria-current]").first().waitFor();
    if (!texts.length) await page.getByRole("button", { name: "Enlarge the Stern" }).click();
    await page.evaluate(timeEvents, { texts, samples: 40 });
    const times = await page.evaluate(timeEvents, { texts, samples: SAMPLES });
    const median = percentile(times, 0.5);
    rows.push([name, median, percentile(times, 0.95), median / (rows.length % 2 ? (rows.at(-1)?.[1] ?? NaN) : median)]);
  }
  table("Response", ["event", "median (ms)", "95th percentile (ms)", "median against the shallow case"], rows);
}

/**
 * @param {Page} page
 * @param {string} url
 */
export async function memory(page, url) {
  await page.addInitScript(exposeWasmMemory);
  const body = '<!doctype html><script src="embed.js"></script><rational-trees></rational-trees>';
  await page.route(`${url}host`, (route) => route.fulfill({ body, contentType: "text/html" }));
  await page.goto(`${url}host`);
  await page.locator("[aria-current]").first().waitFor();
  /** @type {[string, typeof selectMany, number][]} */
  const stages = [
    ["1,000 selections", selectMany, 1000],
    ["10,000 more", selectMany, 10_000],
    ["20 elements", mountMany, 20],
    ["200 more", mountMany, 200],
  ];
  const rows = [];
  for (const [name, work, count] of stages) {
    await page.evaluate(work, count);
    const { wasm, heap, nodes } = await held(page);
    rows.push([name, wasm / 1000, heap / 1000, `${nodes}`]);
  }
  table("Memory", ["after", "wasm memory (kB)", "JavaScript heap (kB)", "DOM nodes"], rows);
}
