import { LESSONS, TREES, download, expect, expectSelected, panel, press, test, vertex } from "./fixtures.js";

const picture = (page) => page.locator(".illustration svg").first();
const litSpots = (page) => page.locator(".spot.pointed").evaluateAll((all) => all.map((spot) => spot.dataset.link));

test("a square lights its edge in each tree, and an edge its square", async ({ page, open }) => {
  await open({ lesson: "loop" });
  await page.locator('.spot[data-link="0"]').hover();
  const bands = (tree) => panel(page, tree).locator(".linked");
  for (const tree of TREES) {
    await expect(panel(page, tree).locator(".linked.pointed")).toHaveCount(1);
    await expect(bands(tree).nth(["sb", "sc"].includes(tree) ? 0 : 5)).toHaveClass(/pointed/);
  }
  await bands("cw").nth(1).hover();
  await expect.poll(() => litSpots(page)).toEqual(["4"]);
  await expect(bands("sb").nth(4)).toHaveClass(/pointed/);
});

test("a point lights its vertex, and a vertex its point", async ({ page, open }) => {
  await open({ lesson: "matrices", q: "2/3" });
  await page.locator('[data-point="3/5"]').hover();
  await expect(vertex(page, "sb", "3/5")).toHaveClass(/hovered/);
  await vertex(page, "sb", "1/2").hover();
  await expect(page.locator('[data-point="1/2"]')).toHaveClass(/pointed/);
});

test("every picture is described, and works by keyboard", async ({ page, open }) => {
  for (const lesson of LESSONS.slice(1)) {
    await open({ lesson, q: "2/5" });
    await expect(picture(page), lesson).toHaveAccessibleName(/\w{4}.*\. The arrow keys/);
    await picture(page).press("ArrowLeft");
    await expect(page.locator(".spot.pointed").first(), lesson).toBeAttached();
    await expect(page.locator("[aria-live]")).toHaveText(
      await page.locator(".illustration > .hint").first().innerText(),
    );
  }
  await open({ lesson: "s-to-sc", q: "1" });
  await picture(page).press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expectSelected(page, "1/2");
  await expect(picture(page)).toBeFocused();
});

test("a picture is saved as it is shown", async ({ page, open }) => {
  await open({ lesson: "fibonacci", q: "5/8" });
  await page.getByText("Save", { exact: true }).first().click();
  const outlines = await picture(page)
    .locator("path")
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  const svg = await download(page, "Save as SVG");
  expect(svg.name).toBe("fibonacci-5-8.svg");
  expect([...`${svg.bytes}`.matchAll(/ d="(.*?)"/g)].map(([, outline]) => outline)).toEqual(outlines);
  const latex = `${(await download(page, "Save as LaTeX")).bytes}`;
  expect([...latex.matchAll(/svg \{(.*?)\}/g)].map(([, outline]) => outline)).toEqual(outlines);
  expect((await download(page, "Save as PNG")).bytes.toString("latin1", 1, 4)).toBe("PNG");
});

test("a radical covers its whole fraction, whatever the fonts", async ({ page, open }) => {
  await open({ lesson: "calculator" });
  for (const key of ["cos", "atan", "sin"]) await press(page, key);
  const [sign, fraction] = await Promise.all(
    ["svg", "mfrac"].map((part) => page.locator(`.screen ${part}`).boundingBox()),
  );
  expect(sign.y).toBeLessThanOrEqual(fraction.y);
  expect(sign.y + sign.height).toBeGreaterThanOrEqual(fraction.y + fraction.height - 1);
});

for (const [width, height] of [
  [360, 640],
  [700, 600],
]) {
  test(`at ${width} px a lesson does not scroll by itself, and a step fits the screen`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    for (const lesson of LESSONS.slice(1)) {
      await open({ lesson });
      await expect(picture(page)).toBeVisible();
      expect(await page.locator(".pane").evaluate((pane) => pane.scrollHeight - pane.clientHeight), lesson).toBe(0);
      const [top, words] = await Promise.all(
        [picture(page), page.locator(".report")].map((part) => part.boundingBox()),
      );
      expect(words.y + words.height - top.y, lesson).toBeLessThan(height - 80);
    }
    await open({ lesson: "families" });
    await expect(page.locator(".panel:visible")).toHaveAttribute("data-tree", "s");
    await open({ lesson: "families", trees: "sb,cw" });
    await expect(page.locator(".panel:visible")).toHaveCount(2);
  });
}
