import { allDemos, type DemoInGroup } from "../../catalog/find-demo";
import type { Catalog } from "../../catalog/types";
import { groupBy } from "../../collections/group-by";

export type Pair =
  { base: DemoInGroup | undefined; head: DemoInGroup } | { base: DemoInGroup; head: undefined };

/** From the surest sign that two demos are one to the least sure. */
const KEYS: ((each: DemoInGroup) => string)[] = [
  ({ group, demo }) => `${demo.module} ${demo.className} ${group.className} ${demo.label}`,
  ({ demo }) => `${demo.module} ${demo.className}`,
  ({ demo }) => demo.className,
];

/** The head's demos in their order, each removed one after the demo that it used to follow. */
export function pairDemos(baseCatalog: Catalog, headCatalog: Catalog): Pair[] {
  const [bases, heads] = [allDemos(baseCatalog), allDemos(headCatalog)];
  const baseOf = new Map<DemoInGroup, DemoInGroup>();
  const unpaired = new Set(bases);
  for (const key of KEYS) {
    const waiting = groupBy(unpaired, key);
    for (const head of heads) {
      const base = baseOf.has(head) ? undefined : waiting.get(key(head))?.shift();
      if (base && unpaired.delete(base)) baseOf.set(head, base);
    }
  }
  let last: DemoInGroup | undefined;
  const removedAfter = new Map<DemoInGroup | undefined, Pair[]>();
  for (const base of bases) {
    if (!unpaired.has(base)) last = base;
    else removedAfter.set(last, [...(removedAfter.get(last) ?? []), { base, head: undefined }]);
  }
  return [
    ...(removedAfter.get(undefined) ?? []),
    ...heads.flatMap((head) => {
      const base = baseOf.get(head);
      return [{ base, head }, ...((base && removedAfter.get(base)) ?? [])];
    }),
  ];
}
