import type { Location } from "../../errors/problem";
import type { JavaIndex } from "../../java/java-index";
import { field, lineOf } from "../../java/syntax";
import type { Machine } from "../language/values/machine";
import { Component } from "../flow/core/component";
import { attachedElement, uiOf } from "../flow/core/ui";
import type { Element } from "../flow/dom/element";
import type { ListedComponent, Subject } from "../protocol/controls";
import { callAt, chainEnd, variableHolding, type SourceCall } from "./source-calls";

export interface Found {
  key: string;
  component: Component;
  /** The place of its creation, or else of the first call on it. Components of a loop share it. */
  place: string;
}

function inOrder(element: Element): Element[] {
  return [element, ...[...element.children, ...element.virtualChildren].flatMap(inOrder)];
}

function classNameOf(component: Component): string {
  const { ancestry } = component.machine.classOf(component);
  return ancestry.find(({ simpleName }) => simpleName !== "")?.simpleName ?? "";
}

/** The components on show that the demo's own files make or call. */
export function demoComponents(machine: Machine, paths: readonly string[]): Found[] {
  const counts = new Map<string, number>();
  return inOrder(uiOf(machine).element)
    .flatMap(({ components }) => components.toReversed())
    .filter((each) => each instanceof Component)
    .flatMap((component) => {
      const own = component.history.calls.filter(({ written }) => paths.includes(written.path));
      const first = own.find(({ name }) => name === "new") ?? own.find(({ isLate }) => !isLate);
      if (!first) return [];
      const type = classNameOf(component);
      const count = (counts.get(type) ?? 0) + 1;
      counts.set(type, count);
      const place = `${first.written.path} ${first.written.offset}`;
      return { key: `${type} ${count}`, component, place };
    });
}

/** An element inside an add-on's component stands for the nearest one that the demo sets up. */
export function picked(
  machine: Machine,
  all: readonly Found[],
  pick: Subject["pick"],
): Found | undefined {
  if (typeof pick !== "number") return all.find(({ key }) => key === pick);
  for (const element of attachedElement(machine, pick)?.lineage() ?? []) {
    const found = all.find(({ component }) => element.components.includes(component));
    if (found) return found;
  }
  return undefined;
}

export function sourceCalls(
  java: JavaIndex,
  { history }: Component,
  paths: readonly string[],
): SourceCall[] {
  return history.calls.flatMap(({ name, written, givesSelf, isLate = false }) => {
    const file = paths.includes(written.path) ? java.file(written.path) : undefined;
    const node = file && callAt(file, written.offset);
    return file && node ? { file, node, name, givesSelf, isLate } : [];
  });
}

export function placeOf({ file, node }: SourceCall): Location {
  return { path: file.path, line: lineOf(field(node, "name") ?? node) };
}

/** By its class, and by its variable or the text that it is made with. */
export function listed({ key, component }: Found, calls: readonly SourceCall[]): ListedComponent[] {
  const first = calls.find(({ name }) => name === "new") ?? calls[0];
  if (!first) return [];
  const variable = first.name === "new" ? variableHolding(chainEnd(first.node, calls)) : undefined;
  const text = component.history.calls
    .filter(({ name }) => /^(new|setText|setLabel|setHeader)$/.test(name))
    .flatMap(({ args }) => args.filter((each) => typeof each === "string"))[0];
  const name = variable ?? (text ? JSON.stringify(text.slice(0, 30)) : "");
  const label = `${classNameOf(component)} ${name}`.trim();
  return [{ key, node: component.element.id, label, at: placeOf(first) }];
}
