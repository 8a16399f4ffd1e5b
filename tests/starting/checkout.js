// What the tests of `make serve` and `make dev` share.
import { expect, test as base } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { box, expectSelected } from "../browser/fixtures.js";

export const test = base.extend({
  /** A new folder whose name has a space. `source` in it holds the project's files, with nothing built or installed. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const home = mkdtempSync(join(tmpdir(), "new user "));
    const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
      encoding: "utf8",
    });
    for (const file of files.split("\0").filter(existsSync)) {
      cpSync(file, join(home, "source", file), { preserveTimestamps: true });
    }
    await use(home);
    rmSync(home, { recursive: true, force: true });
  },
});

export async function expectToWork(page, url) {
  await page.goto(`${url}#lesson=loop`);
  await expect(page.locator("[data-lesson=loop]").getByRole("button", { name: "Next step" })).toBeVisible();
  await box(page).fill("328/853");
  await expectSelected(page, "328/853");
}
