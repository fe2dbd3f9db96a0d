import { isJsonObject, type Json } from "../../protocol/json";
import type { Element } from "../dom/element";
import { withoutMadeUpIds } from "./cases";
import { isCompared } from "./wiring";

export type Tree =
  | string
  | {
      tag: string;
      visible: boolean;
      attributes: Record<string, string | null>;
      properties: Record<string, Json>;
      children: Tree[];
    };

const DECIMAL_FIELD = "com.vaadin.flow.component.textfield.BigDecimalField";

/** The same form that `FlowJudge.java` writes. */
export function treeOf(element: Element): Tree {
  if (element.isText) return element.getText();
  return {
    // Flow's element for decimals is a text field under another name.
    tag: element.machine.isInstance(element.components[0] ?? null, DECIMAL_FIELD)
      ? "vaadin-big-decimal-field"
      : element.tag,
    visible: element.visible,
    attributes: { ...Object.fromEntries(element.attributes), style: element.getAttribute("style") },
    properties: Object.fromEntries(element.properties),
    children: element.children.map(treeOf),
  };
}

function sorted(json: Json): Json {
  if (Array.isArray(json)) return json.map(sorted);
  if (!isJsonObject(json)) return json;
  // To an element's translations, null is the same as a name that is left out.
  const names = Object.keys(json)
    .filter((name) => json[name] !== null)
    .toSorted();
  return Object.fromEntries(names.map((name) => [name, sorted(json[name] ?? null)]));
}

const LISTS: Readonly<Record<string, string>> = { style: ";", class: " ", theme: " " };

/**
 * What a tree says, such as `vaadin-button/0:span@slot="prefix"`. Order within the attributes that
 * are lists means nothing to a browser, so each of their entries is a fact of its own.
 */
export function factsOf(tree: Tree): string[] {
  return allFacts(tree, "").filter(isCompared);
}

function allFacts(tree: Tree, place: string): string[] {
  if (typeof tree === "string") return [`${place}#text=${JSON.stringify(tree)}`];
  const path = place + tree.tag;
  const attributes = Object.entries(tree.attributes).flatMap(([name, value]) => {
    if (value === null) return [];
    const entries = Object.hasOwn(LISTS, name) ? value.split(LISTS[name]).filter(Boolean) : [value];
    return entries.map((entry) => `${path}@${name}=${JSON.stringify(entry)}`);
  });
  const properties = Object.entries(tree.properties).map(
    ([name, value]) => `${path}.${name}=${JSON.stringify(sorted(value))}`,
  );
  return [
    path,
    ...(tree.visible ? [] : [`${path}@hidden`]),
    ...[...attributes, ...properties].map(withoutMadeUpIds).toSorted(),
    ...tree.children.flatMap((child, index) => allFacts(child, `${path}/${index}:`)),
  ];
}

const SEPARATOR = " ¦ ";

const rootOf = ([first = ""]: readonly string[]): string => (first.startsWith("#") ? "" : first);

/** The facts that are new, with `+`, and those that are gone, with `-`. The root's tag is left out. */
export function changeOf(before: readonly string[], after: readonly string[]): string {
  const root = rootOf(before);
  const only = (sign: string, facts: readonly string[], others: readonly string[]): string[] =>
    facts
      .filter((fact) => !others.includes(fact))
      .map((fact) => sign + (fact.startsWith(root) ? fact.slice(root.length) : fact));
  const added = only("+", after, before);
  const nameOf = (fact: string): string => fact.slice(1).split("=")[0];
  // A new value takes the place of the old one.
  const gone = only("-", before, after).filter(
    (fact) => isListed(fact) || !added.some((each) => nameOf(each) === nameOf(fact)),
  );
  return [...added, ...gone].join(SEPARATOR);
}

const isListed = (fact: string): boolean => /@(style|class|theme)=/.test(fact);

/** The reverse of `changeOf`. */
export function changed(before: readonly string[], change: string): string[] {
  const root = rootOf(before);
  let facts = [...before];
  for (const entry of change.split(SEPARATOR).filter(Boolean)) {
    const fact = /^.[./@]/.test(entry) ? root + entry.slice(1) : entry.slice(1);
    const name = fact.split("=")[0];
    const isReplaced = (each: string): boolean =>
      each === fact || (!isListed(fact) && each.split("=")[0] === name);
    facts = facts.filter((each) => !isReplaced(each));
    if (entry.startsWith("+")) facts.push(fact);
  }
  return facts;
}
