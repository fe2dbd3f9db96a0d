import * as fs from "node:fs/promises";
import * as path from "node:path";
import { build, mergeConfig } from "vite";
import { dist, root } from "../paths.js";

const LICENCES = "licences.json";

/** @type {import("vite").InlineConfig} */
const common = {
  root,
  configFile: false,
  envDir: false,
  publicDir: false,
  logLevel: "warn",
  build: {
    write: false,
    license: { fileName: LICENCES },
    reportCompressedSize: false,
    // Nothing is loaded over a network, so the advice on large chunks does not apply.
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
};

/**
 * Writes one part into the built app, and returns the licences of the packages it took in.
 * @param {import("./parts.js").Part} part
 * @returns {Promise<import("./licences.js").Licence[]>}
 */
export async function bundlePart({ folder, config }) {
  const results = [await build(mergeConfig(common, config))].flat();
  const licences = [];
  for (const file of results.flatMap((result) => ("output" in result ? result.output : []))) {
    const content = file.type === "chunk" ? file.code : file.source;
    if (file.fileName === LICENCES) {
      licences.push(...JSON.parse(content.toString()));
      continue;
    }
    const target = path.join(dist, folder, file.fileName);
    await fs.mkdir(path.dirname(target), { recursive: true });
    const isProgram = typeof content === "string" && content.startsWith("#!");
    await fs.writeFile(target, content, { mode: isProgram ? 0o755 : 0o644 });
  }
  return licences;
}
