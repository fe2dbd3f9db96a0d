import { spawnSync } from "node:child_process";
import { findOnPath } from "./find-on-path.js";
import { runStep } from "./run.js";
import { SetupError } from "./script.js";

/**
 * @typedef {object} Need
 * @property {() => boolean} isMet
 * @property {string[]} packages Debian's and Ubuntu's names for what meets it, newest first.
 */

export const isRoot = process.getuid?.() === 0;

export const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];

/**
 * @param {string[]} names
 * @param {...string} packages
 * @returns {Need}
 */
function program(names, ...packages) {
  return { isMet: () => findOnPath(...names) !== undefined, packages };
}

/**
 * @param {string} file
 * @param {...string} packages
 * @returns {Need}
 */
function library(file, ...packages) {
  const isMet = () => {
    const { stdout, status } = spawnSync(findOnPath("ldconfig") ?? "/sbin/ldconfig", ["-p"]);
    // Without a list of libraries, as on NixOS, Electron itself has to say what it lacks.
    return status !== 0 || stdout.includes(file);
  };
  return { isMet, packages };
}

export const needs = {
  electron: [
    library("libgtk-3.so.0", "libgtk-3-0t64", "libgtk-3-0"),
    library("libnss3.so", "libnss3"),
    library("libgbm.so.1", "libgbm1"),
    library("libasound.so.2", "libasound2t64", "libasound2"),
  ],
  unzip: [program(["unzip"], "unzip")],
  xvfb: [program(["xvfb-run"], "xvfb"), program(["xauth"], "xauth")],
  git: [program(["git"], "git")],
  chromium: [program(CHROMIUM_NAMES, "chromium")],
  java: [program(["javac"], "default-jdk-headless"), program(["mvn"], "maven")],
};

/**
 * @param {Need} need
 * @returns {string}
 */
function packageFor({ packages }) {
  const isKnown = (/** @type {string} */ name) =>
    spawnSync("apt-cache", ["show", name], { encoding: "utf8" }).stdout?.includes("Version:");
  return packages.reduceRight((older, name) => (isKnown(name) ? name : older));
}

/**
 * On Linux, installs what is missing as root, and otherwise gives the line that does.
 * @param {Need[]} wanted
 * @returns {Promise<void>}
 */
export async function ensurePackages(wanted) {
  const missing = process.platform === "linux" ? wanted.filter((need) => !need.isMet()) : [];
  if (missing.length === 0) return;
  if (!isRoot || !findOnPath("apt-get")) {
    throw new SetupError(
      "Some system packages are missing. On Debian or Ubuntu, this installs them:\n" +
        `  sudo apt-get update && sudo apt-get install ${missing.map(packageFor).join(" ")}`,
    );
  }
  await runStep("apt-get could not update its package lists.", ["apt-get", "update", "-qq"]);
  const names = missing.map(packageFor);
  console.error(`Installing ${names.join(", ")}…`);
  await runStep(
    `apt-get could not install ${names.join(", ")}.`,
    ["apt-get", "install", "-qq", "--yes", "--no-install-recommends", ...names],
    { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, stdio: ["ignore", "ignore", 2] },
  );
}
