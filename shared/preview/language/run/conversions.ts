import type { LoadedClass } from "../classes/loaded-class";
import type { Typed } from "../types/typed-tree";
import { BOXES, castNumber, isNumber, primitiveOf } from "../values/numbers";
import { GiveUp, jvmError, nullPointer } from "../values/signals";
import { JavaFunction, JavaObject, Unknown, type Known, type Value } from "../values/value";
import type { Engine } from "./frame";
import { realAncestry } from "../classes/real-sources";

/** The class name of a lambda that has not met the interface that it is for. */
export const UNTYPED_FUNCTION = "<lambda>";

const ROOTS = /^java\.lang\.(Object|Enum|Record|Comparable)$|^java\.io\.Serializable$/;

export function classOf(vm: Engine, value: Exclude<Known, null>): LoadedClass {
  if (typeof value === "string") return vm.stringClass;
  if (value instanceof JavaObject)
    return (value.type ??= vm.classNamed(value.className)) as LoadedClass;
  return typeof value === "number"
    ? vm.integerClass
    : vm.classNamed(BOX_NAMES[primitiveOf(value) ?? ""] ?? "");
}

const BOX_NAMES = Object.fromEntries(
  Object.entries(BOXES).map(([primitive, box]) => [primitive, `java.lang.${box}`]),
);

export function isUntypedFunction(value: Value): value is JavaFunction {
  return value instanceof JavaFunction && value.className === UNTYPED_FUNCTION;
}

/** As in an assignment to a variable of this type (JLS 5.2). */
export function convert(value: Value, type: LoadedClass): Value {
  const { primitive } = type;
  if (primitive) {
    if (value === null && type.kind === "primitive")
      throw nullPointer(`A null cannot be used as ${type.name}.`);
    return primitive !== "boolean" && isNumber(value) ? castNumber(value, primitive) : value;
  }
  if (isUntypedFunction(value) && type.name !== "java.lang.Object") {
    value.className = type.name;
    value.type = type;
  }
  return value;
}

export type Converter = (value: Value) => Value;

/** `convert` for one type, or undefined if it never changes a value. */
export function converterTo(type: LoadedClass | undefined): Converter | undefined {
  if (!type || type.componentType || /^(void|java\.lang\.(Object|String))$/.test(type.name))
    return undefined;
  if (type.origin === "source" && type.kind !== "interface") return undefined;
  if (type.primitive === "int")
    return (value) => (typeof value === "number" ? value : convert(value, type));
  return (value) => convert(value, type);
}

/** The same for the value of an expression, which needs none if it has that very primitive type (JLS 5.1.1). */
export function converterFor(node: Typed, type: LoadedClass | undefined): Converter | undefined {
  const isExact = node.kind === "call" ? node.choice !== undefined : node.kind !== "switch";
  return isExact && type?.kind === "primitive" && node.type?.type === type
    ? undefined
    : converterTo(type);
}

/** Whether a table of this family may leave it out of its supertypes. */
function mayBeLeftOut(type: LoadedClass, target: LoadedClass): boolean {
  if (target.origin !== "unknown" && !target.isFromLibrary) return false;
  const family = target.name
    .replace(/\.[A-Z].*/, "")
    .split(".", target.name.startsWith("java") ? 1 : 2)
    .join(".");
  return type.ancestry.some(
    ({ origin, name }) => origin === "library" && name.startsWith(family) && !ROOTS.test(name),
  );
}

/** `instanceof` (JLS 15.20.2). It gives up where a supertype that is not known could be the one asked for. */
export function isOfType(vm: Engine, value: Known, target: LoadedClass): boolean {
  if (value === null) return false;
  const type = classOf(vm, value);
  if (target.kind === "primitive") return type.primitive === target.primitive;
  if (type.isSubclassOf(target)) return true;
  if (target.isFromLibrary && mayBeLeftOut(type, target)) {
    const real = realAncestry(type);
    if (real.isComplete || real.classes.includes(target)) return real.classes.includes(target);
  }
  const isOwn = target.origin === "source" && !target.isFromLibrary;
  if (isOwn || target.primitive || target.name === "java.lang.String") return false;
  if ((type.isPartlyUnknown && !target.isFromLibrary) || mayBeLeftOut(type, target))
    throw new GiveUp(
      `The preview does not know whether a ${type.simpleName} is a ${target.simpleName}.`,
    );
  return false;
}

/** A table may know an object by a more general class than its real one, so few classes are sure. */
export function isSurelyNot(vm: Engine, value: Value, target: LoadedClass): boolean {
  if (value === null || value instanceof Unknown) return false;
  const isExact =
    target.origin === "source" ||
    target.primitive !== undefined ||
    target.name === "java.lang.String";
  const type = classOf(vm, value);
  if (!isExact || type.isPartlyUnknown || type.isSubclassOf(target)) return false;
  return !mayBeLeftOut(type, target) && !isOfType(vm, value, target);
}

/** JLS 5.5 */
export function cast(vm: Engine, value: Value, target: LoadedClass, isBoxed: boolean): Value {
  if (value instanceof Unknown) return value;
  if (value === null || isUntypedFunction(value)) return convert(value, target);
  const type = classOf(vm, value);
  if (
    target.kind === "primitive" &&
    type.primitive &&
    (!isBoxed || type.primitive === target.primitive)
  )
    return convert(value, target);
  if (isSurelyNot(vm, value, target))
    throw jvmError("ClassCastException", `A ${type.name} cannot be cast to ${target.name}.`);
  return value;
}
