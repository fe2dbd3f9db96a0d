import { ensurePackages, needs } from "./packages.js";

export const SCREEN = "1920x1200x24";

/** @returns {boolean} */
export function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== "linux" || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/**
 * The same command, under Xvfb where there is no display.
 * @param {import("./run.js").Command} command
 * @returns {Promise<import("./run.js").Command>}
 */
export async function withDisplay(command) {
  if (hasDisplay()) return command;
  await ensurePackages(needs.xvfb);
  return ["xvfb-run", "--auto-servernum", `--server-args=-screen 0 ${SCREEN}`, ...command];
}
