import { allDemos, type DemoInGroup } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { groupBy } from "../../collections/group-by";
import { JAVA_NON_CODE } from "../../java/non-code";
import { simpleName } from "../../java/syntax";

export type Pair =
  { base: DemoInGroup | undefined; head: DemoInGroup } | { base: DemoInGroup; head: undefined };

/** From the surest sign that two demos are one to the least sure. */
const KEYS: ((each: DemoInGroup) => string)[] = [
  ({ group, demo }) => `${demo.module} ${demo.className} ${group.className} ${demo.label}`,
  ({ demo }) => `${demo.module} ${demo.className}`,
  ({ demo }) => demo.className,
  ({ demo }) => simpleName(demo.className),
  ({ demo }) => `${demo.module} ${demo.route ?? demo.className}`,
  ({ group, demo }) => `${group.id} ${demo.label}`,
];

/** Past this many pairs, a repository was rewritten and its demos were not just renamed. */
const MOST_COMPARISONS = 10_000;
const FEWEST_STATEMENTS = 3;
const LEAST_SHARED = 0.6;

/** The head's demos in their order, each removed one after the demo that it used to follow. */
export function pairDemos(before: Repository, after: Repository): Pair[] {
  const [bases, heads] = [allDemos(before.catalog), allDemos(after.catalog)];
  const baseOf = new Map<DemoInGroup, DemoInGroup>();
  const unpaired = new Set(bases);
  for (const key of KEYS) {
    const waiting = groupBy(unpaired, key);
    for (const head of heads) {
      const base = baseOf.has(head) ? undefined : waiting.get(key(head))?.shift();
      if (base && unpaired.delete(base)) baseOf.set(head, base);
    }
  }
  const lone = heads.filter((head) => !baseOf.has(head));
  if (lone.length * unpaired.size <= MOST_COMPARISONS) {
    for (const [base, head] of alike(before, [...unpaired], after, lone))
      if (!baseOf.has(head) && unpaired.delete(base)) baseOf.set(head, base);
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

/** The demos whose file went and those whose file came with much the same code, the most alike first. */
function alike(
  before: Repository,
  bases: readonly DemoInGroup[],
  after: Repository,
  heads: readonly DemoInGroup[],
): [base: DemoInGroup, head: DemoInGroup][] {
  const only = (
    here: Repository,
    there: Repository,
    demos: readonly DemoInGroup[],
  ): { each: DemoInGroup; code: Set<string> }[] =>
    demos
      .filter(({ demo }) => !there.files.has(demo.declaredAt.path))
      .map((each) => ({ each, code: statementsOf(here, each) }));
  const came = only(after, before, heads);
  return only(before, after, bases)
    .flatMap((base) =>
      came.map((head) => {
        const shared = [...base.code].filter((statement) => head.code.has(statement)).length;
        const share =
          shared < FEWEST_STATEMENTS ? 0 : shared / Math.max(base.code.size, head.code.size);
        return { base: base.each, head: head.each, share };
      }),
    )
    .filter(({ share }) => share >= LEAST_SHARED)
    .sort((a, b) => b.share - a.share)
    .map(({ base, head }) => [base, head]);
}

/** Without comments, imports and the class's own name. */
function statementsOf({ java }: Repository, { demo }: DemoInGroup): Set<string> {
  const code = (java.text(demo.declaredAt.path) ?? "")
    .replace(JAVA_NON_CODE, (text) => (text.startsWith("/") ? "" : text))
    .replaceAll(simpleName(demo.className), "");
  const statements = code.split(/[;{}]/).map((text) => text.trim().replace(/\s+/g, " "));
  return new Set(statements.filter((text) => !/^(import |package |$)/.test(text)));
}
