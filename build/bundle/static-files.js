import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { esbuildProgram } from "../../main/scripts/bundler/esbuild-path.js";
import { dist, root } from "../paths.js";

const COPIES = {
  "main/web-tree-sitter.wasm": "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "main/tree-sitter-java.wasm": "node_modules/tree-sitter-java/tree-sitter-java.wasm",
  "main/esbuild.wasm": "node_modules/esbuild-wasm/esbuild.wasm",
  "renderer/start-player.js": "renderer/preview-worker/start-player.js",
  "icon.png": "build/icons/window.png",
  LICENSE: "LICENSE",
  examples: "examples",
};

/** What Maven and Vaadin leave in an example that has been run, and the file that lists it. */
const BUILD_OUTPUT = new Set(["target", "node_modules", "generated", "bundles", ".gitignore"]);

/** @returns {Promise<void>} */
async function writeManifest() {
  const project = JSON.parse(await fs.readFile(path.join(root, "package.json"), "utf8"));
  const { name, productName, version, description, license } = project;
  const manifest = { name, productName, version, description, license };
  await fs.writeFile(
    path.join(dist, "package.json"),
    JSON.stringify({ ...manifest, type: "module", main: "main/shell.cjs" }, null, 2) + "\n",
  );
}

/**
 * Writes all of the built app that needs no bundler.
 * @returns {Promise<void>}
 */
export async function writeStaticFiles() {
  for (const [target, source] of Object.entries(COPIES)) {
    await fs.cp(path.join(root, source), path.join(dist, target), {
      recursive: true,
      filter: (file) => !BUILD_OUTPUT.has(path.basename(file)),
    });
  }
  const program = path.join(root, esbuildProgram.source);
  if (existsSync(program)) await fs.cp(program, path.join(dist, esbuildProgram.target));
  await writeManifest();
}
