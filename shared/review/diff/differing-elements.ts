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

/** The ids of the elements that one preview has and the other lacks, or has otherwise. */
export function differingElements(
  base: ElementTree,
  head: ElementTree,
): Record<SideName, number[]> {
  const found: Record<SideName, number[]> = { base: [], head: [] };
  const compare = (before: Look, after: Look): void => {
    if (before.own !== after.own && before.id !== BODY) {
      found.base.push(before.id);
      found.head.push(after.id);
    }
    const wholes = ({ children }: Look): string[] => children.map(({ whole }) => whole);
    for (const hunk of hunksOf(wholes(before), wholes(after))) {
      const olds = before.children.slice(hunk.before.from, hunk.before.to);
      const news = after.children.slice(hunk.after.from, hunk.after.to);
      const tags = (looks: Look[]): string[] => looks.map(({ tag }) => tag);
      // A view whose class has another tag now is still that view.
      const isView = before.id === BODY && olds.length === news.length;
      const parts = diffArrays(tags(olds), tags(news), { comparator: (a, b) => isView || a === b });
      for (const { added, removed, count } of parts) {
        const [gone, come] = [
          olds.splice(0, added ? 0 : count),
          news.splice(0, removed ? 0 : count),
        ];
        if (removed) found.base.push(...gone.map(({ id }) => id));
        else if (added) found.head.push(...come.map(({ id }) => id));
        else gone.forEach((old, index) => compare(old, come[index] ?? old));
      }
    }
  };
  const [before, after] = [base, head].map((tree) => {
    const body = tree.elements.get(BODY);
    return body && lookOf(tree, body);
  });
  if (before && after) compare(before, after);
  return found;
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
