import { expect, expectTheme, test } from "./fixtures.js";

const ELEMENT = '<script src="embed.js"></script><rational-trees></rational-trees>';
const FRAME = '<iframe src="rational-trees.html" width="900" height="500"></iframe>';

for (const system of ["light", "dark"]) {
  test.describe(`on a ${system} system`, () => {
    test.use({ colorScheme: system });

    test("auto follows the host page, however that sets its colours", async ({ page, site }) => {
      for (const [css, theme] of [
        ["", "light"],
        ["html { color-scheme: light dark }", system],
        ["html { color-scheme: dark }", "dark"],
        ["body { background: #111 }", "dark"],
        ["body { background: oklch(0.2 0.02 250) }", "dark"],
        ["body { background: #fff linear-gradient(#000, #013); color: #eee }", "dark"],
        ["body { background: #111; color: #eee } main { background: #fffdf5 }", "light"],
        ["body { background: #111; color: #eee } main { background: #fff1; color: #999 }", "dark"],
        ["main { color: #aaa }", "light"],
      ]) {
        await page.goto((await site.host(`<style>${css}</style><main>${ELEMENT}${FRAME}</main>`)).served);
        await expectTheme(page, theme, css);
        await expectTheme(page.frameLocator("iframe"), theme, css);
      }
    });
  });
}

test("auto follows a switch of theme, however that is made", async ({ page, site }) => {
  const css = `body { background: #fff; transition: background 0.2s }
    .night body, body:has(:checked) { background: #111 }
    @media (prefers-color-scheme: dark) { body { background: #111 } }`;
  await page.route("**/night.css", (route) =>
    route.fulfill({ contentType: "text/css", body: "html body { background: #111 }" }),
  );
  await page.goto((await site.host(`<style>${css}</style><input type="checkbox">${ELEMENT}${FRAME}`)).served);
  const toggleSheet = (isOn) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: "night.css", id: "night" });
    return isOn ? void document.head.append(link) : document.getElementById("night").remove();
  };
  for (const toggle of [
    (isOn) => page.evaluate((isOn) => document.documentElement.classList.toggle("night", isOn), isOn),
    (isOn) => page.evaluate(toggleSheet, isOn),
    (isOn) => page.getByRole("checkbox").setChecked(isOn),
    (isOn) => page.emulateMedia({ colorScheme: isOn ? "dark" : "light" }),
  ]) {
    for (const theme of ["dark", "light"]) {
      await toggle(theme === "dark");
      await expectTheme(page, theme, `${toggle}`);
      await expectTheme(page.frameLocator("iframe"), theme, `${toggle}`);
    }
  }
});

test("a moved element follows its new place, and a chosen theme holds anywhere", async ({ page, site }) => {
  await page.goto((await site.host(`${ELEMENT}<aside style="background: #111"></aside>`)).served);
  await expectTheme(page, "light");
  const element = page.locator("rational-trees");
  await element.evaluate((each) => document.querySelector("aside").append(each));
  await expectTheme(page, "dark");
  await element.evaluate((each) => each.setAttribute("theme", "light"));
  await expectTheme(page, "light");
  await expect(page.locator("[data-tree]")).toHaveCount(4);
});

test("the page on its own follows the system as that changes", async ({ page, open }) => {
  await open();
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expectTheme(page, colorScheme);
  }
});
