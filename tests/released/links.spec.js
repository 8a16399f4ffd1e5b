import { box, expect, expectSelected, panel, test, vertex } from "../browser/fixtures.js";

const ALL = ["sb", "sc", "s", "cw"];
const LESSONS = "countable growth locate loop s-to-sc addable families matrices fibonacci calculator".split(" ");

const shownTrees = (page) => page.locator("[data-tree]").evaluateAll((all) => all.map((each) => each.dataset.tree));
const places = (page) =>
  page.locator("[data-tree]").evaluateAll((all) => all.map(({ dataset }) => [dataset.level, dataset.position]));

/** Whether the trees' names are written for a dark background. */
const isDark = (page) =>
  panel(page, "sb")
    .getByText("Stern–Brocot tree", { exact: true })
    .evaluate(
      (name) =>
        getComputedStyle(name)
          .color.match(/\d+/g)
          .slice(0, 3)
          .reduce((sum, part) => sum + +part, 0) > 450,
    );

for (const file of ["", "index.html", "rational-trees.html"]) {
  test(`links to /${file} select what they did`, async ({ page, site }) => {
    for (const [address, fraction, text = fraction, trees = ALL] of [
      ["", "7/16"],
      ["#q=328/853", "328/853"],
      ["#q=328%2F853", "328/853"],
      ["?q=2/3", "2/3"],
      ["#q=1+%2B+2/3", "5/3", "1 + 2/3"],
      ["#q=%5Cfrac%7B3%7D%7B4%7D", "3/4", "\\frac{3}{4}"],
      ["#q=s:0^63+1^5+0", "328/853", "s:0^63 1^5 0"],
      ["#q=%CF%80", "355/113", "π"],
      ["#q=pi&convergent=1", "22/7", "pi"],
      ["#q=sqrt(2)&convergent=0", "1/1", "sqrt(2)"],
      ["#q=2/5&trees=cw,s", "2/5", "2/5", ["cw", "s"]],
      ["#trees=CW,+sb,cw", "7/16", "7/16", ["cw", "sb"]],
      ["?q=1/3&trees=cw#q=2/5", "2/5", "2/5", ["cw"]],
      ["?q=1/3&trees=cw#q=&trees=", "7/16"],
      ["#q=2/5&no-such-setting=1", "2/5"],
      ["#q=2/5&trees=oak&depth=99&notation=x&theme=x&ui=x&lesson=x", "2/5"],
      ["#q=1/0", "7/16", "1/0"],
    ]) {
      await page.goto("about:blank");
      await page.goto(site.url + file + address);
      await expectSelected(page, fraction, [trees[0]]);
      await expect(box(page), address).toHaveValue(text);
      expect(await shownTrees(page), address).toEqual(trees);
    }
  });
}

test("depth, notation, theme and ui", async ({ page, open }) => {
  await open({ q: "1/2", trees: "sb", depth: 4 });
  await expect(vertex(page, "sb", "8/5")).toBeVisible();
  await open({ q: "1/2", trees: "sb", depth: 2 });
  await expect(vertex(page, "sb", "3/2")).toBeVisible();
  await expect(vertex(page, "sb", "5/3")).toHaveCount(0);

  for (const [notation, path] of [
    ["01", "sc:101001"],
    ["LR", "sc:RLRLLR"],
    ["lr", "sc:RLRLLR"],
  ]) {
    await open({ notation });
    await expect(panel(page, "sc")).toContainText(path);
  }

  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    for (const theme of ["auto", "light", "dark"]) {
      await open({ theme });
      expect(await isDark(page), theme).toBe((theme === "auto" ? colorScheme : theme) === "dark");
    }
  }

  for (const [ui, boxes, shares] of [
    ["", 1, 1],
    ["full", 1, 1],
    ["compact", 1, 0],
    ["figure", 0, 0],
  ]) {
    await open({ ui });
    await expect(box(page)).toHaveCount(boxes);
    await expect(page.getByRole("button", { name: "Share", exact: true })).toHaveCount(shares);
  }
});

test("mark, blank, hide and enlarged", async ({ page, open }) => {
  await open({ trees: "sb", mark: "5/13", blank: "2/5" });
  await expect(vertex(page, "sb", "5/13")).toBeVisible();
  await expect(vertex(page, "sb", "2/5")).toHaveCount(0);
  await open({ trees: "sb", hide: "selection" });
  await expect(page.locator("[data-on-path]")).toHaveCount(0);
  await open({ trees: "sb", hide: "answers" });
  expect(await places(page)).toEqual([[undefined, undefined]]);
  await open({ enlarged: "cw" });
  await expect(vertex(page, "cw", "7/16")).toBeVisible();
  await expect(vertex(page, "sb", "7/16")).toBeHidden();
});

test("lang", async ({ page, open }) => {
  for (const [lang, shown] of Object.entries({ zh: "zh", "zh-CN": "zh", es: "es", en: "en", tlh: "en" })) {
    await open({ lang, q: "0,75" });
    await expect(page.locator("html")).toHaveAttribute("lang", shown);
    await expectSelected(page, "3/4");
  }
});

test("every lesson opens from its link", async ({ page, open }) => {
  for (const lesson of LESSONS) {
    await open({ q: "2/3", lesson });
    await expect(page.locator("[data-lesson]")).toHaveAttribute("data-lesson", lesson);
    await expect(box(page)).toHaveValue("2/3");
  }
  await expectSelected(page, "4/9", ["s"]);
});

test("the page writes its address, follows it, and keeps a step for each click", async ({ page, open, site }) => {
  await open({ trees: "s,sc" });
  await vertex(page, "sc", "2/3").click();
  await expect(page).toHaveURL(`${site.url}#q=2/3&trees=s,sc`);
  await box(page).fill("1 + 1/2");
  await expect(page).toHaveURL(`${site.url}#q=1+%2B+1/2&trees=s,sc`);
  await page.goBack();
  await expectSelected(page, "2/3", ["sc"]);
  await page.goBack();
  await expectSelected(page, "7/16", ["sc"]);
  await page.evaluate(() => (location.hash = "q=5/8"));
  await expectSelected(page, "5/8", ALL);
});

test("the hooks in the markup", async ({ page, open }) => {
  await open();
  expect(await places(page)).toEqual([
    ["7", "15"],
    ["7", "42"],
    ["6", "19"],
    ["6", "29"],
  ]);
  const onPath = await panel(page, "s")
    .locator("[data-on-path]")
    .evaluateAll((all) => all.map((each) => each.dataset.fraction));
  expect(new Set(onPath)).toEqual(new Set(["1/1", "1/2", "2/3", "2/5", "2/7", "7/9", "7/16"]));

  await box(page).fill("29/11");
  await expectSelected(page, "11/29", ["s"]);
  expect((await places(page))[2]).toEqual([undefined, undefined]);
  await box(page).fill("1/10^99");
  await expectSelected(page, `1/${10n ** 99n}`, ALL);
  expect((await places(page))[0]).toEqual([`${10n ** 99n}`, undefined]);

  for (const [text, code] of [
    ["", "empty"],
    ["3/", "syntax"],
    ["1,000", "ambiguous"],
    ["0", "not-positive"],
    ["1/0", "zero-denominator"],
    ["9^9^9", "too-large"],
  ]) {
    await box(page).fill(text);
    await box(page).press("Enter");
    await expect(page.getByRole("alert")).toHaveAttribute("data-error", code);
  }
});
