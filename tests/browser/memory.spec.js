import { exposeWasmMemory, held, mountMany, selectMany } from "../../scripts/memory.js";
import { expect, expectSelected, test } from "./fixtures.js";

for (const [name, work, count] of [
  ["10,000 selections", selectMany, 10_000],
  ["200 elements", mountMany, 200],
]) {
  test(`memory and nodes are level after ${name}`, async ({ page, site }) => {
    test.slow();
    await page.addInitScript(exposeWasmMemory);
    await page.goto((await site.host('<script src="embed.js"></script><rational-trees></rational-trees>')).served);
    await expectSelected(page, "7/16");
    await page.evaluate(work, count / 10);
    const before = await held(page);
    await page.evaluate(work, count);
    const after = await held(page);
    expect([after.nodes, after.listeners]).toEqual([before.nodes, before.listeners]);
    expect(after.wasm - before.wasm).toBeLessThanOrEqual(2 * 65_536);
    expect(after.heap - before.heap).toBeLessThan(500_000);
  });
}
