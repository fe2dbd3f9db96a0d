import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import * as path from "node:path";
import { findOnPath } from "./find-on-path.js";
import { SetupError } from "./script.js";

/** @typedef {[program: string, ...args: string[]]} Command */
/** @typedef {import("node:child_process").SpawnOptions} Options */

/** The exit code that shells give a process that SIGTERM ended. */
const TERMINATED = 143;

/**
 * Runs a command, with no shell, on this process's terminal.
 * @param {Command} command
 * @param {Options} [options]
 * @returns {Promise<number>} Its exit code.
 */
export function run([program, ...args], options) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: "inherit", ...options });
    const stop = () => child.on("exit", () => process.exit(TERMINATED)).kill();
    process.on("SIGTERM", stop);
    child.on("error", (error) => reject(new SetupError(`Cannot run ${program}: ${error.message}`)));
    child.on("close", (code) => {
      process.off("SIGTERM", stop);
      resolve(code ?? 1);
    });
  });
}

/**
 * Runs a step that must succeed. What it prints is progress, so all of it goes to stderr.
 * @param {string} failure What to say if it fails.
 * @param {Command} command
 * @param {Options} [options]
 * @returns {Promise<void>}
 */
export async function runStep(failure, command, options) {
  const code = await run(command, { stdio: ["ignore", 2, 2], ...options });
  if (code !== 0) throw new SetupError(failure);
}

/**
 * On Windows `npm` is a batch file, which needs a shell, so Node runs the script behind it.
 * @param {...string} args
 * @returns {Command}
 */
export function npm(...args) {
  if (process.platform !== "win32") return ["npm", ...args];
  const folder = path.dirname(realpathSync(findOnPath("npm") ?? process.execPath));
  const script = path.join(folder, "node_modules", "npm", "bin", "npm-cli.js");
  if (!existsSync(script)) throw new SetupError("npm was not found. Install Node.js with npm.");
  return [process.execPath, script, ...args];
}
