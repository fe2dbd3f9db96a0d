import type { LoadedClass } from "../classes/loaded-class";
import type { Runtime, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { Expression, Statement } from "../syntax/ast";
import type { Site } from "../values/machine";
import { JavaObject, type Unknown, type Value } from "../values/value";
import type { Journal } from "./journal";

/** The static type of an expression that is known only to be no primitive. */
export const SOME_REFERENCE = "reference";

/** What is known of an expression's static type. With nothing, its value's own type stands in. */
export type TypeHint = LoadedClass | typeof SOME_REFERENCE | undefined;

/** Variables form a chain, so that a lambda keeps just those that it can see. */
export class Local {
  isConstant = false;

  constructor(
    readonly name: string,
    public value: Value,
    readonly type: TypeHint,
    readonly next: Local | undefined,
  ) {}
}

/** One running method, constructor, initialiser or lambda. */
export class Frame {
  /** Of the expression that was evaluated last. */
  type: TypeHint;
  /** What a `return` or `yield` gave. */
  result: Value = null;
  /** How many `try` statements that have a `catch` are open. */
  catching = 0;
  /** Runs `this(…)` or `super(…)`, in a constructor. */
  construct: ((target: "this" | "super", args: Arguments) => void) | undefined;

  constructor(
    readonly vm: Engine,
    readonly owner: SourceClass,
    /** Null in static code. */
    readonly self: Value,
    public locals: Local | undefined,
    public site: Site,
    readonly returns?: StaticType,
  ) {}

  declare(name: string, value: Value, type: TypeHint): Local {
    return (this.locals = new Local(name, value, type, this.locals));
  }
}

/** What the code around a nested class can see. An object keeps one for each of its inner classes. */
export class Enclosure extends JavaObject {
  constructor(
    readonly self: Value,
    readonly locals: Local | undefined,
  ) {
    super("java.lang.Object");
  }
}

export interface Arguments {
  values: readonly Value[];
  types: readonly TypeHint[];
}

/** Passed-over code may have jumped. Each escape is `return`, `yield`, `throw`, or `break x` or `continue x`. */
export interface Doubt {
  kind: "doubt";
  cause: Unknown;
  escapes: Set<string>;
}

/** How a statement ended, if not by running to its end. */
export type Completion =
  Doubt | { kind: "return" | "yield" } | { kind: "break" | "continue"; label: string } | undefined;

/** The interpreter, as its own parts see it. They call each other through it. */
export interface Engine extends Runtime {
  readonly journal: Journal;
  /** While a fingerprint is taken, an object's identity stands for the hash code that is not known. */
  readonly hashesByIdentity: boolean;
  readonly loader: {
    findWritten(name: string, context: SourceClass): LoadedClass | undefined;
    unknownWritten(name: string, context: SourceClass): LoadedClass;
  };
  classOf(value: Exclude<Value, null | Unknown>): LoadedClass;
  evaluate(frame: Frame, expression: Expression, expected?: LoadedClass): Value;
  execute(frame: Frame, statement: Statement): Completion;
  /** Passes over code: makes unknown all that it could change, and says where it could jump to. */
  skip(frame: Frame, code: readonly (Statement | Expression)[], cause: Unknown): Set<string>;
  /** The same for a call that was not made. `receiver` is null for a static one. */
  skipCall(
    receiver: Value,
    name: string,
    args: readonly Value[],
    cause: Unknown,
    isModelled: boolean,
  ): Unknown;
}

/** A declared type as a hint. A type variable may stand for more than its bound says. */
export function hintOf(use: StaticType | undefined): TypeHint {
  return use?.variable === undefined ? use?.type : SOME_REFERENCE;
}
