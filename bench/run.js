// `make bench`. The method and the current figures are in docs/benchmark.md.
import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { CHROMIUM } from "../scripts/browsers.js";
import { serve } from "../scripts/serve.js";
import { expansion, refusals } from "./expansion.js";
import { memory, response, weight } from "./page.js";
import { profile } from "./profile.js";

expansion();
refusals();

const [site, browser] = await Promise.all([serve("dist"), chromium.launch(CHROMIUM)]);
for (const measure of [weight, response, memory]) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });
  await measure(page, site.url);
  await page.close();
}
profile();
console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${browser.version()}`);
await browser.close();
site.close();
