// How the builds of the page and of the package run cargo and the other tools.
import { spawn } from "node:child_process";
import { constants, homedir, setPriority } from "node:os";
import { join } from "node:path";

/**
 * @typedef {object} Conditions
 * @property {Record<string, string>} [variables] added to the environment
 * @property {boolean} [inSpareTime] leaves the processor to whatever else needs it
 */

/** A tool's failure has already been explained by the tool, so the build ends without a stack trace. */
function giveUp(/** @type {string} */ reason) {
  console.error(reason);
  process.exit(1);
}

/**
 * Runs a tool, and resolves to its standard output.
 * @param {string} command
 * @param {string[]} given
 * @param {Conditions} [conditions]
 * @returns {Promise<string>}
 */
export function run(command, given, { variables, inSpareTime } = {}) {
  const child = spawn(command, given, { env: { ...process.env, ...variables }, stdio: ["ignore", "pipe", "inherit"] });
  if (inSpareTime && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const stop = () => child.kill();
  process.on("exit", stop);
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  return new Promise((resolve) => {
    child.on("error", (error) => giveUp(`${command} did not start: ${error.message}`));
    child.on("close", (status) => {
      process.off("exit", stop);
      if (status === 0) resolve(output);
      else giveUp(`${command} failed.`);
    });
  });
}

/**
 * Compiles one target, and resolves to its file, wherever cargo is set to put it.
 * @param {[command: string, ...options: string[]]} given
 * @param {Conditions} [conditions]
 * @returns {Promise<string>}
 */
export async function compile([command, ...options], conditions) {
  const output = await run(
    "cargo",
    [command, "--locked", "--message-format=json-render-diagnostics", ...options],
    conditions,
  );
  const messages = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { executable, filenames } = messages.findLast(({ reason }) => reason === "compiler-artifact");
  return executable ?? filenames[0];
}

/** Variables for compiling a release. Panic messages name source files, and must not name this machine's folders. */
export function releaseVariables() {
  const { CARGO_HOME = join(homedir(), ".cargo"), CARGO_ENCODED_RUSTFLAGS, RUSTFLAGS = "" } = process.env;
  const own = CARGO_ENCODED_RUSTFLAGS?.split("\x1f") ?? RUSTFLAGS.split(/\s+/);
  const remaps = [homedir(), CARGO_HOME].map((folder) => `--remap-path-prefix=${folder}=`);
  // Unlike RUSTFLAGS, this form can hold a folder with a space in its name.
  return { CARGO_ENCODED_RUSTFLAGS: [...remaps, ...own].filter(Boolean).join("\x1f") };
}

/**
 * Runs wasm-opt.
 * @param {string[]} passes
 * @param {string} from
 * @param {string} to
 */
export function optimize(passes, from, to) {
  const features = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
  return run("wasm-opt", [...passes, ...features, "--strip-producers", from, "-o", to]);
}
