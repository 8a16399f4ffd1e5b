import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { expect, expectTheme, test } from "../browser/fixtures.js";
import { freePort, whileServing } from "../servers.js";
import { EMBED, guide, useAsReader, writeFiles } from "./hosts.js";

const NOTEBOOK = {
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { kernelspec: { name: "python3", display_name: "Python 3" } },
  cells: [{ cell_type: "code", source: guide("cell.py"), metadata: {}, outputs: [], execution_count: null }],
};

/** Left alone, JupyterLab asks other hosts for news, updates and extensions. */
const OFFLINE = [
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];

test("JupyterLab, whose saved output needs no file", async ({ browser }, info) => {
  const cwd = writeFiles(info.outputPath(), { "notes.ipynb": JSON.stringify(NOTEBOOK), "embed.js": EMBED });
  const [port, token] = [await freePort(), randomUUID()];
  const url = `http://127.0.0.1:${port}`;
  const server = [
    "jupyter-lab",
    "--no-browser",
    "--allow-root",
    "--expose-app-in-browser",
    "--ip=127.0.0.1",
    `--port=${port}`,
  ];
  const ownFolders = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"].map((name) => [name, `${cwd}/.${name}`]);
  const env = { ...process.env, ...Object.fromEntries(ownFolders), JUPYTER_TOKEN: token };

  await whileServing([...server, ...OFFLINE], { cwd, env }, `${url}/api`, async () => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 1000 }, reducedMotion: "reduce" });
    const command = (...given) => page.evaluate((given) => void window.jupyterapp.commands.execute(...given), given);
    const output = page.frameLocator(".jp-OutputArea iframe");
    await page.goto(`${url}/lab/tree/notes.ipynb?token=${token}`);
    await page.getByText("| Idle").waitFor();
    await page.locator(".jp-Cell .cm-content").click();
    await page.keyboard.press("Control+Enter");
    await useAsReader(page, output);
    await expect(page.locator(".jp-Cell")).toHaveCount(1);

    await expectTheme(output, "light");
    await command("apputils:change-theme", { theme: "JupyterLab Dark" });
    await expectTheme(output, "dark");

    const saved = page.waitForResponse(
      (response) => response.request().method() === "PUT" && response.url().includes("contents"),
    );
    await command("docmanager:save");
    await saved;
    rmSync(`${cwd}/embed.js`);
    await page.reload();
    await expectTheme(output, "dark");
    await page.close();
  });
});
