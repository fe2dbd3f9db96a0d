import type { ScriptRun } from "../../../shared/scripts/types";

let load: ((run: ScriptRun) => void) | undefined;

/** Why the scripts of the demo on show did not all load. */
export const loadFailures: string[] = [];

/** Keeps the loader and its modules out of the frame that runs no scripts. */
export function onScripts(loader: (run: ScriptRun) => void): void {
  load = loader;
}

export function runScripts(run: ScriptRun | null): void {
  loadFailures.length = 0;
  if (run) load?.(run);
}
