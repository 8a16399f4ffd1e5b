import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, expectTheme, test } from "../browser/fixtures.js";
import { EMBED, guide, shell, useAsReader, writeFiles } from "./hosts.js";

// The pages are light, so a dark system shows whether auto follows them.
test.use({ colorScheme: "dark" });

test("Sphinx", async ({ page, site }) => {
  const folder = writeFiles(`${site.folder}/sphinx`, {
    "conf.py": guide("conf.py"),
    "index.rst": `Notes\n=====\n\n${guide("page.rst")}`,
    "_static/embed.js": EMBED,
  });
  shell(folder, "sphinx-build --fail-on-warning . _build");
  await page.goto(`${site.url}sphinx/_build/`);
  await useAsReader(page);
  await expectTheme(page, "light");
  await page.keyboard.press("/");
  await expect(page.locator("input[name=q]")).toBeFocused();
});

test("MkDocs Material", async ({ page, site }) => {
  const palette = (scheme, name) => ({ scheme, toggle: { icon: "material/brightness-4", name } });
  const theme = {
    name: "material",
    font: false,
    palette: [palette("default", "Go dark"), palette("slate", "Go light")],
  };
  const folder = writeFiles(`${site.folder}/mkdocs`, {
    "mkdocs.yml": `site_name: Notes\ntheme: ${JSON.stringify(theme)}\n${guide("mkdocs.yml")}`,
    "docs/index.md": "# Notes",
    "docs/trees.md": `# Trees\n\n${guide("page.md")}`,
    "docs/embed.js": EMBED,
  });
  shell(folder, "mkdocs build --strict");
  await page.goto(`${site.url}mkdocs/site/trees/`);
  await useAsReader(page);
  await expect(page).toHaveURL(/trees\/$/);
  for (const theme of ["dark", "light"]) {
    await page.locator(`label[title="Go ${theme}"]`).click();
    await expectTheme(page, theme);
  }
});

test("pandoc, as one file that requests nothing", async ({ page }, info) => {
  const folder = writeFiles(info.outputPath(), { "notes.md": guide("notes.md"), "embed.js": EMBED });
  shell(folder, guide("pandoc.sh"));
  rmSync(`${folder}/embed.js`);
  await page.goto(pathToFileURL(`${folder}/notes.html`).href);
  await useAsReader(page);
  await expectTheme(page, "light");
});
