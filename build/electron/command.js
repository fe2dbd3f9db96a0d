import { parseArgs } from "node:util";
import { isRoot } from "../system/packages.js";

/** Chromium's sandbox refuses to start as root. Everyone else keeps it. */
export const sandboxFlags = isRoot ? ["--no-sandbox"] : [];

/**
 * Editors built on Electron leave ELECTRON_RUN_AS_NODE in their terminals, where it would start
 * Node in place of the app.
 * @param {Record<string, string>} [extra]
 * @returns {Record<string, string>}
 */
export function electronEnvironment(extra) {
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  return { .../** @type {Record<string, string>} */ (inherited), ...extra };
}

/**
 * On Windows, Electron exits if any argument follows a URL, unless `--` comes first.
 * @param {string[]} args The app's flags and operands, in any order.
 * @returns {string[]}
 */
export function flagsFirst(args) {
  const { values, positionals } = parseArgs({
    args,
    options: { ref: { type: "string" } },
    strict: false,
    allowPositionals: true,
  });
  const flags = Object.entries(values).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${String(value)}`,
  );
  return [...flags, "--", ...positionals];
}
