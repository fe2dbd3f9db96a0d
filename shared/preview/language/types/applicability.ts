import type { LoadedClass } from "../classes/loaded-class";
import type { StaticType } from "../classes/runtime";
import { widens } from "../values/numbers";
import { arrayOf, boxed, isPrimitive, OBJECT, STRING, unboxed, type Type } from "./generics";
import { functionTypeOf, isWhollyKnown, type Signature } from "./signatures";
import type { Typed, TypedOf } from "./typed-tree";

// How an argument fits a parameter. The first three are the phases of JLS 15.12.2.
const STRICT = 0;
const LOOSE = 1;
const SPREAD = 2;
/** It depends on a type that is not known. */
const MAYBE = 3;
/** It does not fit as the tables have it, but a table may lack a supertype. */
const UNLIKELY = 4;
const NEVER = 5;

/** A signature, with its parameters as the receiver's type arguments make them. */
export interface Candidate {
  readonly signature: Signature;
  readonly parameters: readonly Type[];
}

export interface Applicable extends Candidate {
  readonly spreads: boolean;
  readonly fit: number;
}

export interface Selection {
  /** Those that javac may choose. */
  readonly possible: readonly Applicable[];
  /** Whether all of them are known to fit. */
  readonly isSure: boolean;
  readonly isRefused: boolean;
}

export type FunctionNode = TypedOf<"lambda" | "reference">;

export function isFunction(node: Typed): node is FunctionNode {
  return node.kind === "lambda" || node.kind === "reference";
}

export function isFinal({ primitive, name, kind }: LoadedClass): boolean {
  return primitive !== undefined || name === STRING || kind === "array" || kind === "primitive";
}

function classFit(from: LoadedClass, to: LoadedClass): number {
  if (from.isSubclassOf(to)) return STRICT;
  if (from.componentType && to.componentType) return classFit(from.componentType, to.componentType);
  if (isFinal(to) || from.kind === "primitive" || to.kind === "primitive" || from.name === OBJECT)
    return NEVER;
  if (isFinal(from))
    return to.origin === "source"
      ? NEVER
      : to.origin === "unknown" && to.name.startsWith("java")
        ? MAYBE
        : UNLIKELY;
  if (from.isPartlyUnknown) return MAYBE;
  if (to.origin === "unknown") return isWhollyKnown(from) ? UNLIKELY : MAYBE;
  // A table may stand for a class of the repository, whose supertypes it then does not name.
  const isSure =
    isWhollyKnown(from) ||
    (to.origin === "source" &&
      !to.isFromLibrary &&
      from.ancestry.every((each) => each.origin === "source" || !each.runtime.sourceBehind(each)));
  return isSure ? NEVER : UNLIKELY;
}

/** Strict and loose invocation contexts (JLS 5.3), on erasures. */
function typeFit(from: Type, to: Type): number {
  if (!from || !to) return MAYBE;
  if (from.union) return Math.max(...from.union.map((each) => typeFit(each, to)));
  const [given, wanted] = [unboxed(from), unboxed(to)];
  if (isPrimitive(to)) {
    if (!given || !wanted) return from.isOpen ? MAYBE : NEVER;
    return !widens(given, wanted) ? NEVER : isPrimitive(from) ? STRICT : LOOSE;
  }
  const fit = classFit(boxed(from).type, to.type);
  if (fit !== STRICT) return from.isOpen ? MAYBE : fit;
  return to.isOpen ? MAYBE : isPrimitive(from) ? LOOSE : STRICT;
}

/** JLS 15.12.2.1 */
function functionFit(node: FunctionNode, to: Type, { isLoose }: Signature): number {
  if (!to || to.variable !== undefined || to.isOpen || isLoose) return MAYBE;
  const shape = functionTypeOf(to);
  if (!shape)
    return to.type.kind === "interface" || to.type.origin === "unknown" ? MAYBE : UNLIKELY;
  if (node.kind === "reference") return MAYBE;
  if (node.arity !== shape.parameters.length) return UNLIKELY;
  if (!shape.result) return STRICT;
  const [result, isVoid] = [node.result(), shape.result.type.name === "void"];
  if (result === "unsure") return isVoid ? STRICT : MAYBE;
  if (result !== "either") return isVoid === (result === "void") ? STRICT : UNLIKELY;
  // A call whose value does not suit the interface may still be a statement (JLS 15.27.3).
  const isFixed = node.isExplicit && !isVoid && shape.result.variable === undefined;
  return isFixed && typeFit(node.resultType(), shape.result) === NEVER ? UNLIKELY : STRICT;
}

function argumentFit(node: Typed, to: Type, signature: Signature): number {
  if (isFunction(node)) return functionFit(node, to, signature);
  if (node.kind === "constant" && node.value === null)
    return !to ? MAYBE : isPrimitive(to) ? NEVER : STRICT;
  // A variable of the method's own takes any type within its bound.
  const isInferred = to?.variable !== undefined && signature.infers(to.variable);
  return typeFit(node.type, isInferred ? to.type.use : to);
}

export function parameterAt(
  { parameters, signature, spreads }: Omit<Applicable, "fit">,
  index: number,
): Type {
  const last = parameters.length - 1;
  const type = parameters[Math.min(index, last)];
  return type && signature.isVarargs && !spreads && index === last ? arrayOf(type) : type;
}

/** Each way in which a method could take so many arguments (JLS 15.12.2.1). */
export function waysToCall(candidate: Candidate, count: number): Omit<Applicable, "fit">[] {
  const { length } = candidate.parameters;
  return [
    ...(length === count ? [{ ...candidate, spreads: false }] : []),
    ...(candidate.signature.isVarargs && count >= length - 1
      ? [{ ...candidate, spreads: true }]
      : []),
  ];
}

function isSubtype(a: StaticType, b: StaticType): boolean {
  if (!isPrimitive(a) && !isPrimitive(b)) return a.type.isSubclassOf(b.type);
  const [from, to] = [unboxed(a), unboxed(b)];
  return isPrimitive(a) && isPrimitive(b) && !!from && !!to && widens(from, to);
}

/** For a lambda whose parameters are written, the results of the two interfaces decide. */
function suitsFunctionBetter(node: Typed | undefined, a: StaticType, b: StaticType): boolean {
  if (node?.kind !== "lambda" || !node.isExplicit) return false;
  const [own, other] = [functionTypeOf(a)?.result, functionTypeOf(b)?.result];
  if (!own || !other || own.type.name === "void") return false;
  if (other.type.name === "void") return true;
  const given = node.resultType();
  if (!given || typeFit(given, own) > MAYBE) return false;
  if (typeFit(given, other) > MAYBE) return true;
  return isPrimitive(own) === isPrimitive(other)
    ? isSubtype(own, other)
    : isPrimitive(own) === isPrimitive(given);
}

/** JLS 15.12.2.5 */
function isAsSpecific(a: Applicable, b: Applicable, args: readonly Typed[]): boolean {
  const count = Math.max(args.length, a.spreads ? b.parameters.length : 0);
  for (let index = 0; index < count; index++) {
    const [own, other] = [parameterAt(a, index), parameterAt(b, index)];
    if (!own || !other) return false;
    if (!isSubtype(own, other) && !suitsFunctionBetter(args[index], own, other)) return false;
  }
  return true;
}

/** Chooses among overloads by the arguments' static types (JLS 15.12.2). */
export function select(candidates: readonly Candidate[], args: readonly Typed[]): Selection {
  const all = candidates
    .flatMap((each) => waysToCall(each, args.length))
    .map((way): Applicable => {
      const fits = args.map((node, index) =>
        argumentFit(node, parameterAt(way, index), way.signature),
      );
      return { ...way, fit: Math.max(way.spreads ? SPREAD : STRICT, ...fits) };
    });
  const fitting = all.filter(({ fit }) => fit <= MAYBE);
  // None can be more specific than one that takes the very types of the arguments.
  const exact = fitting.find(
    (way) =>
      way.fit === STRICT &&
      args.every(
        ({ type }, index) => type && !type.isOpen && type.type === parameterAt(way, index)?.type,
      ),
  );
  if (
    exact &&
    exact.signature.method?.declaration &&
    !exact.parameters.some((each) => each?.variable)
  )
    return { possible: [exact], isSure: true, isRefused: false };
  const best = Math.min(...fitting.map(({ fit }) => fit));
  const isRefused = all.every(({ fit }) => fit === NEVER);
  // One that may fit matters unless it could only be reached in a later phase than one that does.
  const isSure = fitting.every(({ fit, spreads }) => fit < MAYBE || (spreads && best < SPREAD));
  if (!isSure || fitting.length === 0) return { possible: fitting, isSure: false, isRefused };
  const phase = fitting.filter(({ fit }) => fit === best);
  const chosen = phase.find((a) => phase.every((b) => a === b || isAsSpecific(a, b, args)));
  return { possible: chosen ? [chosen] : phase, isSure, isRefused };
}
