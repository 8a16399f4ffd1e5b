import { expect } from "@playwright/test";
import { appendFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { freePort, whileServing } from "../servers.js";
import { expectToWork, test } from "./checkout.js";

test("make dev serves Trunk's build, and reloads it after an edit", async ({ page, home }) => {
  const [cwd, port] = [join(home, "source"), await freePort()];
  const env = { CARGO_TARGET_DIR: resolve("target"), ...process.env, TRUNK_SERVE_PORT: port };
  const url = `http://127.0.0.1:${port}/`;
  await whileServing(["make", "dev"], { cwd, env }, url, async () => {
    await expectToWork(page, url);
    appendFileSync(join(cwd, "style/page.css"), "body { tab-size: 3 }");
    await expect(page.locator("body")).toHaveCSS("tab-size", "3", { timeout: 600_000 });
  });
});
