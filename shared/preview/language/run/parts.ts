import { JavaClass } from "../values/java-class";
import { EnumConstant, JavaArray, JavaFunction, JavaObject, Unknown } from "../values/value";
import { objectsIn } from "./doubts";
import type { Engine } from "./frame";

/** How many objects are looked into to find those that an unknown value may be a part of. */
const MOST_PARTS = 2_000;

/** The objects that a library's object keeps in its state, however it keeps them. */
function heldBy(vm: Engine, object: JavaObject): JavaObject[] {
  const found: JavaObject[] = [];
  const seen = new Set<unknown>([vm, object.type, object.fields, object.doubts]);
  const pending: unknown[] = Object.values(object);
  while (pending.length > 0) {
    const part = pending.pop();
    if (typeof part !== "object" || part === null || seen.has(part) || ArrayBuffer.isView(part))
      continue;
    seen.add(part);
    vm.step(1);
    if (part instanceof JavaObject || part instanceof Unknown) found.push(...objectsIn(part));
    else
      for (const each of part instanceof Map || part instanceof Set
        ? part.entries()
        : Object.values(part))
        pending.push(each);
  }
  return found;
}

export function partsOf(vm: Engine, object: JavaObject): JavaObject[] {
  const fields = [...(object.fields ?? [])].filter(([key]) => !(key instanceof JavaClass));
  return [...fields.flatMap(([, value]) => objectsIn(value)), ...heldBy(vm, object)];
}

export function changesOf(vm: Engine, object: JavaObject): "whole" | "by-property" | "never" {
  return object instanceof EnumConstant || object instanceof JavaClass
    ? "never"
    : (vm.classOf(object).inherited("changes") ?? "whole");
}

/** Among objects and their parts, those that pass the test. A container and its element may both. */
function among(
  vm: Engine,
  objects: readonly JavaObject[],
  test: (object: JavaObject) => boolean,
): JavaObject[] {
  const found: JavaObject[] = [];
  const all = new Set(objects);
  for (const object of all) {
    const passes = test(object);
    if (passes) found.push(object);
    const isClosed =
      (passes && !(object instanceof JavaArray || object.className.startsWith("java.util."))) ||
      changesOf(vm, object) === "by-property" ||
      object instanceof JavaFunction ||
      object instanceof JavaClass;
    if (!isClosed && all.size < MOST_PARTS) for (const part of partsOf(vm, object)) all.add(part);
  }
  return found;
}

/** Those that have a method or a field of this name. */
export function thoseWith(vm: Engine, objects: readonly JavaObject[], name: string): JavaObject[] {
  return among(vm, objects, (object) => {
    const type = vm.classOf(object);
    return type.methods(name).length > 0 || type.slot(name) !== undefined;
  });
}

export function arraysAmong(vm: Engine, objects: readonly JavaObject[]): JavaObject[] {
  return among(vm, objects, (object) => object instanceof JavaArray);
}
