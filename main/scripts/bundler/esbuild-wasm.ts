import * as esbuild from "esbuild-wasm/esm/browser.js";
import { readFile } from "node:fs/promises";

/** 640 MB of address space. Pages that are never touched take no memory. */
const RESERVED_PAGES = 10_000;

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
  // Go grows its memory in small steps, and V8 collects garbage at each: half of a large bundle's time.
  const { instantiate } = WebAssembly;
  const withRoom = async (
    module: WebAssembly.Module,
    imports: WebAssembly.Imports,
  ): Promise<WebAssembly.Instance> => {
    const instance = await instantiate(module, imports);
    if (instance.exports.mem instanceof WebAssembly.Memory)
      instance.exports.mem.grow(RESERVED_PAGES);
    return instance;
  };
  Object.assign(WebAssembly, { instantiate: withRoom });
  try {
    await esbuild.initialize({ wasmModule, worker: false });
  } finally {
    Object.assign(WebAssembly, { instantiate });
  }
}
