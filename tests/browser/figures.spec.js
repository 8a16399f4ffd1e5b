import { readFile } from "node:fs/promises";
import { expect, panel, press, test } from "./fixtures.js";

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFile(await file.path());
}

test("SVG, PNG and LaTeX show what the screen shows", async ({ page, open }) => {
  await open({ q: "\\frac{328}{853}" });
  const onScreen = await panel(page, "s").locator(".vertex").allTextContents();
  await press(page, "Share");
  expect(`${await download(page, "Download SVG")}`.match(/class="name"/g)).toHaveLength(4);

  await page.getByLabel("Trees in the figure").selectOption("S-tree");
  const svg = await page.evaluate(
    (source) => {
      const file = new DOMParser().parseFromString(source, "image/svg+xml");
      const labels = [...file.querySelectorAll(".vertex")].map((each) => each.textContent);
      return {
        labels,
        errors: file.querySelectorAll("parsererror").length,
        width: +file.documentElement.getAttribute("width"),
      };
    },
    `${await download(page, "Download SVG")}`,
  );
  expect(svg).toMatchObject({ labels: onScreen, errors: 0 });

  const png = await download(page, "Download PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2 * svg.width]);

  const latex = `${await download(page, "Download LaTeX")}`;
  const inLatex = [...latex.matchAll(/\[\{\$\\frac\{(\d+)\}\{(\d+)\}/g)].map(([, p, q]) => p + q);
  expect(new Set(inLatex)).toEqual(new Set(onScreen));
  expect(latex).toContain("[{$\\frac{328}{853}$}, selected");
  expect(latex).toMatch(/^[\n -~]+$/);
});

test("printing drops the controls and the colours, even from the dark theme", async ({ page, open }) => {
  await open({ theme: "dark" });
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(panel(page, "s").locator("[aria-current] .label")).toHaveCSS("fill", "rgb(0, 0, 0)");
  await expect(panel(page, "s")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
