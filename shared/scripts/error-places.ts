import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { Location } from "../errors/problem";
import { STAGE_NAMES } from "./open-bundle";
import type { BundleCode, Places } from "./types";

const STACK_PLACE = /(bundle-\w+\.js):(\d+):(\d+)/g;

const decoded = new WeakMap<Places, SourceMapMappings>();

/** `name@version` for a path in a package. */
export function packageOf(path: string): string | undefined {
  return /^(@[^/]+\/)?[^/@]+@\d[^/]*/.exec(path)?.[0];
}

/** The lines of the bundle's sources that a stack trace passes through, innermost first. */
export function placesIn(stack: string, bundle: Pick<BundleCode, "places">): Location[] {
  return [...stack.matchAll(STACK_PLACE)].flatMap(([, name, line, column]) => {
    const places = bundle.places[name === STAGE_NAMES.own ? "own" : "packages"];
    if (!decoded.has(places)) decoded.set(places, decode(places.mappings));
    const segments = decoded.get(places)?.[Number(line) - 2] ?? [];
    const [, file = -1, sourceLine = 0] =
      segments.findLast(([from]) => from < Number(column)) ?? [];
    const path = places.files[file];
    return path ? { path, line: sourceLine + 1 } : [];
  });
}

/** Whether code ran that none of these entries imports, such as a timer of the demo before. */
export function isOthersCode(
  places: readonly Location[],
  { reached }: Pick<BundleCode, "reached">,
  entryIds: readonly string[],
): boolean {
  const own = new Set(entryIds.flatMap((id) => reached[id] ?? []));
  return places.some(({ path }) => !own.has(packageOf(path) ?? path));
}
