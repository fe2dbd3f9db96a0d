import { isTypeVariable } from "../classes/library-method";
import type { LoadedClass } from "../classes/loaded-class";
import type { Runtime, StaticType } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import { parseSignature } from "../library/signature";
import { BOXES, type PrimitiveName } from "../values/numbers";
import { JDK_SIGNATURES } from "./jdk-signatures";

/** An expression's static type. It is undefined where not even "some reference" is known. */
export type Type = StaticType | undefined;

/** What a type variable stands for, if that is known. */
export type Bindings = (variable: StaticType) => Type;

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";
/** Classes that extend each other in a circle do not compile, and must not hang the typing. */
const DEEPEST = 40;

export function someReference(runtime: Runtime): StaticType {
  return runtime.classNamed(OBJECT).openUse;
}

export function isPrimitive(type: Type): boolean {
  return type?.type.kind === "primitive";
}

/** The primitive type that it is, or that it unboxes to (JLS 5.1.8). */
export function unboxed(type: Type): PrimitiveName | undefined {
  return type?.type.primitive;
}

/** JLS 5.1.7 */
export function boxed(use: StaticType): StaticType {
  const { kind, primitive, runtime } = use.type;
  return kind === "primitive" && primitive
    ? runtime.classNamed(`java.lang.${BOXES[primitive]}`).use
    : use;
}

export function elementOf(array: Type): Type {
  const type = array?.type.componentType;
  return type && { ...array, type, isOpen: array.isOpen && type.kind !== "primitive" };
}

export function arrayOf(element: StaticType): StaticType {
  return { ...element, type: element.type.runtime.arrayOf(element.type), union: undefined };
}

/** The type of `this` (JLS 15.8.3). */
export function thisType(type: SourceClass): StaticType {
  if (type.tabled) return type.tabled.use;
  const { typeParameters } = type.declaration;
  const typeArguments = typeParameters.map((each) => type.runtime.resolve(each, type, true));
  return { type, typeArguments, isThis: true };
}

const tableParameters = new WeakMap<LoadedClass, readonly string[]>();

/** The names of a class's type variables. A table that does not tell has none. */
export function typeParametersOf(type: LoadedClass): readonly string[] {
  if (type instanceof SourceClass)
    return type.declaration.typeParameters.map(({ variable = "" }) => variable);
  let names = tableParameters.get(type);
  if (!names) tableParameters.set(type, (names = parametersOfTable(type)));
  return names;
}

function parametersOfTable({ name, table, ancestry }: LoadedClass): string[] {
  const written = table?.typeParameters ?? JDK_SIGNATURES[name]?.typeParameters;
  if (written !== undefined || !name.startsWith("java.")) return written?.match(/\w+/g) ?? [];
  if (table?.functional) {
    const { parameters, returns } = parseSignature(table.functional);
    const used = [...parameters.map(({ type }) => type), returns?.name ?? ""];
    return [...new Set(used.filter(isTypeVariable))];
  }
  // The JDK's collections name their variables as their interfaces do.
  const base = ancestry.find((each) =>
    /^java\.util\.(Collection|Map|Iterator|Map\.Entry)$/.test(each.name),
  );
  return base ? [...typeParametersOf(base)] : [];
}

/** Replaces type variables (JLS 4.5.2), and captures wildcards (JLS 5.1.10). */
export function substitute(use: StaticType, bindings: Bindings): StaticType {
  if (use.variable === undefined) {
    if (use.typeArguments.length === 0 && !use.lower) return use;
    const typeArguments = use.typeArguments.map((each) => substitute(each, bindings));
    return { ...use, typeArguments, lower: use.lower && substitute(use.lower, bindings) };
  }
  const element = elementOf(use);
  if (element) return arrayOf(substitute(element, bindings));
  const given = bindings(use);
  if (!given) return use.type.openUse;
  const type = given.type.name === OBJECT ? use.type : given.type;
  return { ...given, type, isWildcard: use.isWildcard, lower: undefined };
}

function ownBindings(use: StaticType): Bindings {
  if (use.isThis) return (variable) => variable;
  const names = typeParametersOf(use.type);
  return (variable) => {
    const index = names.indexOf(variable.variable ?? "");
    if (index >= 0 && use.isRaw) return variable.type.use;
    return use.typeArguments.length === names.length ? use.typeArguments[index] : undefined;
  };
}

/** One of its supertypes, with the type arguments that it gives it (JLS 4.10.2). */
export function asSupertype(use: StaticType, ancestor: LoadedClass, depth = 0): Type {
  const { type, typeArguments, isRaw } = use;
  if (type.name === ancestor.name) return use;
  if (!type.isSubtypeOf(ancestor.name) || depth > DEEPEST) return undefined;
  if (type instanceof SourceClass) {
    const { superclass, interfaces } = type.parents();
    const parent = [superclass, ...interfaces].find((each) =>
      each?.type.isSubtypeOf(ancestor.name),
    );
    return parent && asSupertype(substitute(parent, ownBindings(use)), ancestor, depth + 1);
  }
  // A table does not say what it hands up, but a type that has as many arguments hands them all on.
  const wanted = typeParametersOf(ancestor);
  const [only] = typeArguments;
  if (only && type.name.endsWith("Operator"))
    return { type: ancestor, typeArguments: wanted.map(() => only) };
  const handsOn = ancestor.name.startsWith("java.") && ancestor.name !== "java.lang.Comparable";
  if (!handsOn) return ancestor.use;
  return { type: ancestor, typeArguments, isRaw: isRaw && typeParametersOf(type).length > 0 };
}

/** What the type variables of a member's class stand for, on a value of this type. */
export function bindingsOf(receiver: Type, owner: LoadedClass): Bindings {
  const seen = receiver && asSupertype(receiver, owner);
  return seen ? ownBindings(seen) : () => undefined;
}

function isSame(a: StaticType, b: StaticType): boolean {
  return (
    a.type === b.type &&
    a.variable === b.variable &&
    !a.isOpen &&
    !b.isOpen &&
    a.typeArguments.length === b.typeArguments.length &&
    a.typeArguments.every((each, index) => isSame(each, b.typeArguments[index] as StaticType))
  );
}

/** The least upper bound of reference types (JLS 4.10.4). */
export function upperBound(all: readonly StaticType[]): Type {
  const [first] = all;
  if (!first || all.every((each) => each === first || isSame(each, first))) return first;
  const holdsAll = (type: LoadedClass): boolean =>
    all.every((each) => each.type.isSubclassOf(type));
  const widest = all.find(({ type, isOpen }) => !isOpen && holdsAll(type));
  if (widest) {
    const agree = all.every((each) => {
      const seen = asSupertype(each, widest.type);
      return seen && isSame(seen, widest);
    });
    return agree ? widest : widest.type.use;
  }
  const shared = first.type.ancestry.find((each) => each.kind !== "interface" && holdsAll(each));
  const union = all.flatMap((each) => each.union ?? each);
  const bound = shared?.openUse ?? someReference(first.type.runtime);
  return union.some(({ isOpen }) => isOpen) ? bound : { ...bound, union };
}
