import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/browsers.js";

export default defineConfig({
  testDir: "tests",
  projects: [
    { name: "explorer", testMatch: "{browser,released}/*.spec.js" },
    { name: "hosts", testMatch: "hosts/*.spec.js" },
    // These compile. The limit only ends a hang: speed is not tested.
    { name: "starting", testMatch: "starting/*.spec.js", timeout: 3_600_000 },
  ],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions: CHROMIUM,
    viewport: { width: 1366, height: 768 },
    reducedMotion: "reduce",
    actionTimeout: 30_000,
  },
});
