import { groupBy } from "../../collections/group-by";
import type { FileLines } from "../../places/highlight";
import type { LineRange } from "../../pipeline/types";
import { Real, type Value } from "../java/values";
import type { PreviewNode } from "../types";
import type { Component } from "../vaadin/component";

type Plain = string | number | boolean;

function known(map: ReadonlyMap<string, Value>): [string, Plain][] {
  return [...map].flatMap(([name, value]): [string, Plain][] => {
    const plain = value instanceof Real ? value.real : value;
    if (typeof plain === "object" || name === "__proto__") return [];
    return typeof plain === "number" && !Number.isFinite(plain) ? [] : [[name, plain]];
  });
}

function record<Item>(entries: [string, Item][]): Record<string, Item> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** What is known of a component's own element. */
export function appearanceOf(component: Component, disabled: boolean): Partial<PreviewNode> {
  const { classes, themes, text, data } = component;
  const attributes = new Map(
    known(component.attributes).map(([name, value]) => [name, value === true ? "" : String(value)]),
  );
  const image = attributes.get("src");
  attributes.delete("src");
  if (classes.size > 0) attributes.set("class", [...classes].join(" "));
  if (themes.size > 0) attributes.set("theme", [...themes].join(" "));
  if (disabled) attributes.set("disabled", "");
  const parts = {
    text: typeof text === "string" ? text : undefined,
    attributes: record([...attributes]),
    properties: record([...known(component.properties), ...Object.entries(data)]),
    style: record(known(component.style).map(([name, value]) => [name, String(value)])),
    image,
  };
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value !== undefined));
}

/** The slots of an add-on's own element are not in the one of Vaadin's that is drawn for it. */
export function dropOwnSlot({ attributes }: PreviewNode): void {
  if (!/^(label|helper|tooltip|prefix|suffix)$/.test(attributes?.slot ?? ""))
    delete attributes?.slot;
}

/** One entry a file, the demo's own first, with its ranges sorted and joined. */
export function mergeLines(lines: readonly FileLines[], demoPath: string): FileLines[] {
  return [...groupBy(lines, ({ path }) => path)]
    .map(([path, entries]) => {
      const ranges: LineRange[] = [];
      for (const range of entries
        .flatMap((entry) => entry.ranges)
        .toSorted((a, b) => a.from - b.from)) {
        const last = ranges.at(-1);
        if (last && range.from <= last.to + 1) last.to = Math.max(last.to, range.to);
        else ranges.push({ ...range });
      }
      return { path, ranges };
    })
    .toSorted((a, b) => Number(b.path === demoPath) - Number(a.path === demoPath));
}
