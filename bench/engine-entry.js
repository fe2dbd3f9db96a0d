import * as path from "node:path";
import { build } from "vite";
import { root } from "../build/paths.js";

/**
 * Bundles a script that looks inside the engine, which the built app does not export.
 * @param {string} entry A TypeScript file, from the project's root.
 * @param {string} outDir
 * @returns {Promise<string>} The file that Node can run or import.
 */
export async function bundleEntry(entry, outDir) {
  await build({
    configFile: false,
    root,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      outDir,
      rolldownOptions: { output: { entryFileNames: "[name].mjs", chunkFileNames: "[hash].mjs" } },
    },
  });
  return path.join(outDir, `${path.basename(entry, ".ts")}.mjs`);
}
