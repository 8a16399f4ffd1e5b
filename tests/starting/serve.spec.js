import { cpSync, existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { freePort, whileServing } from "../servers.js";
import { expectToWork, test } from "./checkout.js";

const { CARGO_HOME = join(homedir(), ".cargo"), RUSTUP_HOME = join(homedir(), ".rustup") } = process.env;
/** Where this machine may name its registries or its proxy. */
const NETWORK_SETTINGS = { ".npmrc": join(homedir(), ".npmrc"), ".cargo/config.toml": join(CARGO_HOME, "config.toml") };
const LEADS_TO_A_CACHE = /^(TOOLS|XDG_CACHE_HOME|MAKEFLAGS|npm_config_cache|RUSTC_WRAPPER)$/i;

test("make serve, with nothing cached, a space in HOME and a target folder elsewhere", async ({ page, home }) => {
  for (const [to, from] of Object.entries(NETWORK_SETTINGS)) {
    if (existsSync(from)) cpSync(from, join(home, to));
  }
  const port = await freePort();
  const isOurs = (folder) => folder.startsWith(process.env.TOOLS) || folder.startsWith(process.cwd());
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEADS_TO_A_CACHE.test(name))),
    PATH: process.env.PATH.split(":")
      .filter((folder) => !isOurs(folder))
      .join(":"),
    HOME: home,
    CARGO_HOME: join(home, ".cargo"),
    CARGO_TARGET_DIR: join(home, "all builds"),
    RUSTUP_HOME,
    PORT: port,
  };
  const url = `http://127.0.0.1:${port}/`;
  await whileServing(["make", "serve"], { cwd: join(home, "source"), env }, url, () => expectToWork(page, url));
});
