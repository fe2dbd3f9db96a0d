import type { LoadedClass } from "../classes/loaded-class";
import type { Runtime } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { Type } from "../types/generics";
import type { Block, Body, Route, Typed, TypedStatement } from "../types/typed-tree";
import type { Typer } from "../types/typer";
import type { Site } from "../values/machine";
import { JavaObject, Unknown, type Value } from "../values/value";
import type { Identities } from "./identities";
import type { Activation, Journal } from "./journal";

/** One running method, constructor, initialiser or lambda. */
export class Frame implements Activation {
  /** What the run found out about the last expression whose static type was not known. */
  type: Type = undefined;
  /** What a `return` or `yield` gave. */
  result: Value = null;
  /** How many `try` statements that have a `catch` are open. */
  catching = 0;
  caller: Activation | undefined = undefined;
  site: Site;

  constructor(
    readonly vm: Engine,
    readonly body: Body,
    /** Null in static code. */
    readonly self: Value,
    /** By `Variable.slot`. */
    readonly locals: Value[],
    /** For a lambda: the code around it. */
    readonly outer: Enclosure | undefined,
  ) {
    this.site = body.site;
  }

  /** What a lambda or a class that is made here can see. Those variables never change (JLS 15.27.2). */
  capture(): Enclosure {
    return new Enclosure(this.self, this.locals.slice(), this.outer);
  }
}

/** The code around a lambda or an inner class. An object keeps one for each of its inner classes. */
export class Enclosure extends JavaObject {
  constructor(
    readonly self: Value,
    readonly locals: Value[] = [],
    readonly outer?: Enclosure,
  ) {
    super("java.lang.Object");
  }
}

/** The code that a route leads to. Of an object that is not known, nothing is known around it. */
export function reach(frame: Frame, { classes, lambdas }: Route): Frame | Enclosure {
  let at: Frame | Enclosure = frame;
  for (const { firstIndex } of classes) {
    const self: Value = at.self;
    const kept: Value | undefined =
      self instanceof JavaObject ? self.fields?.[firstIndex] : undefined;
    at = kept instanceof Enclosure ? kept : new Enclosure(self instanceof Unknown ? self : null);
  }
  for (let count = lambdas; count > 0; count--) at = at.outer ?? new Enclosure(at.self);
  return at;
}

export interface Arguments {
  values: readonly Value[];
  /** Their static types. Where there is none, the value's own type stands in. */
  types: readonly Type[];
}

/** Passed-over code may have jumped. An escape is a jump, or `throw`. */
export interface Doubt {
  cause: Unknown;
  escapes: Set<string>;
}

/** How a statement ended, if not by running to its end: `return`, `yield`, `break x` or `continue x` (JLS 14.1). */
export type Completion = Doubt | string | undefined;

/** An expression, compiled. */
export type Code = (frame: Frame) => Value;
/** A statement, compiled. */
export type Action = (frame: Frame) => Completion;

/** Code that is passed over. */
export interface Passed {
  expressions?: readonly Typed[];
  statements?: readonly TypedStatement[];
}

/** The interpreter, as its own parts see it. They call each other through it. */
export interface Engine extends Runtime {
  readonly journal: Journal;
  readonly typer: Typer;
  readonly identities: Identities;
  readonly stringClass: LoadedClass;
  readonly integerClass: LoadedClass;
  classOf(value: Exclude<Value, null | Unknown>): LoadedClass;
  compile(node: Typed): Code;
  compileStatement(node: TypedStatement): Action;
  compileBlock(block: Block): Action;
  /** Runs the initialisers that a class has for each object. */
  initialiseObject(type: SourceClass, self: JavaObject): void;
  /** Passes over code: makes unknown all that it could change, and says where it could jump to. */
  skip(frame: Frame, code: Passed, cause: Unknown): Set<string>;
  /** The same for a call that was not made. */
  skipCall(
    receiver: Value,
    name: string,
    args: readonly Value[],
    cause: Unknown,
    isModelled: boolean,
  ): Unknown;
  skipStaticCall(type: LoadedClass, name: string, args: readonly Value[], cause: Unknown): Unknown;
  /** The same for the constructor of an object's class or superclass. */
  skipConstruction(
    type: LoadedClass,
    self: JavaObject,
    args: readonly Value[],
    cause: Unknown,
  ): void;
}
