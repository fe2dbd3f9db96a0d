import * as fs from "node:fs/promises";
import * as path from "node:path";
import { dist, root } from "../paths.js";

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Licence */

/**
 * The Java grammar is copied, not bundled, so the bundler does not report it.
 * @returns {Promise<Licence>}
 */
async function grammarLicence() {
  const folder = path.join(root, "node_modules", "tree-sitter-java");
  const manifest = JSON.parse(await fs.readFile(path.join(folder, "package.json"), "utf8"));
  const text = await fs.readFile(path.join(folder, "LICENSE"), "utf8");
  return { name: manifest.name, version: manifest.version, identifier: manifest.license, text };
}

/**
 * Lists each text once, under all the packages that share it.
 * @param {Licence[]} bundled
 * @returns {Promise<void>}
 */
export async function writeLicences(bundled) {
  /** @type {Map<string, Set<string>>} */
  const packagesByText = new Map();
  const all = [...bundled, await grammarLicence()].sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { name, version, identifier = "see the text", text } of all) {
    const key = text?.trim() ?? `Licensed under ${identifier}. The package holds no licence file.`;
    const packages = packagesByText.get(key) ?? new Set();
    packagesByText.set(key, packages.add(`${name} ${version} (${identifier})`));
  }
  const sections = [...packagesByText].map(([text, names]) => [...names, "", text].join("\n"));
  await fs.writeFile(
    path.join(dist, "THIRD-PARTY-LICENSES.txt"),
    ["Demo Browser includes these packages.", ...sections].join(`\n\n${"-".repeat(80)}\n\n`) + "\n",
  );
}
