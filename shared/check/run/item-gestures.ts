import { ChoiceField } from "../../preview/flow/data/choices/choice-field";
import type { Element } from "../../preview/flow/dom/element";
import type { ScreenNode } from "../../preview/player/screen";
import type { Input } from "../../preview/protocol/input";
import type { Json } from "../../preview/protocol/json";
import { pageName, type RowPages } from "../../preview/protocol/rows";

interface Action {
  name: string;
  verb: string;
  isSure: boolean;
  inputs: () => Input[];
}

/** The others are possible only where a row or a column allows them. */
const SURE_VERBS: Readonly<Record<string, string>> = {
  focusCell: "focus the first row of",
  activate: "activate the first row of",
  clickItem: "click the first row of",
};

/** Picks the first and the second item of a field that has items, as its browser's side would. */
export function choices(element: Element): Action[] {
  const [field] = element.components;
  if (!(field instanceof ChoiceField)) return [];
  const pick = (index: number): Input[] => {
    const { machine, items, valueProperty, synchronisation } = field;
    const shown = machine.turn(() => {
      const item = items.page(index, 1, null).items[0];
      if (item === undefined) return undefined;
      return valueProperty?.toPresentation(field.valueOfKeys([items.keys.keep(item)]), field);
    });
    if (shown.kind !== "done" || shown.result === undefined) return [];
    if (!valueProperty || !synchronisation) return [];
    const properties = { [valueProperty.name]: shown.result };
    const listeners = [synchronisation.wire.id];
    return [{ kind: "event", node: element.id, listeners, data: {}, properties }];
  };
  return [0, 1].map((index) => ({
    name: `choose ${index}`,
    verb: `choose item ${index + 1} of`,
    // An item's own element may be disabled.
    isSure: element.children.every(({ enabledInTree }) => enabledInTree),
    inputs: () => pick(index),
  }));
}

/** What a reader does with the first two rows of a grid: click, select, expand, sort and drag. */
export function rowActions(node: ScreenNode): Action[] {
  const { id, callables = [], properties } = node;
  const rows = (properties.rowPages as RowPages | undefined)?.pages[pageName(null, 0)]?.rows ?? [];
  const [row, other = row] = rows;
  if (!row || !other) return [];
  const [column = null] = Object.keys(row.cells);
  const actions: [method: string, ...args: Json[]][] = [
    ["focusCell", row.key, column, "body"],
    ["activate", row.key],
    ["clickItem", row.key, column, { detail: 1 }, false],
    ["toggle", other.key, true, false],
    ["clickItem", row.key, column, { detail: 2 }, true],
    ["expand", row.key, true],
    ["sortBy", column, "asc", false],
    ["resizeColumn", column, "120px"],
    ["drop", other.key, "below", null],
    ["startDrag", [row.key]],
    ["endDrag"],
  ];
  const isPossible = (method: string): boolean =>
    callables.includes(method) &&
    (method !== "drop" || typeof properties.dropMode === "string") &&
    (!method.endsWith("Drag") || properties.rowsDraggable === true);
  return actions.flatMap(([method, ...args], index) => {
    const inputs = (): Input[] => [{ kind: "call", node: id, method, args }];
    const verb = SURE_VERBS[method] ?? `${method.replace(/[A-Z]/g, " $&").toLowerCase()} in`;
    const isSure = method in SURE_VERBS;
    return isPossible(method) ? { name: `${method} ${index}`, verb, isSure, inputs } : [];
  });
}
