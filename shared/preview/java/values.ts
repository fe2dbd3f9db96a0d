import type { FileLines } from "../../places/highlight";
import type { ClassModel } from "./class-model";
import type { Code } from "./code";
import type { Field } from "./members";
import type { Run } from "./run";
import type { Scope } from "./scope";

/** A JavaScript number is a Java integer. */
export type Value = null | boolean | number | string | Real | Char | Unknown | Reference;
export type Reference = Constant | TypeName | Lambda | Instance | LibraryObject;

export class Unknown {
  constructor(
    readonly type: string | null = null,
    /** `object` is not null. `setting` is a system property that is taken to be set. */
    readonly known: "nothing" | "object" | "setting" = "nothing",
  ) {}
}

export const UNKNOWN = new Unknown();

export class Real {
  constructor(readonly real: number) {}
}

export class Char {
  constructor(readonly char: string) {}
}

/** A constant of a library class, such as `ButtonVariant.LUMO_PRIMARY`, known only by its name. */
export class Constant {
  constructor(
    readonly owner: string,
    readonly name: string,
  ) {}
}

/** A class: before a static member, or as a `Class` object if `literal`. */
export class TypeName {
  constructor(
    /** From the outermost class on, without the package. */
    readonly path: string,
    readonly model: ClassModel | null,
    readonly literal = false,
    /** False for a class of a library that the evaluator knows nothing of. */
    readonly modelled = true,
    readonly fromJdk = false,
  ) {}

  get name(): string {
    return this.path.slice(this.path.lastIndexOf(".") + 1);
  }
}

export class Lambda {
  constructor(
    readonly invoke: (args: readonly Value[]) => Value,
    readonly written: { code: Code; scope: Scope; arity: number | null } | null = null,
  ) {}
}

let clock = 0;

/** Orders objects by age, so that a listener can be kept from changing what was there before it. */
export function tick(): number {
  return ++clock;
}

/** An object of a class that the repository declares. */
export class Instance {
  readonly born = tick();
  readonly fields = new Map<Field, Value>();
  /** The part of it that its library superclass makes. */
  base: Value = null;
  constant: { name: string; ordinal: number } | null = null;

  constructor(
    readonly model: ClassModel,
    /** The code around an inner or anonymous class. */
    readonly closure: Scope | null,
  ) {}
}

/** An object of a JDK or Vaadin class that the evaluator has a model of. */
export abstract class LibraryObject {
  readonly born = tick();
  abstract readonly type: string;
  /** Where the demo creates and changes it; kept for components only. */
  readonly lines: FileLines[] | null = null;

  /** What a change to this object really changes: for a style, its component. */
  get subject(): LibraryObject {
    return this;
  }

  /** Undefined for a method that the model lacks. */
  abstract call(run: Run, name: string, args: readonly Value[]): Value | undefined;

  /** Undefined where it cannot tell. */
  isA(type: string): boolean | undefined {
    return type === this.type || undefined;
  }

  /** Code that was not followed may have changed it. */
  forget(): void {}
}

export function numberOf(value: Value | undefined): number | undefined {
  if (typeof value === "number") return value;
  if (value instanceof Real) return value.real;
  return value instanceof Char ? value.char.charCodeAt(0) : undefined;
}

/** The name of an enum constant, the library's or the repository's. */
export function constantName(value: Value | undefined): string | undefined {
  if (value instanceof Constant) return value.name;
  return value instanceof Instance ? value.constant?.name : undefined;
}

export function orUnknown(value: Value | undefined): Value {
  return value === undefined ? UNKNOWN : value;
}
