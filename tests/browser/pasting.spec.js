// Formulas are rendered in a host page, copied with the keyboard, and pasted into the explorer.
import katex from "katex";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { box, dragByMouse, expect, expectSelected, test } from "./fixtures.js";

const FORMULAS = [
  ["\\frac{355}{113}", "355/113"],
  ["2\\tfrac{1}{3}", "7/3"],
  ["x = \\dfrac{2^{10}}{3^5}", "1024/243"],
  ["1+\\cfrac{1}{2+\\cfrac{1}{2}}", "7/5"],
  ["\\left(\\frac{2}{3}\\right)^2", "4/9"],
  ["\\frac{\\sqrt{49}}{16}", "7/16"],
  ["\\frac{\\sqrt[3]{8}}{\\log_2 32}", "2/5"],
  ["1.5 \\times 10^{-3}", "3/2000"],
  ["0.1\\overline{6}", "1/6"],
  ["\\sin 30^\\circ", "1/2"],
];

async function copyAndPaste(page, source) {
  await box(page).fill("9");
  await source.evaluate((element) => {
    document.activeElement.blur();
    getSelection().selectAllChildren(element);
  });
  await paste(page);
}

/** Copies the selection, and pastes it over the text in the box. */
async function paste(page) {
  await page.keyboard.press("ControlOrMeta+c");
  await box(page).selectText();
  await box(page).press("ControlOrMeta+v");
}

const hostOf = async (site, sources) => {
  await cp("node_modules/katex/dist", join(site.folder, "katex"), { recursive: true });
  const head = '<link rel="stylesheet" href="katex/katex.min.css"><script src="embed.js"></script>';
  const body = sources
    .map((source) => `<div class="source" style="margin: 20px; font-size: 30px">${source}</div>`)
    .join("");
  return (await site.host(`${head}${body}<rational-trees></rational-trees>`)).served;
};

for (const output of ["mathml", "htmlAndMathml", "html"]) {
  test(`a formula that KaTeX wrote as ${output} is pasted as what it shows`, async ({ page, site }) => {
    await page.goto(
      await hostOf(
        site,
        FORMULAS.map(([latex]) => katex.renderToString(latex, { output })),
      ),
    );
    for (const [index, [latex, fraction]] of FORMULAS.entries()) {
      await test.step(latex, async () => {
        await copyAndPaste(page, page.locator(".source").nth(index));
        await expectSelected(page, fraction);
      });
    }
  });
}

test("a fraction that is selected by dragging over it is pasted as that fraction", async ({ page, site }) => {
  const inline = (output) => `is <span>${katex.renderToString("\\frac{355}{113}", { output })}</span> and`;
  await page.goto(await hostOf(site, ["mathml", "htmlAndMathml", "html"].map(inline)));
  for (const source of await page.locator(".source > span").all()) {
    await box(page).fill("9");
    await page.evaluate(() => document.fonts.ready);
    const { x, y, width, height } = await source.boundingBox();
    await dragByMouse(page, { x: x - 6, y: y + height / 2 }, width + 12, 0);
    await paste(page);
    await expect(box(page)).toHaveValue("355/113");
  }
});

test("two lines are a fraction, other text is pasted as it is, and a paste can be undone", async ({ page, site }) => {
  const indented = "<math>\n <mfrac>\n  <mn> 22 </mn>\n  <mn> 7 </mn>\n </mfrac>\n</math>";
  await page.goto(await hostOf(site, ["355<br>113", indented, "<b>1 000</b>"]));
  for (const [index, text] of ["355/113", "22/7", "1 000"].entries()) {
    await copyAndPaste(page, page.locator(".source").nth(index));
    await expect(box(page)).toHaveValue(text);
    await box(page).press("ControlOrMeta+z");
    await expectSelected(page, "9/1");
  }
});
