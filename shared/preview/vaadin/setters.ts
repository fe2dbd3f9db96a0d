import { words, type Implementation } from "../java/method-table";
import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import { constantName, numberOf, UNKNOWN, type Value } from "../java/values";
import { spread } from "../jdk/sequence";
import { append, fillSlot } from "./children";
import type { Component } from "./component";

export type Method = Implementation<Component>;

/** Names whose values change nothing that is seen. */
const UNSEEN = /^(id|for|name|role|tabindex|href|download|aria-.*|data-.*)$/;

export function kebab(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, "-").toLowerCase();
}

/** A value as the browser would get it. */
export function plain(run: Run, value: Value | undefined): string | number | boolean | undefined {
  if (typeof value === "boolean") return value;
  return numberOf(value) ?? textOf(run, value);
}

/** The CSS keyword that an enum constant is named after. */
export function keyword(value: Value | undefined): Value | undefined {
  const name = constantName(value);
  return name === undefined ? value : kebab(name);
}

/** Stores an attribute, a property or a style. Null removes it. */
export function put(
  run: Run,
  map: Map<string, Value>,
  name: Value | undefined,
  value: Value | undefined,
): void {
  if (typeof name !== "string") return run.skip("What it sets is not known.");
  if (value === null) return void map.delete(name);
  const known = plain(run, value);
  if (known === undefined && !UNSEEN.test(name)) run.skip(`Its ${kebab(name)} is not known.`);
  map.set(name, known ?? UNKNOWN);
}

function setters(names: string, make: (name: string) => Method): Record<string, Method> {
  return Object.fromEntries(
    words(names).map((word) => {
      const [java = "", web = java] = word.split("=");
      return [`set${java.charAt(0).toUpperCase()}${java.slice(1)}`, make(web)];
    }),
  );
}

/** Setters of properties: `label` gives `setLabel`, and `readOnly=readonly` renames. */
export function properties(names: string): Record<string, Method> {
  return setters(
    names,
    (name) =>
      (self, [value], run) =>
        put(run, self.properties, name, value),
  );
}

export function attributes(names: string): Record<string, Method> {
  return setters(names, (name) => (self, [value], run) => {
    put(run, self.attributes, name, value === false ? null : keyword(value));
  });
}

const UNITS: Readonly<Record<string, string>> = { PIXELS: "px", PERCENTAGE: "%", POINTS: "pt" };

/** A CSS value, given as one or as a number and a `Unit`. */
export function cssValue([value, unit]: readonly Value[]): Value | undefined {
  const [size, name] = [numberOf(value), constantName(unit)];
  if (size === undefined || name === undefined) return value === "" ? null : keyword(value);
  return size < 0 ? null : `${size}${UNITS[name] ?? name.toLowerCase()}`;
}

export function styles(names: string): Record<string, Method> {
  return setters(names, (name) => (self, args, run) => {
    put(run, self.style, kebab(name), cssValue(args));
  });
}

/** Setters that switch a theme name on and off. */
export function themes(names: string): Record<string, Method> {
  return setters(
    names,
    (name) =>
      (self, [on], run) =>
        toggle(run, self.themes, [name], on),
  );
}

/** Setters that replace what a slot holds. */
export function slots(names: string): Record<string, Method> {
  return setters(names, (slot) => (self, args, run) => fillSlot(run, self, spread(args), slot));
}

export function addsTo(slot: string): Method {
  return (self, args, run) => void append(run, self, spread(args), slot);
}

/** Adds or removes class names or theme names. */
export function toggle(
  run: Run,
  set: Set<string>,
  names: readonly Value[],
  on: Value | undefined,
): void {
  for (const name of spread(names)) {
    if (name === null) continue;
    if (typeof name !== "string" || typeof on !== "boolean") {
      run.skip("A class or theme name in it is not known.");
      continue;
    }
    run.spend(name.length >> 4);
    for (const word of words(name)) {
      if (on) set.add(word);
      else set.delete(word);
    }
  }
}

/** For methods that change nothing that a preview shows. */
export const noEffect: Method = () => undefined;
