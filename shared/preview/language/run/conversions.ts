import type { LoadedClass } from "../classes/loaded-class";
import { BOXES, castNumber, isNumber, primitiveOf } from "../values/numbers";
import { GiveUp, Thrown } from "../values/signals";
import {
  JavaFunction,
  JavaObject,
  JavaThrowable,
  Unknown,
  type Known,
  type Value,
} from "../values/value";
import type { Engine } from "./frame";

/** The class name of a lambda that has not met the interface that it is for. */
export const UNTYPED_FUNCTION = "<lambda>";

const ROOTS = /^java\.lang\.(Object|Enum|Record|Comparable)$|^java\.io\.Serializable$/;

/** An exception whose message names modules or variables that only the JVM knows. */
export function jvmError(className: string, description: string): Thrown {
  return new Thrown(
    new JavaThrowable(`java.lang.${className}`, new Unknown(description, undefined)),
  );
}

export function nullPointer(description: string): Thrown {
  return jvmError("NullPointerException", description);
}

export function classOf(vm: Engine, value: Exclude<Known, null>): LoadedClass {
  if (value instanceof JavaObject)
    return (value.type ??= vm.classNamed(value.className)) as LoadedClass;
  const primitive = primitiveOf(value);
  return vm.classNamed(primitive ? (BOX_NAMES[primitive] ?? "") : "java.lang.String");
}

const BOX_NAMES = Object.fromEntries(
  Object.entries(BOXES).map(([primitive, box]) => [primitive, `java.lang.${box}`]),
);

export function isUntypedFunction(value: Value): value is JavaFunction {
  return value instanceof JavaFunction && value.className === UNTYPED_FUNCTION;
}

/** As in an assignment to a variable of this type. */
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

/** `instanceof`. It gives up where a supertype that is not known could be the one asked for. */
export function isOfType(vm: Engine, value: Known, target: LoadedClass): boolean {
  if (value === null) return false;
  const type = classOf(vm, value);
  if (target.kind === "primitive") return type.primitive === target.primitive;
  if (isSubtype(type, target)) return true;
  if (target.origin === "source" || target.primitive || target.name === "java.lang.String")
    return false;
  const family = target.name.split(".", target.name.startsWith("java") ? 1 : 2).join(".");
  const mayBe =
    type.isPartlyUnknown ||
    (target.origin === "unknown" &&
      type.ancestry.some(
        ({ origin, name }) => origin === "library" && name.startsWith(family) && !ROOTS.test(name),
      ));
  if (mayBe)
    throw new GiveUp(
      `The preview does not know whether a ${type.simpleName} is a ${target.simpleName}.`,
    );
  return false;
}

export function isSubtype(type: LoadedClass, target: LoadedClass): boolean {
  if (type === target || type.ancestry.includes(target)) return true;
  if (type.componentType && target.componentType)
    return isSubtype(type.componentType, target.componentType);
  return target.origin !== "source" && type.isSubtypeOf(target.name);
}

/** A table may know an object by a more general class than its real one, so few classes are sure. */
export function isSurelyNot(vm: Engine, value: Value, target: LoadedClass): boolean {
  if (value === null || value instanceof Unknown) return false;
  const isExact =
    target.origin === "source" ||
    target.primitive !== undefined ||
    target.name === "java.lang.String";
  return isExact && !classOf(vm, value).isPartlyUnknown && !isOfType(vm, value, target);
}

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
