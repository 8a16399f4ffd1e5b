// What a reader is told when the explorer, or its second half, cannot load.
import { box, expect, expectSelected, press, test } from "./fixtures.js";

const ELEMENT = '<script src="embed.js"></script><rational-trees></rational-trees>';

const everyForm = async (site) => [site.url, `${site.url}rational-trees.html`, (await site.host(ELEMENT)).served];

for (const [browser, disable, message] of [
  ["without wasm", () => delete globalThis.WebAssembly, /could not start. It needs WebAssembly/],
  ["like Safari 16.3", () => delete Document.prototype.adoptedStyleSheets, /too old: .* Safari 16.4/],
  ["like Chrome 116", () => (CSS.supports = () => false), /too old: .* Chrome or Edge 117/],
  [
    "like Firefox 52",
    () => {
      delete Document.prototype.adoptedStyleSheets;
      for (const kind of [Element, DocumentFragment]) delete kind.prototype.replaceChildren;
      for (const name of ["customElements", "AbortController", "BigInt", "ResizeObserver"]) delete window[name];
    },
    /too old: .* Firefox 115/,
  ],
]) {
  test(`a browser ${browser} is told why it does not start`, async ({ page, site }) => {
    await page.addInitScript(disable);
    for (const address of await everyForm(site)) {
      await page.goto(address);
      await expect(page.getByText(message)).toBeVisible();
    }
  });
}

test("it starts without what Safari 16.4 and Firefox 115 lack", async ({ page, site }) => {
  await page.addInitScript(() => {
    for (const name of ["parse", "canParse"]) delete URL[name];
    delete Promise.withResolvers;
    delete Uint8Array.fromBase64;
    delete Element.prototype.checkVisibility;
  });
  for (const address of await everyForm(site)) {
    await page.goto(address);
    await box(page).fill("3/8");
    await expectSelected(page, "3/8");
  }
});

test("a browser without scripts is told so", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  for (const file of ["index.html", "rational-trees.html"]) {
    await page.goto(site.url + file);
    expect(await page.locator("main").innerText()).toMatch(/turned off/);
  }
  await page.close();
});

test("a page whose script or wasm is missing says to reload", async ({ page, site }) => {
  for (const files of ["**/*.wasm", "**/*.js"]) {
    await page.route(files, (route) => route.fulfill({ status: 404 }));
    await page.goto(site.url);
    await expect(page.getByText(/reload/i)).toBeVisible();
  }
});

test("lessons load only when wanted, under any media type, and a failure can be retried", async ({ page, open }) => {
  let attempts = 0;
  await page.route("**/*.wasm", async (route) => {
    if (route.request().url().includes("extras") && ++attempts === 1) return route.abort();
    await route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" });
  });
  await open();
  await box(page).fill("2/3");
  expect(attempts).toBe(0);
  await press(page, "Lessons");
  await expect(page.locator(".notice")).toContainText("did not load");
  await press(page, "Lessons");
  await press(page, "3. Finding a fraction");
  await expect(page.locator("[data-lesson=locate]")).toContainText("Euclid");
});
