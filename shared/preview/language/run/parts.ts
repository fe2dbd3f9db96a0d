import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import { SourceField } from "../classes/source-members";
import { JavaClass } from "../values/java-class";
import { STEPS } from "../values/limits";
import {
  EnumConstant,
  JavaArray,
  JavaFunction,
  JavaObject,
  Unknown,
  type Value,
} from "../values/value";
import { anyOf, objectsIn } from "./doubts";
import { Enclosure, type Engine } from "./frame";

/** How many objects are looked into to find those that an unknown value may be a part of. */
const MOST_PARTS = 2_000;

/** The objects that a library's object keeps in its state, however it keeps them. */
function heldBy(vm: Engine, object: JavaObject): JavaObject[] {
  const found: JavaObject[] = [];
  const seen = new Set<unknown>([vm, object.type, object.fields, object.doubts]);
  const pending: unknown[] = Object.values(object);
  while (pending.length > 0) {
    const part = pending.pop();
    vm.step(1);
    if (typeof part !== "object" || part === null || seen.has(part) || ArrayBuffer.isView(part))
      continue;
    seen.add(part);
    vm.step(4);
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
  const fields = (object.fields ?? []).flatMap((value) =>
    value instanceof Enclosure ? [] : objectsIn(value ?? null),
  );
  vm.journal.step(STEPS.search + fields.length * STEPS.walk);
  return [...fields, ...heldBy(vm, object)];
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

/** Makes unknown the field of that name in each object that an unknown value may be. */
export function doubtField(
  vm: Engine,
  objects: readonly JavaObject[],
  name: string,
  cause: Unknown,
  value: Value,
): void {
  for (const object of thoseWith(vm, objects, name)) {
    const slot = vm.classOf(object).slot(name);
    if (slot instanceof SourceField) slot.set(object, anyOf(cause, [slot.get(object), value]));
  }
}

export function doubtItems(objects: readonly JavaObject[], cause: Unknown, value: Value): void {
  for (const array of objects)
    if (array instanceof JavaArray) array.items.fill(anyOf(cause, [...array.items, value]));
}

/** Code that should have set a class or an object up was cut short: what it left unset is not null. */
export function doubtUnset(type: LoadedClass, self: JavaObject | null, cause: Unknown): void {
  for (const owner of self ? type.ancestry : [type])
    for (const field of owner instanceof SourceClass ? owner.declaredFields : [])
      if (field.isStatic === !self && !field.isLazy && !field.isSet(self))
        field.store(self, anyOf(cause, []));
}
