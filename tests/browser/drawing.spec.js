// How little of the page an event touches, which is what keeps it quick.
import { box, expect, expectSelected, panel, settle, test, vertex } from "./fixtures.js";

test.use({ reducedMotion: "no-preference" });

/** Resolves to a function that gives the changes to the drawings since it was last called. */
async function watchDrawings(page) {
  await page.evaluate(() => {
    window.changes = [];
    const observer = new MutationObserver((records) =>
      window.changes.push(...records.map(({ type, attributeName }) => attributeName ?? type)),
    );
    for (const svg of document.querySelectorAll("svg.tree")) {
      observer.observe(svg, { subtree: true, attributes: true, childList: true, characterData: true });
    }
  });
  return () => page.evaluate(() => window.changes.splice(0));
}

test("a keystroke keeps the crown's elements, and nothing moves after it", async ({ page, open }) => {
  await open({ q: "7/16" });
  await box(page).press("End");
  const crown = await vertex(page, "cw", "3/2").elementHandle();
  const changes = await watchDrawings(page);
  await page.keyboard.press("3");
  expect(await panel(page, "cw").locator("[aria-current]").getAttribute("data-fraction")).toBe("7/163");
  await settle(page);
  expect((await changes()).length).toBeGreaterThan(0);
  await settle(page);
  expect(await changes()).toEqual([]);
  expect(await crown.evaluate((element) => element.isConnected && element.dataset.fraction)).toBe("3/2");
});

test("a hover changes one class in each tree, and adds its ring", async ({ page, open }) => {
  await open({ q: "7/16" });
  const changes = await watchDrawings(page);
  await vertex(page, "sb", "3/4").hover();
  await settle(page);
  expect((await changes()).filter((change) => change !== "childList")).toEqual(Array(4).fill("class"));
});

test("a burst of typing is spoken, and written to the address, when it pauses", async ({ page, open }) => {
  await open();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const spoken = page.locator("[aria-live]");
  await box(page).selectText();
  await page.keyboard.type("328/853");
  await expectSelected(page, "328/853");
  expect([new URL(page.url()).hash, await spoken.textContent()]).toEqual(["#q=3", expect.stringMatching(/^7\/16:/)]);
  await page.clock.runFor(600);
  await expect(page).toHaveURL(/#q=328\/853$/);
  await expect(spoken).toHaveText(/^328\/853:/);
});

test("a fraction that is picked in a lesson keeps the focus, and Play goes on to the end", async ({ page, open }) => {
  await open({ lesson: "growth" });
  await page.locator(".pick").first().focus();
  await page.keyboard.press("Enter");
  await expectSelected(page, "10/23");
  await page.keyboard.press("Enter");
  await expectSelected(page, "13/30");

  await open({ lesson: "loop", q: "2/5" });
  await page.getByRole("button", { name: "Play" }).press("Enter");
  await expect(page.getByText("3 of 3")).toBeVisible();
  await expect(page.getByRole("button", { name: "Play" })).toBeFocused();
});
