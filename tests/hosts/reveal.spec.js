import { cpSync } from "node:fs";
import {
  centre,
  dragByFinger,
  dragByMouse,
  expect,
  expectTheme,
  press,
  settle,
  test,
  vertex,
} from "../browser/fixtures.js";
import { guide, useAsReader } from "./hosts.js";

test.use({ hasTouch: true, viewport: { width: 1600, height: 1100 } });

const deck = (page) =>
  page.evaluate(() => ({ slide: window.Reveal.getIndices().h, isBlack: window.Reveal.isPaused() }));

test.beforeEach(async ({ page, site }) => {
  cpSync("node_modules/reveal.js/dist", `${site.folder}/reveal`, { recursive: true });
  const { served } = await site.host(`
    <link rel="stylesheet" href="reveal/reveal.css"><link rel="stylesheet" href="reveal/theme/black.css" id="theme">
    <div class="reveal"><div class="slides"><section>Before</section>${guide("slide.html")}<section>After</section></div></div>
    <script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`);
  await page.goto(`${served}#/1`);
  await page.locator(".reveal.ready").waitFor();
});

test("reveal.js: keys stay in the explorer, and a presenter's still work", async ({ page }) => {
  await useAsReader(page);
  expect(await deck(page)).toEqual({ slide: 1, isBlack: false });
  await page.keyboard.press("PageDown");
  expect(await deck(page)).toEqual({ slide: 2, isBlack: false });
});

test("reveal.js: a drag moves the tree as far as the pointer, and not the slide", async ({ page }) => {
  expect(await page.evaluate(() => window.Reveal.getScale())).toBeGreaterThan(1.4);
  await press(page, "Enlarge the SC-tree");
  await settle(page);
  const selected = vertex(page, "sc", "7/16");
  for (const drag of [(from) => dragByMouse(page, from, 200, 0), (from) => dragByFinger(page, from, -200)]) {
    const start = await centre(selected);
    await drag(start);
    expect(Math.abs(Math.abs((await centre(selected)).x - start.x) - 200)).toBeLessThan(4);
  }
  expect((await deck(page)).slide).toBe(1);
  await dragByFinger(page, await centre(page.getByRole("heading", { name: "Where is" })), -200);
  expect((await deck(page)).slide).toBe(2);
});

test("reveal.js: auto follows the deck's theme, and a slide's own background", async ({ page }) => {
  await expectTheme(page, "dark");
  await page.locator("#theme").evaluate((link) => (link.href = "reveal/theme/white.css"));
  await expectTheme(page, "light");
  await page.evaluate(() => {
    window.Reveal.getCurrentSlide().dataset.backgroundColor = "#123";
    window.Reveal.sync();
  });
  await expectTheme(page, "dark");
});
