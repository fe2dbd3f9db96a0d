import * as fs from "node:fs";
import * as path from "node:path";
import { dist, root } from "../../build/paths.js";
import { withWindow } from "../electron.js";
import { differences } from "./sight.js";
import { sideBySide, visitPreviews, visitServer } from "./visits.js";

/** @typedef {import("./visits.js").Visit} Visit */

const ALIKE = 0.8;
const OUTPUT = path.join(root, "fidelity");

/**
 * A build takes minutes, so what the server showed is kept until its file is deleted.
 * @param {string} addOn
 * @param {string} folder
 * @param {string} home
 * @returns {Promise<Visit[]>}
 */
async function onServer(addOn, folder, home) {
  const file = path.join(folder, "server.json");
  if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, "utf8"));
  const visits = await withWindow([dist, addOn], home, visitServer);
  if (visits.length > 0) fs.writeFileSync(file, JSON.stringify(visits));
  return visits;
}

/**
 * @param {string} addOn
 * @param {string} home
 * @returns {Promise<boolean[]>} For each demo, whether it is alike. Empty if the add-on does not run.
 */
async function compare(addOn, home) {
  const name = path.basename(addOn);
  const folder = path.join(OUTPUT, name);
  fs.mkdirSync(folder, { recursive: true });
  const real = await onServer(addOn, folder, `${home}-server`);
  if (real.length === 0) return [];
  return withWindow([dist, "--scripts", addOn], home, async (page) => {
    const alike = [];
    for (const [index, preview] of (await visitPreviews(page)).entries()) {
      const served = real[index];
      if (served?.demo !== preview.demo)
        throw new Error(`${name} has other demos now. Delete ${folder}, and measure again.`);
      const found = differences(preview.sight, served.sight, preview.isRandom);
      if (found.length > 0) console.error(`${name}, ${preview.demo}: ${found.join("; ")}`);
      const file = `${index + 1}-${preview.demo.replaceAll(/[^\p{L}\p{N}]+/gu, "-")}.png`;
      const picture = await sideBySide(page, [preview.picture, served.picture]);
      fs.writeFileSync(path.join(folder, file), picture);
      alike.push(found.length === 0);
    }
    return alike;
  });
}

/**
 * Runs each given add-on's scripts and its build, so it is measured only when it is named.
 * @type {import("../run.js").Row}
 */
export async function fidelity({ scratch, addOns }) {
  const [all, parts] = /** @type {[boolean[], string[]]} */ ([[], []]);
  for (const [index, addOn] of addOns.entries()) {
    const alike = await compare(addOn, path.join(scratch, String(index)));
    const count = `${alike.filter(Boolean).length} of ${alike.length}`;
    parts.push(`${path.basename(addOn)}: ${alike.length > 0 ? count : "does not run"}`);
    all.push(...alike);
  }
  const count = all.filter(Boolean).length;
  return [
    {
      work: "Demos that are alike in Preview and on the server",
      measured: `${count} of ${all.length}`,
      baseline: parts.join(", "),
      must: "Four in five",
      holds: count / all.length >= ALIKE,
    },
  ];
}
