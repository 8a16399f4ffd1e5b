// For tests that start a server of their own.
import { expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs `use` while a server runs, from when it answers at `url`. Then ends it, with all that it started. */
export async function whileServing([command, ...given], options, url, use) {
  const server = spawn(command, given, { ...options, detached: true });
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  await once(server, "spawn");
  const isRunning = () => server.exitCode === null && server.signalCode === null;
  const answers = () =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    await expect.poll(async () => !isRunning() || (await answers()), { timeout: 0, intervals: [500] }).toBe(true);
    expect(isRunning(), log).toBe(true);
    await use();
  } finally {
    if (isRunning()) {
      // Being detached, the server leads a process group of its own.
      process.kill(-server.pid);
      await once(server, "exit");
    }
  }
}
