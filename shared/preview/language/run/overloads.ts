import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, Parameter } from "../classes/runtime";
import { boxed, type Type } from "../types/generics";
import type { Choice, LambdaResult } from "../types/typed-tree";
import { primitiveOf, widens, type PrimitiveName } from "../values/numbers";
import { GiveUp } from "../values/signals";
import { JavaArray, JavaFunction, JavaObject, Unknown, type Value } from "../values/value";
import { classOf, isUntypedFunction } from "./conversions";
import type { Arguments, Engine } from "./frame";

/** A lambda or method reference that source code made. */
export abstract class WrittenFunction extends JavaFunction {
  abstract readonly result: LambdaResult;
  /** The same for all that one piece of code makes. */
  abstract readonly code: object;
  abstract takes(count: number): boolean;
  abstract call(args: readonly Value[]): Value;
}

// How well an argument fits. Java tries each of the first three only if no method fits a better one.
const EXACT = 0;
const BOXING = 1;
const SPREAD = 2;
/** A type that is not known might make it fit. */
const PERHAPS = 4;
const NO = 100;

function exactClass(hint: Type): LoadedClass | undefined {
  return hint?.isOpen ? undefined : hint?.type;
}

function isNamed(type: LoadedClass, { name, types }: Parameter): boolean {
  if (types.some((each) => type.isSubclassOf(each))) return true;
  return (
    types[0]?.origin !== "source" &&
    type.ancestry.some(
      (each) => each.simpleName === name && (types.length === 0 || each.origin === "unknown"),
    )
  );
}

function primitiveFit(
  primitive: PrimitiveName,
  isBoxed: boolean,
  type: LoadedClass,
  parameter: Parameter,
): number {
  if (parameter.primitive)
    return widens(primitive, parameter.primitive) ? (isBoxed ? BOXING : EXACT) : NO;
  const fits =
    isNamed(type, parameter) ||
    /^(Comparable|Serializable)$/.test(parameter.name) ||
    (parameter.name === "Number" && primitive !== "char" && primitive !== "boolean");
  return fits ? (isBoxed ? EXACT : BOXING) : NO;
}

function functionFit(value: JavaFunction, parameter: Parameter): number {
  const takes = (count: number | undefined): boolean =>
    count === undefined || !(value instanceof WrittenFunction) || value.takes(count);
  if (parameter.primitive || !takes(parameter.lambdaArity)) return NO;
  if (parameter.types.length === 0) return EXACT;
  const fits = parameter.types.map((type): number => {
    if (type.name === "java.lang.Object") return PERHAPS;
    if (type.origin === "unknown") return type.name.startsWith("java.lang.") ? NO : EXACT;
    const method = type.kind === "interface" ? type.functionalMethod : undefined;
    if (!method) return type.kind === "interface" ? PERHAPS : NO;
    if (!takes(method.takes.length)) return NO;
    const returns = method.result && (method.result.type.name === "void" ? "void" : "value");
    const result = value instanceof WrittenFunction ? value.result : "either";
    return !returns || /either|unsure/.test(result) || result === returns ? EXACT : PERHAPS;
  });
  return Math.min(...fits);
}

function fitOf(vm: Engine, value: Value, hint: Type, parameter: Parameter): number {
  const declared = exactClass(hint);
  if (value === null || value instanceof Unknown) {
    if (declared?.primitive)
      return primitiveFit(
        declared.primitive,
        declared.kind !== "primitive",
        boxed(declared.use).type,
        parameter,
      );
    if (parameter.primitive) return value === null ? (hint ? PERHAPS : NO) : declared ? NO : BOXING;
    return !declared || isNamed(declared, parameter) ? EXACT : PERHAPS;
  }
  if (isUntypedFunction(value)) return functionFit(value, parameter);
  const type = classOf(vm, value);
  const primitive = primitiveOf(value);
  if (primitive)
    return primitiveFit(
      primitive,
      hint !== undefined && hint.type.kind !== "primitive",
      type,
      parameter,
    );
  if (parameter.primitive) return NO;
  if (isNamed(type, parameter)) return EXACT;
  if (typeof value === "string")
    return /^(CharSequence|Comparable|Serializable)$/.test(parameter.name) ? EXACT : NO;
  if (value instanceof JavaFunction) return Math.max(PERHAPS, functionFit(value, parameter));
  const [wanted] = parameter.types;
  // A table makes every array of objects an Object[].
  if (value instanceof JavaArray)
    return parameter.name.endsWith("[]") &&
      !type.componentType?.primitive &&
      wanted?.componentType?.kind !== "primitive"
      ? PERHAPS
      : NO;
  if (wanted?.primitive || wanted?.componentType || /^(String|CharSequence)$/.test(parameter.name))
    return NO;
  const isOpen = !wanted || wanted.origin === "unknown" || parameter.name === "Serializable";
  return isOpen || (type.isPartlyUnknown && wanted.origin !== "source") ? PERHAPS : NO;
}

/** Whether the last argument is already the array of a varargs parameter. */
function isWholeArray(vm: Engine, { takes }: Callable, { values, types }: Arguments): boolean {
  const [value, hint, parameter] = [values.at(-1), types[values.length - 1], takes.at(-1)];
  if (
    values.length !== takes.length ||
    !parameter ||
    (hint && !hint.isOpen && !hint.type.componentType)
  )
    return false;
  if (!(value instanceof JavaArray))
    return value instanceof Unknown
      ? hint?.type.componentType !== undefined
      : value === null && (!hint || hint.type.componentType !== undefined);
  const element = classOf(vm, value).componentType;
  if (element?.kind === "primitive") return element.primitive === parameter.primitive;
  return (
    !parameter.primitive && (!parameter.name.endsWith("[]") || element?.componentType !== undefined)
  );
}

interface Fit extends Choice {
  rank: number;
}

function fitAll(vm: Engine, method: Callable, args: Arguments): Fit | undefined {
  const { takes, isVarargs } = method;
  const { values, types } = args;
  if (isVarargs ? values.length < takes.length - 1 : values.length !== takes.length)
    return undefined;
  const spreads = isVarargs && !isWholeArray(vm, method, args);
  let rank = EXACT;
  for (let index = 0; index < values.length; index++) {
    const parameter = takes[Math.min(index, takes.length - 1)] as Parameter;
    const value = values[index] ?? null;
    const isArray = isVarargs && !spreads && index === takes.length - 1;
    const first = isArray && value instanceof JavaArray ? value.items[0] : undefined;
    if (!isArray) rank = Math.max(rank, fitOf(vm, value, types[index], parameter));
    else if (first instanceof JavaObject || typeof first === "string")
      rank = Math.max(rank, fitOf(vm, first, undefined, parameter));
    if (rank >= NO) return undefined;
  }
  return { method, spreads, rank: spreads ? Math.max(SPREAD, rank + 1) : rank };
}

function parameterAt({ takes }: Callable, index: number): Parameter | undefined {
  return takes[Math.min(index, takes.length - 1)];
}

/** Java goes by an argument's declared type, which may be more general than its value's. */
function suitsDeclaredTypes({ method, spreads }: Choice, { values, types }: Arguments): boolean {
  return types.every((hint, index) => {
    const parameter = parameterAt(method, index);
    if (
      !hint ||
      (hint.isOpen && !hint.union) ||
      !parameter ||
      isUntypedFunction(values[index] ?? null)
    )
      return true;
    const isArray = method.isVarargs && !spreads && index === types.length - 1;
    return (hint.union ?? [hint]).every(({ type }) => {
      const declared = isArray ? type.componentType : type;
      if (declared?.primitive && !hint.union) return true;
      return !declared || declared.isPartlyUnknown || isNamed(declared, parameter);
    });
  });
}

function isAsSpecific(a: Parameter, b: Parameter, value: Value): boolean {
  if (a.name === b.name || b.name === "Object") return true;
  if (a.primitive || b.primitive)
    return !b.primitive || (a.primitive !== undefined && widens(a.primitive, b.primitive));
  if (
    a.types.some((type) => isNamed(type, b)) ||
    (a.name === "String" && b.name === "CharSequence")
  )
    return true;
  const returns = ({ types }: Parameter): string | undefined =>
    types[0]?.functionalMethod?.result?.type.name;
  return isUntypedFunction(value) && returns(b) === "void" && returns(a) !== "void";
}

function mostSpecific(fits: readonly Fit[], values: readonly Value[]): Fit | undefined {
  const beats = (a: Fit, b: Fit): boolean =>
    (values.length > a.method.takes.length ? values : a.method.takes).every((_, index) => {
      const [own, other] = [parameterAt(a.method, index), parameterAt(b.method, index)];
      return !own || !other || isAsSpecific(own, other, values[index] ?? null);
    });
  return fits.find((fit) => fits.every((other) => beats(fit, other)));
}

/** Generics make an override's parameters differ from those that it overrides. */
function overrides(method: Callable, base: Callable): boolean {
  if (
    method.owner === base.owner ||
    !method.declaration ||
    method.takes.length !== base.takes.length
  )
    return false;
  if (
    base.owner.origin === "source"
      ? !method.owner.ancestry.includes(base.owner) && !base.modifiers.has("abstract")
      : false
  )
    return false;
  const isMarked =
    base.owner.origin === "library" &&
    method.declaration.annotations.some(({ name }) => name === "Override");
  return base.takes.every(
    (parameter, index) =>
      isMarked || parameter.isVariable || parameter.name === method.takes[index]?.name,
  );
}

/**
 * The value may suit a method that its static type does not. Where that type is not known, javac may
 * have chosen another one. A table's overloads are written to agree, so this is about the source's.
 */
function checkKnownTypes(chosen: Fit, pool: readonly Fit[], { values, types }: Arguments): void {
  const { method } = chosen;
  types.forEach((hint, index) => {
    const own = parameterAt(method, index);
    if (!hint?.isOpen || hint.union || !own || own.primitive || isNamed(hint.type, own)) return;
    const hasRival = pool.some(({ method: other, rank }) => {
      const theirs = parameterAt(other, index);
      return (
        (method.declaration ?? other.declaration) !== undefined &&
        (rank < PERHAPS || values[index] === null) &&
        theirs !== undefined &&
        !theirs.primitive &&
        theirs.name !== own.name &&
        !overrides(method, other) &&
        !overrides(other, method)
      );
    });
    if (hasRival)
      throw new GiveUp(
        `The preview does not know the declared type of an argument, which tells which ${method.name} is meant.`,
      );
  });
}

/** Of a `Runnable` and a `Supplier`, the first is meant only if the lambda's call is `void`. */
function checkKnownResults(fits: readonly Fit[], { values }: Arguments): void {
  values.forEach((value, index) => {
    const voids = fits
      .filter(({ method }) => method.declaration)
      .map(
        ({ method }) =>
          parameterAt(method, index)?.types[0]?.functionalMethod?.result?.type.name === "void",
      );
    if (new Set(voids).size > 1 && value instanceof WrittenFunction && value.result === "unsure")
      throw new GiveUp(
        `The preview does not know whether a lambda gives a value, which tells which ${fits[0]?.method.name} is meant.`,
      );
  });
}

function takesUnknowns({ method }: Choice, values: readonly Value[]): boolean {
  return values.every(
    (value, index) => !(value instanceof Unknown) || parameterAt(method, index)?.acceptsUnknown,
  );
}

/**
 * A table's overload that can hold an unknown value's place does better than one that must give up
 * on it. But it must read the other arguments alike, and must not take a collection for one item.
 */
function standsIn(fit: Choice, meant: Choice, values: readonly Value[]): boolean {
  if (fit.method.declaration || !takesUnknowns(fit, values)) return false;
  return values.every((value, index) => {
    const [own, other] = [fit, meant].map(({ method }) => parameterAt(method, index)?.name);
    return own === other || (value instanceof Unknown && !(fit.spreads && own === "Object"));
  });
}

/**
 * The method that Java would call, if one fits (JLS 15.12.2), where the static types did not tell:
 * the values fill in for them. It gives up where the choice depends on something unknown.
 */
export function choose(
  vm: Engine,
  candidates: readonly Callable[],
  args: Arguments,
): Choice | undefined {
  const all: Fit[] = [];
  for (const method of candidates) {
    const fit = fitAll(vm, method, args);
    if (fit) all.push(fit);
  }
  if (all.length <= 1) return all[0];
  const declared = all.filter((fit) => suitsDeclaredTypes(fit, args));
  const pool = declared.some(({ rank }) => rank < PERHAPS) ? declared : all;
  const best = Math.min(...pool.map(({ rank }) => rank));
  const fits = pool.filter(({ rank }) => rank === best);
  const untyped = args.values.findIndex(
    (value, index) => value instanceof Unknown && !exactClass(args.types[index]),
  );
  if (
    untyped >= 0 &&
    new Set(pool.map(({ method }) => parameterAt(method, untyped)?.name)).size > 1
  ) {
    const tolerant = pool.find((fit) => fits.some((best) => standsIn(fit, best, args.values)));
    if (tolerant) return tolerant;
    throw new GiveUp(args.values[untyped] as Unknown);
  }
  const chosen = (mostSpecific(fits, args.values) ?? fits[0]) as Fit;
  checkKnownTypes(chosen, pool, args);
  checkKnownResults(fits, args);
  if (!takesUnknowns(chosen, args.values))
    return (
      all.find(
        (fit) => fit.method.owner === chosen.method.owner && standsIn(fit, chosen, args.values),
      ) ?? chosen
    );
  return (
    all
      .slice(0, all.indexOf(chosen))
      .find(({ method, rank }) => rank < PERHAPS && overrides(method, chosen.method)) ??
    (chosen.method.modifiers.has("abstract")
      ? all.find(
          ({ method, rank }) =>
            !method.modifiers.has("abstract") &&
            (overrides(method, chosen.method) ||
              (!method.declaration && rank < PERHAPS && method.owner.kind !== "interface")),
        )
      : undefined) ??
    chosen
  );
}

/** Whether it fits with no help from a type that is not known. */
export function fitsSurely(vm: Engine, method: Callable, args: Arguments): boolean {
  return (fitAll(vm, method, args)?.rank ?? NO) < PERHAPS;
}
