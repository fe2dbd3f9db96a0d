import { decapitalise } from "../../language/values/bean";
import { annotationOf, type JavaClass, type JavaMethod } from "../../language/values/java-class";
import { javaError } from "../../language/values/signals";
import { JavaArray, Unknown, type Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import type { Element } from "../dom/element";
import type { Component } from "./component";
import { isAlways } from "./events";
import { decode, encode } from "./json-values";
import { asListener } from "./turn";

/** JsonMigration's `@LegacyClientCallable` is turned into Flow's own at start-up. */
const CALLABLE = /^(Legacy)?ClientCallable$|^EventHandler$/;

const annotated = new WeakMap<JavaClass, JavaMethod[]>();

function annotatedMethods(type: JavaClass): JavaMethod[] {
  const methods =
    annotated.get(type) ??
    type.ancestry
      .toReversed()
      .flatMap(({ declaredMethods }) => declaredMethods)
      .filter(({ annotations }) => annotations.some(({ name }) => name !== "Override"));
  annotated.set(type, methods);
  return methods;
}

/** Gives a component its element, with what its class says by `@Synchronize` and `@ClientCallable`. */
export function bindElement(component: Component, element: Element): void {
  component.bind(element);
  const type = component.machine.classOf(component);
  if (type.origin !== "source") return;
  for (const method of annotatedMethods(type)) {
    const synchronize = annotationOf(method, "Synchronize");
    const named = synchronize?.get("property");
    const property =
      typeof named === "string" && named !== ""
        ? named
        : decapitalise(method.name.replace(/^(get|is)/, ""));
    for (const event of synchronize?.list("value") ?? []) {
      if (typeof event !== "string") continue;
      element.synchronise(property, event).whenDisabled = isAlways(
        synchronize?.get("allowUpdates"),
      );
    }
    const callable = method.annotations.find(({ name }) => CALLABLE.test(name));
    if (!callable) continue;
    const run = (...args: Json[]): Json => callFromBrowser(component, method, args);
    element.serve(method.name, run, isAlways(callable.get("value")));
  }
}

function callFromBrowser(component: Component, method: JavaMethod, args: Json[]): Json {
  const { machine } = component;
  const { parameters, name } = method;
  const last = parameters.at(-1)?.type.componentType;
  const spread = last && !(args.length === parameters.length && Array.isArray(args.at(-1)));
  if (args.length < parameters.length - Number(spread === true)) {
    const message = `The number of received values (${args.length}) is not enough to call the method '${name}'`;
    throw javaError("IllegalArgumentException", message);
  }
  const values = parameters.map((parameter, index): Value => {
    if (!spread || index < parameters.length - 1) return decode(machine, args[index], parameter);
    const item = { type: last, typeArguments: [] };
    return new JavaArray(
      last.name,
      args.slice(index).map((json) => decode(machine, json, item)),
    );
  });
  const result = asListener(machine, method.site, () => method.invoke(component, values));
  return result instanceof Unknown ? null : encode(machine, result);
}
