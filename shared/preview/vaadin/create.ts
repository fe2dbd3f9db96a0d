import { words } from "../java/method-table";
import type { Run } from "../java/run";
import { Instance, Lambda, Unknown, type Value } from "../java/values";
import { Sequence } from "../jdk/sequence";
import { componentOf, isText } from "./children";
import { Component, type Entry, type Takes } from "./component";

function isListener(value: Value): boolean {
  if (value instanceof Instance)
    return (
      value.base === null &&
      /Listener/.test([value.model.name, ...value.model.interfaceNames].join())
    );
  return (
    value instanceof Lambda || (value instanceof Unknown && (value.type ?? "").endsWith("Listener"))
  );
}

/** Hands a constructor's arguments to the methods that do the same. */
export function distribute(run: Run, self: Component, takes: Takes, args: readonly Value[]): void {
  const texts = words(takes.texts ?? "");
  const rest: Value[] = [];
  for (const value of args) {
    const untyped = value instanceof Unknown && value.type === null;
    const textual = isText(value) || value === null || (untyped && !takes.rest);
    const isPart = (): boolean =>
      value instanceof Unknown ||
      value instanceof Sequence ||
      componentOf(run, value) !== undefined;
    let method = isListener(value) ? takes.listener : undefined;
    if (textual && rest.length === 0) method ??= texts.shift();
    if (takes.part && !method && isPart()) method = takes.part;
    if (method) self.call(run, method, [value]);
    else rest.push(value);
  }
  if (rest.length === 0) return;
  if (takes.rest) self.call(run, takes.rest, rest);
  else run.skip(`An argument of ${self.type} is not followed.`);
}

export function createComponent(
  run: Run,
  type: string,
  entry: Entry,
  args: readonly Value[],
  owner: Instance | null = null,
): Component {
  const component = new Component(run, type, entry);
  component.owner = owner;
  const { takes = {} } = entry;
  if (typeof takes === "function") takes(component, args, run);
  else distribute(run, component, takes, args);
  return component;
}
