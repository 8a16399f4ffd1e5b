import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/browsers.js";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.js",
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
