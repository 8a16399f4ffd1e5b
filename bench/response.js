// What one event costs the main thread, with everything that follows from it: script, style, layout, paint and motion.
import { percentile, table } from "./statistics.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(index: number) => Promise<unknown>} Act */

const WARM_UP = 20;
const SAMPLES = 60;
/** A brisk typist's pace, and long enough for any motion to end. */
const PAUSE_MILLISECONDS = 220;
const YARDSTICK_VERTICES = 120;

/**
 * The main thread's processor time for each event, from the event until the next.
 * @param {Page} page
 * @param {Act} act
 */
async function costs(page, act) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  const picture = () => page.evaluate(() => [...document.querySelectorAll("svg")].map((svg) => svg.innerHTML).join());
  const times = [];
  for (let index = 0; index < WARM_UP + SAMPLES; index++) {
    const before = index < WARM_UP && (await picture());
    const start = await spent();
    await act(index);
    await new Promise((done) => setTimeout(done, PAUSE_MILLISECONDS));
    times.push((await spent()) - start);
    if (index < WARM_UP && before === (await picture())) throw new Error(`Event ${index} did not change the picture`);
  }
  return times.slice(WARM_UP);
}

/**
 * @param {Page} page
 * @param {string} url
 * @param {string} q
 */
async function open(page, url, q) {
  await page.goto("about:blank");
  await page.goto(`${url}#${new URLSearchParams({ q })}`);
  await page.locator("[aria-current]").first().waitFor();
}

/**
 * Types a last digit and deletes it in turn, so that each key selects another fraction.
 * @param {string} q
 */
const typing = (q) => async (/** @type {Page} */ page, /** @type {string} */ url) => {
  await open(page, url, q);
  await page.getByRole("textbox").press("End");
  return costs(page, (index) => page.keyboard.press(index % 2 ? "Backspace" : `${1 + ((index / 2) % 9)}`));
};

/**
 * Points at, or clicks, four vertices of the crown in turn.
 * @param {"move" | "click"} verb
 */
const pointing = (verb) => async (/** @type {Page} */ page, /** @type {string} */ url) => {
  await open(page, url, "2/3");
  const areas = await Promise.all(
    ["1/3", "3/2", "2/5", "2/1"].map((fraction) =>
      page.locator(`[data-tree=sb] [data-fraction="${fraction}"]`).boundingBox(),
    ),
  );
  return costs(page, (index) => {
    const { x = NaN, y = NaN, width = NaN, height = NaN } = areas[index % areas.length] ?? {};
    return page.mouse[verb](x + width / 2, y + height / 2);
  });
};

/** @param {string} q */
const zooming = (q) => async (/** @type {Page} */ page, /** @type {string} */ url) => {
  await open(page, url, q);
  await page.getByRole("button", { name: "Enlarge the Stern" }).click();
  await page.getByRole("button", { name: "Zoom in" }).waitFor();
  await page.mouse.move(640, 500);
  return costs(page, (index) => page.mouse.wheel(0, index % 40 < 20 ? -12 : 12));
};

/** @param {Page} page */
async function yardstick(page) {
  await page.goto("about:blank");
  await page.setContent('<svg width="1300" height="600" font-family="system-ui" font-size="12"></svg>');
  const vertex = (/** @type {number} */ place, /** @type {number} */ seed) =>
    `<g transform="translate(${30 + 60 * (place % 20)} ${40 + 90 * Math.floor(place / 20)})">` +
    `<rect x="-12" y="-16" width="24" height="32" rx="8" fill="#eee"/><path d="M-9 0H9" stroke="#000"/>` +
    `<text y="-4">${place + seed}</text><text y="12">${place * seed}</text></g>`;
  return costs(page, (index) => {
    const markup = Array.from({ length: YARDSTICK_VERTICES }, (_, place) => vertex(place, index)).join("");
    return page.evaluate((markup) => void Object.assign(document.body.firstChild ?? {}, { innerHTML: markup }), markup);
  });
}

const EVENTS = Object.entries({
  "keystroke, below 1": typing("19/62"),
  "keystroke that passes 1": typing("89/14"),
  "keystroke, depth about 10^17": typing("7/100000000000000003"),
  hover: pointing("move"),
  click: pointing("click"),
  "turn of the wheel, level 5": zooming("5/8"),
  "turn of the wheel, level 1,000": zooming("s:1^998"),
});

/**
 * @param {Page} page
 * @param {string} url
 * @param {string} [otherUrl] another build, to compare with
 */
export async function response(page, url, otherUrl) {
  const unit = percentile(await yardstick(page), 0.5);
  const rows = [];
  for (const [name, measure] of EVENTS) {
    const times = await measure(page, url);
    const median = percentile(times, 0.5);
    const against = otherUrl ? [median / percentile(await measure(page, otherUrl), 0.5)] : [];
    rows.push([name, median, percentile(times, 0.95), median / unit, ...against]);
  }
  const heading = [
    "event",
    "median (ms)",
    "95th percentile (ms)",
    "in yardsticks",
    ...(otherUrl ? ["against the other build"] : []),
  ];
  table(`Response (the yardstick took ${unit.toFixed(1)} ms)`, heading, rows);
}
