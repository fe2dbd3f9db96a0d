import { WEB_ORIGIN } from "../../../shared/preview/messages/addresses";
import { isOthersCode, packageOf, placesIn } from "../../../shared/scripts/error-places";
import { fileName } from "../../../shared/files/paths";
import type { BundleCode, ScriptEntry } from "../../../shared/scripts/types";

type Load = (bundle: BundleCode, entries: readonly ScriptEntry[]) => Promise<void>;

const SERVED_PLACE = new RegExp(`${WEB_ORIGIN}/([^\\s?#]+?)(?:[?#]\\S*?)?:(\\d+):\\d+`);

let load: Load | undefined;
let bundle: BundleCode | undefined;
let entryIds: string[] = [];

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

/** A file that a package gives to the web root. */
export function packageFile(path: string): Uint8Array | undefined {
  const { served = {} } = bundle ?? {};
  const [, base64] =
    Object.entries(served).find(([own]) => own === path || encodeURI(own) === path) ?? [];
  return base64 === undefined
    ? undefined
    : Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
}

export async function runScripts(entries: readonly ScriptEntry[] | null): Promise<void> {
  loadFailures.length = 0;
  entryIds = entries?.map(({ id }) => id) ?? [];
  if (bundle && entries) await load?.(bundle, entries);
}

function stackOf(error: unknown): string {
  return error instanceof Error ? (error.stack ?? "") : "";
}

/** A frame outlives its demos, and so do the timers and listeners of their scripts. */
export function isOfAnotherDemo(error: unknown): boolean {
  return bundle !== undefined && isOthersCode(placesIn(stackOf(error), bundle), bundle, entryIds);
}

/** An error with the line that threw it and, if that is in a package, the repository's line that led there. */
export function describeError(error: unknown): string {
  const places = bundle ? placesIn(stackOf(error), bundle) : [];
  const own = places.find(({ path }) => !packageOf(path));
  const named = [...new Set([places[0], own])].flatMap((at) =>
    at ? `${at === own ? fileName(at.path) : at.path}:${at.line}` : [],
  );
  const served = SERVED_PLACE.exec(stackOf(error))?.slice(1).join(":");
  const where = named.join(", called from ") || served;
  return where ? `${String(error)} (${where})` : String(error);
}
