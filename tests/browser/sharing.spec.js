// Share offers only what exists, and claims only what happened.
import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { singleFile } from "../../glue/documents.js";
import { readStartWords } from "../../scripts/start-words.js";
import { expect, expectSelected, press, test } from "./fixtures.js";

const snippet = (scope, name) => scope.getByRole("textbox", { name, exact: true });
const EMBED = readFileSync("dist/embed.js", "utf8");

test("an explorer inside a document gives snippets, and the files that they need", async ({ page, site }, info) => {
  const inline = `<script>${EMBED}</script><rational-trees q="3/8" ui="full"></rational-trees>`;
  await page.goto((await site.host(inline)).served);
  await press(page, "Share");
  const snippets = [await snippet(page, "Element").inputValue(), await snippet(page, "Iframe").inputValue()];
  await expect(snippet(page, "Link")).toHaveCount(0);
  for (const name of ["Download embed.js", "Download as one HTML file"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
    await download.saveAs(info.outputPath(download.suggestedFilename()));
  }

  await writeFile(info.outputPath("notes.html"), snippets.join(""));
  await page.goto(pathToFileURL(info.outputPath("notes.html")).href);
  await expectSelected(page, "3/8");
  await expectSelected(page.frameLocator("iframe"), "3/8");
});

test("an element names its own script, and no page", async ({ page, site }) => {
  await page.goto(
    (await site.host('<script src="embed.js"></script><rational-trees ui="full"></rational-trees>')).served,
  );
  await press(page, "Share");
  await expect(snippet(page, "Element")).toHaveValue(new RegExp(`src="${site.url}embed.js"`));
  await expect(snippet(page, "Iframe")).toHaveValue(/src="7-16-in-four-trees.html#/);
  await expect(snippet(page, "Link")).toHaveCount(0);
});

test("a saved file names no script beside it, and its link undoes its own settings", async ({ page, site }) => {
  await writeFile(`${site.folder}/saved.html`, singleFile(EMBED, "q=3/8&trees=sb,sc,s", readStartWords().en));
  await page.goto(`${site.url}saved.html`);
  await press(page, "Share");
  await expect(snippet(page, "Element")).toHaveValue(/src="embed.js"/);
  await press(page.getByRole("dialog"), "Calkin–Wilf tree");
  await expect(page.getByRole("dialog").locator("[data-tree]")).toHaveCount(4);
  const link = await snippet(page, "Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expectSelected(page, "3/8", ["cw"]);
});

test("a site that lacks embed.js offers neither the element nor the file", async ({ page, open }) => {
  await page.route("**/embed.js", (route) => route.fulfill({ status: 404 }));
  await open();
  await press(page, "Share");
  await expect(page.getByText("embed.js, which was not found")).toBeVisible();
  await expect(snippet(page, "Link")).toBeVisible();
  await expect(snippet(page, "Element")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /HTML file/ })).toHaveCount(0);
});

for (const [sandbox, arrives, message] of [
  ["allow-scripts", false, /^If no file arrives/],
  ["allow-scripts allow-downloads", true, /^If no file arrives/],
  ["allow-scripts allow-same-origin", false, /^The page around the explorer does not allow downloads/],
  ["allow-scripts allow-same-origin allow-downloads", true, /^Sent to your downloads/],
]) {
  test(`a download under sandbox="${sandbox}" is reported truly`, async ({ page, site }) => {
    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    const body = `<iframe src="rational-trees.html" sandbox="${sandbox}" width="1300" height="740"></iframe>`;
    await page.goto((await site.host(body)).served);
    const frame = page.frameLocator("iframe");
    await press(frame, "Share");
    await press(frame, "Download SVG");
    await expect(frame.getByRole("dialog").locator("> .toast")).toHaveText(message);
    await expect.poll(() => downloads.length).toBe(arrives ? 1 : 0);
  });
}
