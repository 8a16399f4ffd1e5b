// The checks that keep the explorer running in older browsers.
import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

async function complaints(eslint, filePath, text) {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ message }) => message).join("\n");
}

test("the linter refuses what Safari 16.4 or Firefox 115 lacks", async () => {
  const eslint = new ESLint();
  for (const [file, text, feature] of [
    ["glue/new.js", 'URL.parse("embed.js");', "URL.parse"],
    ["glue/new.js", "Promise.withResolvers();", "withResolvers"],
    ["style/new.css", "a {\n  --ink: light-dark(#000, #fff);\n}", "light-dark"],
    ["style/new.css", "a:has(b) {\n  color: red;\n}", "has"],
    ["style/new.css", "a {\n  zoom: 2;\n}", "zoom"],
  ]) {
    assert.match(await complaints(eslint, file, text), new RegExp(`${feature}.*baseline`, "i"));
  }
});

test("wasm-bindgen's script passes it too", async () => {
  const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId.startsWith("baseline") });
  // The rule does not see that these lines test for what they use.
  const bindings = readFileSync("target/page/explorer.js", "utf8").replace(/^if \(Symbol.dispose\).*$/gm, "");
  assert.equal(await complaints(eslint, "glue/bindings.js", bindings), "");
});

test("the released scripts parse as ES2015, so that a browser too old for them can say so", async () => {
  const languageOptions = { ecmaVersion: 2015, sourceType: "script" };
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: { languageOptions } });
  const scripts = readdirSync("dist").filter((file) => file.endsWith(".js"));
  const translations = readdirSync("locales").filter((lang) => lang !== "en");
  assert.deepEqual(
    scripts.map((file) => file.replace(/(-[\da-f]{16})?\.js$/, "")),
    ["embed", "explorer", "later", ...translations.map((lang) => `start-${lang}`)],
  );
  for (const file of scripts) assert.equal(await complaints(eslint, file, readFileSync(`dist/${file}`, "utf8")), "");
});
