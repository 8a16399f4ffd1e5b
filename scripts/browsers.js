// How the tests and the benchmark find and start the installed browsers.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} command */
export function onPath(command) {
  const places = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
  return places.find((place) => existsSync(place)) ?? command;
}

export const CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
