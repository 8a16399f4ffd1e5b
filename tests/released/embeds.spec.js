import { readFileSync } from "node:fs";
import { box, expect, expectSelected, panel, test, vertex } from "../browser/fixtures.js";

const SCRIPT = '<script src="embed.js"></script>';

test("the snippets of format 1 open on their settings", async ({ page, site }) => {
  const frame = (file) =>
    `<iframe src="${file}#q=1/4+%2B+1/8&amp;trees=sc,s&amp;notation=LR&amp;ui=compact" title="Rational Trees: 3/8" width="100%" height="500" style="border:0"></iframe>`;
  for (const [snippet, scope] of [
    [`${SCRIPT}\n<rational-trees q="1/4 + 1/8" trees="sc,s" notation="LR"></rational-trees>`, page],
    [frame(site.url), page.frameLocator("iframe")],
    [frame("rational-trees.html"), page.frameLocator("iframe")],
  ]) {
    await page.goto((await site.host(snippet)).served);
    await expectSelected(scope, "3/8", ["sc", "s"]);
    await expect(scope.locator("[data-tree]")).toHaveCount(2);
    await expect(panel(scope, "sc")).toContainText("sc:RLRR");
    await expect(box(scope)).toHaveValue("1/4 + 1/8");
  }
});

test("a saved file of format 1 opens with today's script in it, and its address wins", async ({ page, site }) => {
  const saved = `<main data-settings="q=3/8&#38;trees=cw&#38;lesson=locate"><p class="loading" role="status">Loading</p></main>
    <script data-page>${readFileSync("dist/embed.js", "utf8")}</script>`;
  const { onDisk } = await site.host(saved);
  for (const [fragment, fraction] of [
    ["", "3/8"],
    ["#q=5/9", "5/9"],
  ]) {
    await page.goto(onDisk + fragment);
    await expectSelected(page, fraction, ["cw"]);
    await expect(page.locator("[data-tree]")).toHaveCount(1);
    await expect(page.locator("[data-lesson=locate]")).toBeVisible();
  }
});

test("the element follows each attribute, and has an open shadow root", async ({ page, site }) => {
  await page.goto((await site.host(`${SCRIPT}<rational-trees></rational-trees>`)).served);
  const element = page.locator("rational-trees");
  const set = (name, value) => element.evaluate((each, given) => each.setAttribute(...given), [name, value]);
  const share = page.getByRole("button", { name: "Share", exact: true });
  await expectSelected(page, "7/16");
  await expect(share).toHaveCount(0);
  expect(await element.evaluate((each) => [each.q, each.shadowRoot.mode])).toEqual(["7/16", "open"]);

  await set("q", "pi");
  await expectSelected(page, "355/113");
  await set("convergent", "1");
  await expectSelected(page, "22/7");
  await set("trees", "sb");
  await expect(page.locator("[data-tree]")).toHaveCount(1);
  await expect(vertex(page, "sb", "1/3")).toBeVisible();
  await set("depth", "1");
  await expect(vertex(page, "sb", "1/3")).toHaveCount(0);
  await set("notation", "LR");
  await expect(panel(page, "sb")).toContainText("RRRLLLLLL");
  const ink = () => box(page).evaluate((each) => getComputedStyle(each).color);
  const inLight = await ink();
  await set("theme", "dark");
  await expect.poll(ink).not.toBe(inLight);
  await set("ui", "full");
  await expect(share).toBeVisible();
  await set("lesson", "loop");
  await expect(page.locator("[data-lesson=loop]")).toBeVisible();
  await element.evaluate((each) => each.removeAttribute("lesson"));
  await expect(page.locator("[data-lesson]")).toHaveCount(0);
});

test("the property q and the event fraction-select", async ({ page, site }) => {
  const listen = `<script>
    document.querySelector("rational-trees").q = "2/3";
    heard = [];
    addEventListener("fraction-select", ({ detail, composed, target }) => heard.push({ detail, composed, q: target.q }));
  </script>`;
  await page.goto((await site.host(`<rational-trees></rational-trees>${listen}${SCRIPT}`)).served);
  await expectSelected(page, "2/3");
  await page.locator("rational-trees").evaluate((element) => (element.q = "5/8"));
  await expectSelected(page, "5/8");
  await vertex(page, "cw", "2/1").click();
  await box(page).fill("4/2");
  await box(page).fill("0.5");
  await expectSelected(page, "1/2");
  expect(await page.evaluate(() => window.heard)).toMatchObject([
    {
      composed: true,
      q: "2/1",
      detail: {
        fraction: "2/1",
        continuedFraction: ["2"],
        depth: "1",
        sb: { level: "2", position: "2", rank: "3", path: [[1, "1"]] },
        sc: { level: "2", position: "1", rank: "2", path: [[0, "1"]] },
        s: null,
        cw: { level: "1", position: "2", rank: "3", path: [[1, "1"]] },
      },
    },
    { q: "0.5", detail: { fraction: "1/2", s: { level: "1", position: "1", rank: "2", path: [] } } },
  ]);
});

test("the documented content security policies are still enough", async ({ page, site }) => {
  const policy = (scripts, more) =>
    `default-src 'none'; script-src 'self' 'wasm-unsafe-eval' ${scripts}; img-src blob: data:; ${more}`;
  const element = (await site.host(`${SCRIPT}<rational-trees lesson="loop"></rational-trees>`)).served;
  for (const [address, header] of [
    [element, policy("", "")],
    [`${site.url}index.html`, policy("", "connect-src 'self'; style-src 'unsafe-inline'")],
    [`${site.url}rational-trees.html`, policy("'unsafe-inline'", "")],
  ]) {
    await page.route(address, async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { "content-type": "text/html", "content-security-policy": header },
      }),
    );
    await page.goto(`${address}#lesson=loop`);
    await expectSelected(page, "7/16");
    await expect(page.locator("[data-lesson=loop]")).toBeVisible();
  }
});
