import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { CLI, listBaseline, runNode } from "./command-line.js";
import { oneFrame, settle, withWindow } from "./electron.js";
import { inTurns, median, ratio } from "./figures.js";
import { javaPath, numbered, viewClass, write, writeAddOn } from "./generate.js";

const ROUNDS = 5;

/**
 * A repository whose one commit holds a folder's files.
 * @param {string} folder
 * @param {string} copy
 * @returns {string}
 */
function committed(folder, copy) {
  const skipped = [".git", "node_modules", "target"];
  fs.cpSync(folder, copy, {
    recursive: true,
    filter: (file) => !skipped.includes(path.basename(file)),
  });
  git(copy, "init", "--initial-branch=main");
  commit(copy);
  // As in a clone, whose objects come in a pack.
  git(copy, "repack", "-ad");
  return copy;
}

/** @type {(folder: string, ...args: string[]) => string} */
const git = (folder, ...args) =>
  execFileSync(
    "git",
    ["-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", "-c", "gc.auto=0", ...args],
    {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Infinity,
    },
  );

/** @type {(folder: string) => void} */
function commit(folder) {
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--message=Change");
}

/** @type {(folder: string, count: number) => void} */
function editViews(folder, count) {
  for (const file of git(folder, "grep", "-lzE", "^@Route\\(", "--", "*.java")
    .split("\0", count)
    .filter(Boolean))
    fs.appendFileSync(path.join(folder, file), "\nclass Edited {}\n");
}

/**
 * Clicks, and gives the time to the end of the frame that paints what the selector finds.
 * @param {import("playwright").Locator} target
 * @param {string} selector
 * @returns {Promise<number>}
 */
function clickUntil(target, selector) {
  return target.evaluate(async (element, awaited) => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    /** @type {HTMLElement} */ (element).click();
    while (!document.querySelector(awaited)) {
      if (performance.now() > start + 30_000) throw new Error(`${awaited} did not appear.`);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  }, selector);
}

/** @type {(page: import("playwright").Page, base: string) => Promise<number>} */
async function compareWith(page, base) {
  await settle(page);
  await page.getByRole("button", { name: "Compare with…" }).click();
  await page.getByRole("combobox").fill(base);
  return clickUntil(page.getByRole("option").first(), ".change-counts");
}

/** @type {import("./run.js").Row} */
async function changeset({ scratch, addOn }) {
  const folder = committed(addOn, path.join(scratch, "add-on"));
  editViews(folder, 4);
  commit(folder);
  const taken = [];
  for (const round of numbered(ROUNDS, String)) {
    const home = path.join(scratch, `home-${round}`);
    taken.push(
      await withWindow([dist, folder, "--ref", "main"], home, (page) =>
        compareWith(page, "HEAD~1"),
      ),
    );
  }
  return [
    ratio("An add-on's changeset, to its paint", median(taken), listBaseline(scratch, folder), 2),
  ];
}

/** @type {import("./run.js").Row} */
async function largeDiff({ scratch, large }) {
  const folder = committed(large(), path.join(scratch, "large"));
  editViews(folder, 1);
  const [diff, list] = await inTurns(
    ROUNDS,
    () => runNode(scratch, CLI, "diff", folder, "--base", "HEAD").time,
    () => runNode(scratch, CLI, "list", folder).time,
  );
  return [ratio("`diff` on a large repository, one file changed", diff, ["`list`", list], 3)];
}

/** @type {import("./run.js").Row} */
async function longDiff({ scratch }) {
  const names = numbered(ROUNDS, (n) => `Long${n}`);
  const sources = names.map((name) => `@DemoSource("/${javaPath(name)}")`).join("\n");
  const first = writeAddOn(path.join(scratch, "first"), sources);
  for (const name of names) write(first, javaPath(name), viewClass(name, 1000));
  const folder = committed(first, path.join(scratch, "long"));
  editViews(folder, 1);
  for (const name of names)
    write(folder, javaPath(name), viewClass(name, 1000).replace(/Saved (\d*0)"/g, 'Stored $1"'));
  return withWindow([dist, folder], path.join(scratch, "home"), async (page) => {
    await compareWith(page, "HEAD");
    const opened = [];
    for (const name of names) {
      await settle(page);
      opened.push(
        await clickUntil(
          page.getByRole("tab", { name }),
          `.diff[aria-label*="${name}"] .diff-line`,
        ),
      );
    }
    return [
      ratio(
        "The diff of a 10,000-line file, to its first paint",
        median(opened),
        await oneFrame(page),
        12,
      ),
    ];
  });
}

/** @type {Record<string, import("./run.js").Row>} */
export const reviewRows = { changeset, diff: largeDiff, "long-diff": longDiff };
