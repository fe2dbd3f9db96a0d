import * as esbuild from "esbuild-wasm/esm/browser.js";
import { readFile } from "node:fs/promises";

let started: Promise<void> | undefined;

/** esbuild's build for browsers, which starts no process and has no file system. */
export async function startWasm(wasmFile: string): Promise<typeof esbuild.build> {
  await (started ??= start(wasmFile));
  return esbuild.build;
}

async function start(wasmFile: string): Promise<void> {
  // It looks for the global object under its browser name.
  Object.assign(globalThis, { self: globalThis });
  const wasmModule = await WebAssembly.compile(await readFile(wasmFile));
  await esbuild.initialize({ wasmModule, worker: false });
}
