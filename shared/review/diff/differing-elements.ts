import { diffArrays } from "diff";
import { BODY } from "../../preview/protocol/update";
import { hashOf } from "../changes/essence";
import type { SideName } from "../comparison";
import type { ElementTree, TreeElement } from "./element-tree";
import { hunksOf } from "./hunks";

/** An element without what differs from run to run: its id, and the lines that made it. */
interface Look {
  id: number;
  tag: string;
  own: string;
  /** With all that is in it. */
  whole: string;
  children: Look[];
}

/** An element of each side, or of only one. */
type Pair = Record<SideName, Look | undefined>;

/** The ids of the elements that one preview has and the other lacks, or has otherwise. */
export function differingElements(
  base: ElementTree,
  head: ElementTree,
): Record<SideName, number[]> {
  const differing = pairsOf(base, head).filter(
    (pair) => pair.base?.own !== pair.head?.own && pair.base?.id !== BODY,
  );
  return {
    base: differing.flatMap((pair) => pair.base?.id ?? []),
    head: differing.flatMap((pair) => pair.head?.id ?? []),
  };
}

/** For each side, the id that each of its elements has on the other. */
export function counterparts(
  base: ElementTree,
  head: ElementTree,
): Record<SideName, Map<number, number>> {
  const ids = pairsOf(base, head).flatMap((pair) =>
    pair.base && pair.head ? [[pair.base.id, pair.head.id] as const] : [],
  );
  return { base: new Map(ids), head: new Map(ids.map(([before, after]) => [after, before])) };
}

function pairsOf(base: ElementTree, head: ElementTree): Pair[] {
  const [before, after] = [base, head].map((tree) => {
    const body = tree.elements.get(BODY);
    return body && lookOf(tree, body);
  });
  const withInner = (pair: Pair): Pair[] =>
    pair.base && pair.head
      ? [pair, ...childPairs(pair.base, pair.head).flatMap(withInner)]
      : [pair];
  return before && after ? withInner({ base: before, head: after }) : [];
}

function childPairs(before: Look, after: Look): Pair[] {
  const pairs: Pair[] = [];
  const at = { base: 0, head: 0 };
  const take = (count: number, sides = { base: true, head: true }): void => {
    for (let step = 0; step < count; step++) {
      pairs.push({
        base: sides.base ? before.children[at.base++] : undefined,
        head: sides.head ? after.children[at.head++] : undefined,
      });
    }
  };
  const wholes = ({ children }: Look): string[] => children.map(({ whole }) => whole);
  const tags = ({ children }: Look, { from, to }: { from: number; to: number }): string[] =>
    children.slice(from, to).map(({ tag }) => tag);
  for (const hunk of hunksOf(wholes(before), wholes(after))) {
    take(hunk.before.from - at.base);
    const [olds, news] = [tags(before, hunk.before), tags(after, hunk.after)];
    // A view whose class has another tag now is still that view.
    const isView = before.id === BODY && olds.length === news.length;
    const parts = diffArrays(olds, news, { comparator: (a, b) => isView || a === b });
    for (const { added, removed, count } of parts) take(count, { base: !added, head: !removed });
  }
  take(before.children.length - at.base);
  return pairs;
}

function lookOf(tree: ElementTree, element: TreeElement): Look {
  const { id, create, attributes, properties, style, card, called } = element;
  const tag = create?.tag ?? "";
  const own = JSON.stringify(
    [tag, tree.textOf(element), attributes, properties, style, card?.settings, called],
    comparable,
  );
  const children = tree
    .childrenOf(element)
    .filter(({ text }) => text === undefined)
    .map((child) => lookOf(tree, child));
  return { id, tag, own, whole: hashOf(own + children.map(({ whole }) => whole).join()), children };
}

/** The order in which things were set says nothing, and nor does the number of an element. */
function comparable(name: string, value: unknown): unknown {
  if (/node(id)?$/i.test(name) && typeof value === "number") return 0;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
