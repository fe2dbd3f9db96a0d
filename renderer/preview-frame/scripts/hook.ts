import type { BundleCode, ScriptEntry } from "../../../shared/scripts/types";

type Load = (bundle: BundleCode, entries: readonly ScriptEntry[]) => void;

let load: Load | undefined;
let bundle: BundleCode | undefined;

/** Why the scripts of the demo on show did not all load. */
export const loadFailures: string[] = [];

/** Keeps the loader and its modules out of the frame that runs no scripts. */
export function onScripts(loader: Load): void {
  load = loader;
}

export function keepBundle(code: BundleCode): void {
  bundle = code;
}

export function bundleTexts(): string[] {
  return bundle ? [bundle.own, bundle.packages] : [];
}

export function runScripts(entries: readonly ScriptEntry[] | null): void {
  loadFailures.length = 0;
  if (bundle && entries) load?.(bundle, entries);
}
