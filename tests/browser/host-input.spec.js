// Which of the reader's keys, clicks and touches the host page gets.
import {
  box,
  centre,
  dragByFinger,
  dragByMouse,
  expect,
  expectSelected,
  panel,
  press,
  settle,
  test,
  vertex,
} from "./fixtures.js";

const SCRIPT = '<script src="embed.js"></script>';

/** Opens a host page that listens for these events. Resolves to a function that says what it has heard since. */
async function listeningHost(page, site, body, types) {
  await page.goto((await site.host(SCRIPT + body)).served);
  await expectSelected(page, "7/16");
  await page.evaluate((types) => {
    window.heard = [];
    for (const type of types) document.addEventListener(type, ({ key }) => window.heard.push([type, key].join(" ")));
  }, types);
  return () => page.evaluate(() => window.heard.splice(0));
}

test("a key that the explorer uses stays in it, and the others reach the host", async ({ page, site }) => {
  const body = '<rational-trees ui="full"></rational-trees>';
  const heard = await listeningHost(page, site, body, ["keydown", "keypress", "keyup"]);
  const expectKeys = async (kept, passed = []) => {
    for (const key of kept) {
      await page.keyboard.press(key);
      expect(
        (await heard()).filter((event) => !/Control|Shift/.test(event)),
        key,
      ).toEqual([]);
    }
    for (const key of passed) {
      await page.keyboard.press(key);
      const name = key.replace("Control+", "");
      expect(await heard(), key).toEqual(expect.arrayContaining([`keydown ${name}`, `keyup ${name}`]));
    }
  };

  await box(page).focus();
  await expectKeys(["Control+a", ..."3/8 sf?.", ...Array(5).fill("Backspace"), "Home", "ArrowRight", "Enter"]);
  await expect(box(page)).toHaveValue("3/8");
  await expectKeys([], ["Escape", "PageDown", "F2", "Control+k"]);

  await panel(page, "sb").getByRole("application").focus();
  await expectKeys(
    ["ArrowUp", "n", "p", "ArrowLeft", "Enter", "-", "Escape"],
    ["Escape", " ", "s", "/", "-", "PageDown"],
  );
  await expectSelected(page, "3/8");

  await page.getByRole("button", { name: "Help" }).focus();
  await expectKeys([], ["ArrowRight", "s"]);
  await expectKeys([" "]);
  await expect(page.getByRole("group", { name: "Help" })).toBeFocused();
  await expectKeys(["ArrowDown", "Escape"]);

  await press(page, "Share");
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectKeys(["ArrowRight", "Escape"]);
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await page.evaluate(() => document.activeElement.blur());
  await expectKeys([], ["3", "Enter"]);
});

test("a frame leaves its host's Back button alone, and still keeps its place", async ({ page, site }) => {
  for (const file of ["index.html", "rational-trees.html"]) {
    const before = (await site.host("<p>The page before")).served;
    await page.goto(before);
    await page.goto((await site.host(`<iframe src="${file}" width="1200" height="700"></iframe>`)).served);
    const frame = page.frameLocator("iframe");
    for (const fraction of ["1/2", "2/3", "3/2"]) await vertex(frame, "sb", fraction).click();
    await expect.poll(() => page.frames()[1].url()).toBe(`${site.url}${file}#q=3/2`);
    await page.goBack();
    await expect(page).toHaveURL(before);
  }
});

const enlargeable = (style) =>
  `<div style="width:860px;height:480px;transform-origin:0 0;${style}"><rational-trees></rational-trees></div>`;

for (const style of ["transform: scale(1.5)", "scale: 0.6", "zoom: 1.4"]) {
  test(`under ${style}, a tree follows the pointer and zooms about it`, async ({ page, site }) => {
    await page.goto((await site.host(SCRIPT + enlargeable(style))).served);
    await press(page, "Enlarge the Stern–Brocot tree");
    await page.locator(".gutter").waitFor();
    await settle(page);
    const selected = vertex(page, "sb", "7/16");
    const start = await centre(selected);
    await dragByMouse(page, start, 100, -10);
    const dragged = await centre(selected);
    expect(Math.hypot(dragged.x - start.x - 100, dragged.y - start.y + 10)).toBeLessThan(4);

    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -40);
    await expect.poll(async () => (await centre(selected)).y).toBeLessThan(dragged.y - 10);
    expect(Math.abs((await centre(selected)).x - dragged.x)).toBeLessThan(4);
  });
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a swipe is the host's, unless it moves an enlarged tree", async ({ page, site }) => {
    const types = ["pointerdown", "pointermove", "pointerup", "touchstart", "touchmove", "touchend"];
    const heard = await listeningHost(page, site, enlargeable(""), types);
    await dragByFinger(page, await centre(vertex(page, "sb", "7/16")), 100);
    expect(await heard()).toEqual(expect.arrayContaining(["pointerdown ", "touchmove ", "touchend "]));

    await page.getByRole("button", { name: "Enlarge the Stern–Brocot tree" }).tap();
    await page.locator(".gutter").waitFor();
    await settle(page);
    await heard();
    const start = await centre(vertex(page, "sb", "7/16"));
    await dragByFinger(page, start, 200);
    expect(Math.abs((await centre(vertex(page, "sb", "7/16"))).x - start.x - 200)).toBeLessThan(4);
    expect(await heard()).toEqual([]);
  });
});
