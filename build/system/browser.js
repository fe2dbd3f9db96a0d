import { spawn } from "node:child_process";
import { hasDisplay } from "./display.js";
import { findOnPath } from "./find-on-path.js";
import { CHROMIUM_NAMES } from "./packages.js";

/** @returns {string | undefined} */
function opener() {
  if (process.platform === "darwin") return "open";
  if (process.platform === "win32") return "explorer.exe";
  // Remote editors set BROWSER to reach the user's own machine, with no display on this one.
  if (process.env.BROWSER) return process.env.BROWSER;
  return hasDisplay()
    ? findOnPath("xdg-open", "firefox", ...CHROMIUM_NAMES)
    : findOnPath("wslview");
}

/**
 * Opens a page in the user's browser, if there is one, and leaves it running.
 * @param {string} file
 * @returns {void}
 */
export function openInBrowser(file) {
  const program = opener();
  if (!program) return;
  spawn(program, [file], { stdio: "ignore", detached: true })
    .on("error", () => console.error(`${program} did not start. Open the file in any browser.`))
    .unref();
}
