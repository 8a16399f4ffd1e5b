import { readFileSync } from "node:fs";
import { TREES, box, expect, expectSelected, panel, press, test, vertex } from "./fixtures.js";

const lesson = (page) => page.locator("[data-lesson]");
const expectMarked = (page, tree, fraction) => expect(vertex(page, tree, fraction)).toHaveClass(/marked/);

test("a lesson opens from the list, is kept in the address, and closes", async ({ page, open }) => {
  await open();
  await press(page, "Lessons");
  await press(page, "4. The linking loop");
  await page.reload();
  await expect(lesson(page)).toHaveAttribute("data-lesson", "loop");
  await expect(lesson(page).locator("math").first()).toBeVisible();
  await press(page, "Close");
  await expect(lesson(page)).toHaveCount(0);
});

test("each worked example in the docs comes out of its link", async ({ page, site }) => {
  const rows = [...readFileSync("docs/mathematics.md", "utf8").matchAll(/^\|.*\| `(#q=.*?)` \| (.*) \|$/gm)];
  expect(rows.length).toBeGreaterThan(7);
  for (const [, fragment, shown] of rows) {
    await page.goto(site.url + fragment);
    await expect(page.locator(".explorer"), fragment).toContainText(shown);
  }
});

test("countable", async ({ page, open }) => {
  await open({ lesson: "countable", q: "2/3" });
  await press(page, "Play");
  await expect(lesson(page)).not.toContainText("Step 1.");
  await press(page, "The zigzag reaches 2/3");
  await expect(lesson(page)).toContainText(
    "Step 8. The zigzag is at 2/3. The tree is at 4/1. Repeats so far: 1 against 0.",
  );
  await expect(lesson(page).locator(".strike")).toHaveCount(1);
  await press(page, "The tree reaches 2/3");
  await expect(lesson(page)).toContainText("Step 7.");
  await expectMarked(page, "sc", "2/3");
});

test("growth", async ({ page, open }) => {
  await open({ lesson: "growth" });
  await expectMarked(page, "s", "16/23");
  await press(lesson(page), "23/16");
  await expectSelected(page, "23/16");
  await press(page, "Stern–Brocot sequences");
  await press(page, "Next step");
  await press(page, "Next step");
  await expect(lesson(page).locator("tr").last().locator("mfrac")).toHaveText(["01", "12", "11", "21", "10"]);
  await press(page, "The climb to the root");
  await press(page, "Next step");
  await expect(lesson(page)).toContainText("The climb is at 7/16 in the S-tree, and at 7/16 in the Calkin–Wilf tree.");
});

test("locate", async ({ page, open }) => {
  await open({ lesson: "locate" });
  await lesson(page).locator('[data-term="2"][tabindex]').focus();
  // Edges that look alike share an element, in which each starts with a move.
  const pointedEdges = (scope) => () =>
    scope
      .locator(".edge.pointed")
      .evaluateAll((all) => all.flatMap((path) => path.getAttribute("d").match(/M/g)).length);
  for (const tree of TREES) await expect.poll(pointedEdges(panel(page, tree))).toBe(3);
  await expect(lesson(page).locator('span[data-term="2"]')).toHaveText(["3", "111", "100", "100", "111"]);
  await lesson(page).locator('[data-term="3"][tabindex]').hover();
  await expect.poll(pointedEdges(page)).toBe(4);
  await press(page, "Walk the paths");
  for (let step = 0; step < 4; step++) await press(page, "Next step");
  for (const [tree, fraction] of [
    ["sb", "3/7"],
    ["sc", "3/7"],
    ["s", "2/7"],
    ["cw", "7/2"],
  ])
    await expectMarked(page, tree, fraction);
});

test("loop", async ({ page, open }) => {
  await open({ lesson: "loop" });
  const arrows = lesson(page).getByRole("button", { name: /^From the/ });
  for (const [arrow, written] of [
    [0, "101001"],
    [2, "10010"],
    [3, "011100"],
    [1, "001110"],
  ]) {
    await arrows.nth(arrow).click();
    await press(page, "Next step");
    await expect(lesson(page).locator("td").nth(1)).toContainText("_");
    await press(page, "To the end");
    await expect(lesson(page).locator("td").nth(1)).toHaveText([...written].join(" "));
  }
});

test("s-to-sc", async ({ page, open }) => {
  await open({ lesson: "s-to-sc" });
  await press(page, "Start at a/b");
  await expect(lesson(page).locator(".sapling").first().locator("mfrac")).toHaveText([
    "ab",
    "aa+b",
    "a2a+b",
    "a+b2a+b",
    "ba+b",
    "ba+2b",
    "a+ba+2b",
  ]);
  await press(page, "Go right");
  await expectSelected(page, "1/2");
  await expect(lesson(page)).toContainText("share the denominator a+2b. It gives 1/2.");
  await expect(lesson(page)).toContainText("the two triples are equal");
});

test("addable", async ({ page, open }) => {
  await open({ lesson: "addable" });
  await expect(lesson(page)).toContainText("7/16 and 4/9 are addable: they are the addends of 11/25.");
  await page.getByLabel("Second number").fill("2/3");
  await expect(lesson(page)).toContainText("not addable");
  await expect(lesson(page).getByRole("row", { name: /Common ancestor/ })).toContainText("1/2");
  await expectMarked(page, "sc", "2/3");
});

test("families", async ({ page, open }) => {
  await open({ lesson: "families" });
  await page.getByLabel("d", { exact: true }).fill("5");
  await expectSelected(page, "11/16", TREES);
  await expect(lesson(page)).toContainText("φ(5)=4");
  await press(page, "Set n to n + d");
  await expect(page.getByLabel("n", { exact: true })).toHaveValue("21");
  await expect(lesson(page)).toContainText("Its path is 0001, then k = 2 steps left");
  await expect(panel(page, "s")).toContainText("s:0001001");
});

test("matrices", async ({ page, open }) => {
  await open({ lesson: "matrices" });
  for (const name of ["Start again", "Multiply by L", "Multiply by R"]) await press(page, name);
  await expectSelected(page, "2/3");
  await expect(lesson(page).locator(".sapling mtable").first()).toHaveText("1112");
  await expectMarked(page, "cw", "3/2");
  await box(page).fill("7/16");
  await expect(lesson(page)).toContainText("15=24−20");
});

test("fibonacci", async ({ page, open }) => {
  await open({ lesson: "fibonacci", q: "5/8" });
  await expect(lesson(page)).toContainText("5/8 is pair 5 of the sequence that starts 1, 1.");
  await page.getByLabel("Second number").fill("6");
  await page.getByLabel("First number").fill("2");
  await press(page, "Next term");
  await press(page, "Next term");
  await expectSelected(page, "4/7", TREES);
  await expect(lesson(page)).toContainText(
    "4/7 is pair 3 of the sequence that starts 2, 6. Its numbers are 2 times those in the tree.",
  );
});

test("calculator", async ({ page, open }) => {
  await open({ lesson: "calculator", q: "1/2" });
  await expectSelected(page, "1/4", ["s"]);
  for (const key of "cos atan sin".split(" ")) await press(page, key);
  await expect(page.locator(".screen")).toHaveText("12 ≈ 0.7071068");
  for (const key of "atan sin atan sin".split(" ")) await press(page, key);
  await expect(lesson(page)).toContainText("You reached 1/2.");
  await box(page).fill("1000");
  await press(page, "Watch the solution");
  await expect(lesson(page)).toContainText("All the keys: cos, (atan sin) × 999999, atan sin acos tan.");
  await press(page, "To the end");
  await expect(page.locator(".screen")).toHaveText("1000000 = 1000");
});
