import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { CLI, runNode } from "./command-line.js";
import { inTurns, ratio } from "./figures.js";
import { javaPath, writeTabs } from "./generate.js";

/**
 * Tabbed demos in git, of which one has changed since.
 * @param {string} root
 * @param {number} count
 * @returns {string}
 */
function writeChangedTabs(root, count) {
  writeTabs(root, count);
  const author = ["-c", "user.name=Bench", "-c", "user.email=bench@example.org"];
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Demos"]])
    execFileSync("git", [...author, ...args], { cwd: root, stdio: "ignore" });
  fs.appendFileSync(path.join(root, javaPath("Demo1")), "// Changed\n");
  return root;
}

/** @type {import("./run.js").Row} */
export async function checking({ scratch, addOn }) {
  /** @type {(...args: string[]) => () => number} */
  const timed =
    (...args) =>
    () =>
      runNode(scratch, CLI, ...args).time;
  const [check, list] = await inTurns(5, timed("check", addOn), timed("list", addOn, "--preview"));
  const results = [ratio("`check` on an add-on", check, ["`list --preview`", list], 3)];
  const [hundred = "", thousand = ""] = [100, 1000].map((count) =>
    writeChangedTabs(path.join(scratch, `changed-tabs-${count}`), count),
  );
  for (const [command = "", ...options] of [["check"], ["diff", "--base", "HEAD"]]) {
    const [slow, quick] = await inTurns(
      3,
      timed(command, thousand, ...options),
      timed(command, hundred, ...options),
    );
    results.push(ratio(`\`${command}\` on 1,000 demos`, slow, ["100 demos", quick], 12));
  }
  return results;
}
