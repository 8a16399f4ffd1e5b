import { createLinter } from "actionlint";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const PATH = ".github/workflows/release.yml";
const workflow = readFileSync(PATH, "utf8");
const complaints = async (text) => (await createLinter())(text, PATH).map(({ message }) => message);

test("the workflow passes actionlint, which does notice a fault", async () => {
  assert.deepEqual(await complaints(workflow), []);
  assert.match((await complaints(workflow.replace("needs: test", "needs: tests"))).join(), /does not exist/);
});
