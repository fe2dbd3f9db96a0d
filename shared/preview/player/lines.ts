import { groupBy } from "../../collections/group-by";
import type { LineRange } from "../../pipeline/types";
import type { FileLines } from "../../places/highlight";
import type { Site } from "../language/values/machine";

/** One entry a file, the demo's own first, with its ranges sorted and joined. */
export function mergeLines(sites: readonly Site[], demoPath: string): FileLines[] {
  return [...groupBy(sites, ({ path }) => path)]
    .map(([path, own]) => {
      const ranges: LineRange[] = [];
      for (const { line, lastLine } of own.toSorted((a, b) => a.line - b.line)) {
        const last = ranges.at(-1);
        if (last && line <= last.to + 1) last.to = Math.max(last.to, lastLine);
        else ranges.push({ from: line, to: lastLine });
      }
      return { path, ranges };
    })
    .toSorted((a, b) => Number(b.path === demoPath) - Number(a.path === demoPath));
}
