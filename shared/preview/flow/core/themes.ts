import type { Machine } from "../../language/values/machine";
import type { Element } from "../dom/element";
import { hashOrder } from "../dom/hash-order";
import { vaadinMajor } from "./turn";

/** Until Vaadin 25, theme names pass through a `HashSet`, which decides their order. */
export function inThemeOrder(machine: Machine, names: readonly string[]): string[] {
  const distinct = [...new Set(names)];
  return vaadinMajor(machine) >= 25 ? distinct : hashOrder(distinct, distinct.length);
}

/** Adds or removes theme names. */
export function toggleThemes(element: Element, names: readonly string[], on = true): void {
  const before = inThemeOrder(element.machine, element.words("theme"));
  const after = on
    ? inThemeOrder(element.machine, [...before, ...names])
    : before.filter((name) => !names.includes(name));
  if (after.length !== before.length) element.setAttribute("theme", after.join(" ") || null);
}
