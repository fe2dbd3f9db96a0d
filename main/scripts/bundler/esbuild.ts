import { startProgram, type Build } from "./esbuild-program";

export interface EsbuildFiles {
  /** For this system. A package that was built on another does not have it. */
  program: string;
  wasm: string;
}

/** The program is ten times as fast. WebAssembly takes over wherever that cannot start. */
export async function loadEsbuild({ program, wasm }: EsbuildFiles): Promise<Build> {
  return (await startProgram(program)) ?? (await import("./esbuild-wasm")).startWasm(wasm);
}
