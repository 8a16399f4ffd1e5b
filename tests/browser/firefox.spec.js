import puppeteer from "puppeteer-core";
import { onPath } from "../../scripts/browsers.js";
import { expect, test } from "./fixtures.js";

// Playwright drives only its own build of Firefox, so Puppeteer drives Debian's.
const OFFLINE = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.prefetch-next": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "app.normandy.enabled": false,
  "toolkit.telemetry.enabled": false,
};

test("typing and clicking work in Firefox", async ({ site }) => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr");
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: OFFLINE,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await firefox.newPage();
    for (const file of ["index.html", "rational-trees.html"]) {
      await page.goto(site.url + file);
      await page.locator("input").fill("328/853");
      await page.waitForSelector(
        '[data-tree=s][data-level="70"][data-position="63"] [aria-current][data-fraction="328/853"]',
      );
      await page.locator('[data-tree=cw] [data-fraction="3/2"]').click();
      await page.waitForSelector('[data-tree=sb] [aria-current][data-fraction="3/2"]');
      expect(await page.evaluate(() => [document.querySelector("input").value, location.hash])).toEqual([
        "3/2",
        "#q=3/2",
      ]);
    }
  } finally {
    await firefox.close();
  }
});
