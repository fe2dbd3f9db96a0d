import type { build } from "esbuild";

export type Build = typeof build;

export interface EsbuildFiles {
  /** For this system. A package that was built on another does not have it. */
  program: string;
  wasm: string;
}

/** The program is ten times as fast. WebAssembly takes over wherever that cannot start. */
export async function loadEsbuild({ program, wasm }: EsbuildFiles): Promise<Build> {
  const { startProgram } = await import("./esbuild-program");
  return (await startProgram(program)) ?? (await import("./esbuild-wasm")).startWasm(wasm);
}
