import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { recipe } from "../recipes.js";
import { box, expect, expectSelected, panel, press, test, vertex } from "./fixtures.js";

const guide = (title) => recipe("docs/embedding.md", title);
const [ELEMENT, IFRAME, SCRIPTED] = ["element.html", "iframe.html", "scripted.html"].map(guide);
const SCRIPT = '<script src="embed.js"></script>';
const HOSTILE = `"'><img src=x onerror="window.hacked=1"></script>\\`;
const escaped = (text) => text.replace(/[&"]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);

async function typeAndClick(scope) {
  await box(scope).fill("3/8");
  await expectSelected(scope, "3/8", ["s", "sc"]);
  await vertex(scope, "sc", "1/2").click();
  await expect(box(scope)).toHaveValue("1/2");
}

test("the guide's element and iframe work from a server and from a disk", async ({ page, site }) => {
  for (const [snippet, scope] of [
    [ELEMENT, page],
    [IFRAME, page.frameLocator("iframe")],
  ]) {
    for (const address of Object.values(await site.host(snippet))) {
      await page.goto(address);
      await expectSelected(scope, "7/16", ["s", "sc"]);
      await expect(scope.locator("[data-tree]")).toHaveCount(2);
      await typeAndClick(scope);
      expect(page.url()).toBe(address);
    }
  }
});

test("the guide's script hears the reader, and not itself", async ({ page, site }) => {
  await page.goto((await site.host(SCRIPTED)).served);
  await expectSelected(page, "355/113");
  await expect(page.locator("output")).toBeEmpty();
  await vertex(page, "cw", "2/1").click();
  await expect(page.locator("output")).toHaveText("2/1 is in level 2 of the SC-tree");
});

test("the guide's content security policy is enough", async ({ page, site }) => {
  const policy = guide("policy.txt").match(/^Content-Security-Policy: (.*)$/m)[1];
  await page.goto(
    (await site.host(`<meta http-equiv="Content-Security-Policy" content="${policy}">${ELEMENT}`)).served,
  );
  await typeAndClick(page);
  await expect(panel(page, "s")).toHaveCSS("display", "grid");
});

test("elements are independent, share one module, and follow their attributes", async ({ page, site }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.compiled = 0;
    // The later pieces of the module use the first one's memory.
    WebAssembly.instantiate = (...given) => ((window.compiled += given[1].__wasm_split ? 0 : 1), instantiate(...given));
  });
  await page.goto(
    (
      await site.host(
        `${SCRIPT}<rational-trees id=a q=2/3></rational-trees>${SCRIPT}<rational-trees id=b></rational-trees>`,
      )
    ).served,
  );
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await typeAndClick(a);
  await expectSelected(b, "7/16");
  expect(await page.evaluate(() => window.compiled)).toBe(1);

  await a.evaluate((element) => element.setAttribute("trees", "cw"));
  await expect(a.locator("[data-tree]")).toHaveCount(1);
  expect(await a.evaluate((element) => element.q)).toBe("1/2");
  await a.evaluate((element) => element.setAttribute("q", "2/3"));
  await expectSelected(a, "2/3", ["cw"]);
  await a.evaluate(async (element) => {
    element.remove();
    await new Promise((done) => setTimeout(done));
    document.body.append(element);
  });
  await expectSelected(a, "2/3", ["cw"]);
  await b.evaluate((element) => element.addEventListener("fraction-select", () => element.remove()));
  await vertex(b, "sb", "1/2").click();
  await expect(b).toHaveCount(0);
});

test("an element fills its container, and keeps styles, focus and scrolling apart from the host's", async ({
  page,
  site,
}) => {
  const style = "<style>* { color: red; font: 40px serif; letter-spacing: 9px } svg, button { display: none }</style>";
  const body = `<h2>Notes</h2><div style="width:700px;height:420px"><rational-trees></rational-trees></div><p style="height:3000px">`;
  await page.goto((await site.host(style + SCRIPT + body)).served);
  await expectSelected(page, "7/16");
  expect(await page.locator(".explorer").boundingBox()).toMatchObject({ width: 700, height: 420 });
  await expect(page.locator(".fraction")).toHaveCSS("letter-spacing", "normal");
  await expect(page.locator(".fraction")).toHaveCSS("color", "rgb(28, 35, 51)");
  await expect(page.getByText("Notes")).toHaveCSS("font-size", "40px");
  expect(await page.evaluate(() => [document.activeElement.tagName, scrollY, document.title, location.hash])).toEqual([
    "BODY",
    0,
    "Notes",
    "",
  ]);

  await press(page, "Enlarge the SC-tree");
  await panel(page, "sc").locator("svg.tree").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test("the single file requests nothing, and works in a sandbox and in srcdoc", async ({ page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const file = pathToFileURL(`${site.folder}/rational-trees.html`).href;
  await page.goto(file);
  await typeAndClick(page);
  expect(requests).toEqual([file]);

  const source = escaped(readFileSync("dist/rational-trees.html", "utf8"));
  for (const content of ['src="rational-trees.html"', `srcdoc="${source}"`]) {
    await page.goto(
      (await site.host(`<iframe sandbox="allow-scripts" width=1200 height=700 ${content}></iframe>`)).served,
    );
    const frame = page.frameLocator("iframe");
    await typeAndClick(frame);
    await press(frame, "Copy the path in the SC-tree");
    await expect(frame.locator(".toast")).toHaveText(/^Cop(ied|ying is not allowed)/);
  }
});

test("Share gives a link, an iframe, an element and a file that all open on its options", async ({
  page,
  site,
  open,
}, info) => {
  await open({ q: "1/4 + 1/8" });
  await press(page, "Share");
  const dialog = page.getByRole("dialog");
  await press(dialog, "Calkin–Wilf tree");
  await dialog.getByLabel("Controls").selectOption("Text box and trees");
  await expect(dialog.locator("[data-tree]")).toHaveCount(3);
  await expect(dialog.getByLabel("Element", { exact: true })).toBeVisible();
  const [link, iframe, element] = await dialog
    .locator("textarea")
    .evaluateAll((areas) => areas.map((area) => area.value));
  expect(iframe).toContain('title="Rational Trees: 3/8"');
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download as one HTML file")]);
    await download.saveAs(info.outputPath(name));
    return pathToFileURL(info.outputPath(name)).href;
  };
  const hosts = [
    [link, page],
    [(await site.host(iframe)).served, page.frameLocator("iframe")],
    [(await site.host(element)).served, page],
    [await save("first.html"), page],
  ];
  for (const [address, scope] of hosts) {
    await page.goto("about:blank");
    await page.goto(address);
    await expectSelected(scope, "3/8", ["sb", "sc", "s"]);
    await expect(scope.locator("[data-tree]")).toHaveCount(3);
  }

  // A downloaded file can hand itself on.
  await page.goto(`${page.url()}#q=5/9&ui=full`);
  await press(page, "Share");
  await page.goto(await save("second.html"));
  await expectSelected(page, "5/9", ["s"]);
});

test("hostile text in an address or an attribute stays text", async ({ page, site, open }) => {
  const names = ["q", "trees", "depth", "notation", "theme", "ui", "lesson", "mark", "blank", "hide", "enlarged"];
  const attributes = names.map((name) => `${name}="${escaped(HOSTILE)}"`).join(" ");
  const { served } = await site.host(`${SCRIPT}<rational-trees ${attributes}></rational-trees>`);
  for (const visit of [() => page.goto(served), () => open(Object.fromEntries(names.map((name) => [name, HOSTILE])))]) {
    await visit();
    await expect(page.locator(".notice")).toHaveCount(names.length);
    await expect(box(page)).toHaveValue(HOSTILE);
    await expect(page.locator("img")).toHaveCount(0);
  }
  await open({ lesson: "addable" });
  await page.getByLabel("The second fraction, for 7/16").fill(HOSTILE);
  await expect(page.locator("[data-lesson]")).toContainText("found “>”");

  // The only text that gets as far as a snippet is text that reads as a number.
  const latex = "\\frac{1'000}{3}";
  await open({ q: latex });
  await press(page, "Share");
  await page.goto((await site.host(await page.getByLabel("Element", { exact: true }).inputValue())).served);
  await expect(box(page)).toHaveValue(latex);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});

test("a script may change or remove an element at any moment of an update", async ({ page, site }) => {
  await page.goto((await site.host(`${SCRIPT}<rational-trees lesson="loop" q="pi"></rational-trees>`)).served);
  await expectSelected(page, "355/113");
  await page.locator("rational-trees").evaluate(async (element) => {
    const values = {
      q: ["3/8", "29/11", "pi", "1", "1/0", "1,000"],
      trees: ["sb", "s,cw", ""],
      ui: ["full", "figure", "compact"],
      lesson: ["", "loop", "calculator", "families"],
      enlarged: ["", "sb", "cw"],
      hide: ["", "answers", "selection,caption"],
    };
    let seed = 1;
    const pick = (list) => list[(seed = (seed * 48_271) % 2_147_483_647) % list.length];
    for (let change = 0; change < 600; change++) {
      const name = pick([...Object.keys(values), "q", "q", "gone"]);
      if (name === "gone") element.remove();
      else element.setAttribute(name, pick(values[name]));
      // An update takes several microtasks, and the next change lands between any two of them.
      for (let turns = pick([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]); turns > 0; turns--) await null;
      if (!element.isConnected) document.body.append(element);
      if (pick([false, false, true])) await new Promise((done) => setTimeout(done));
    }
    for (const name of Object.keys(values)) element.removeAttribute(name);
  });
  await expectSelected(page, "7/16");
});
