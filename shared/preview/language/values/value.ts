import type { JavaClass } from "./java-class";
import type { Machine, RunningCall, Site, Written } from "./machine";

/**
 * A Java value. A `number` is always an `int` and a `bigint` a `long`; the other widths are
 * `Scalar`s. A box is the same value as its primitive.
 */
export type Value = Known | Unknown;
export type Known = null | boolean | number | bigint | string | Scalar | JavaObject;

export type ScalarKind = "double" | "float" | "char" | "short" | "byte";

export class Scalar {
  constructor(
    readonly kind: ScalarKind,
    /** Already within the kind's range and precision. A `char` is its UTF-16 code unit. */
    readonly value: number,
  ) {}
}

export function double(value: number): Scalar {
  return new Scalar("double", value);
}

export function float(value: number): Scalar {
  return new Scalar("float", Math.fround(value));
}

export function char(codeUnit: number): Scalar {
  return new Scalar("char", codeUnit & 0xffff);
}

/** The result of giving up. See `GiveUp`. */
export class Unknown {
  constructor(
    readonly reason: string,
    /** Where the interpreter first gave up. */
    readonly site: Site | undefined,
    /** It may be one of these objects or a part of one, so changing it may change them. */
    readonly mayBe: readonly JavaObject[] = [],
  ) {}
}

/**
 * Every object. A library keeps its state in a subclass; an object of a repository's class that
 * extends a library's class is that same subclass, with `type` and `fields` filled in.
 */
export class JavaObject {
  /** Set by the interpreter. Read it with `machine.classOf`. */
  declare type: JavaClass | undefined;
  /** The fields that source code declares. Read them through `JavaField`. */
  declare fields: (Value | undefined)[] | undefined;
  /** What code that was passed over may have changed: bean properties, or `*` for all. */
  declare doubts: Map<string, Unknown> | undefined;

  /** The full name of the library's class that models it. */
  declare className: string;

  // Assigned here, since the host is many times slower to define fields on objects of many classes.
  constructor(className: string) {
    this.className = className;
    this.type = undefined;
    this.fields = undefined;
    this.doubts = undefined;
  }

  /** Told after source code has made it (`name` is `new`) or has called any method on it. */
  noticeCall?(machine: Machine, name: string, args: readonly Value[]): void;

  /** Told the same, with the call's place and result, unless the code is generated. */
  keepCall?(name: string, args: readonly Value[], written: Written, result: Value): void;

  /** What a call that is passed over changes, where the name does not tell: the list behind a view, say. */
  alsoChangedBy?(name: string): JavaObject | undefined;

  /** The same for a call that is given this object, as `Files.write` is given a path. */
  changedWhenGivenTo?(name: string): JavaObject | undefined;

  /** The functions that any call on it may run, as a stream has them from its earlier stages. */
  deferredFunctions?(): readonly JavaFunction[];
}

export class JavaArray extends JavaObject {
  constructor(
    /** A primitive's name or a class's full name, with `[]` for each further dimension. */
    readonly elementType: string,
    readonly items: Value[],
  ) {
    super(`${elementType}[]`);
  }
}

/** An enum's constant, of a library or of the repository. Get one from `JavaClass.constant`. */
export class EnumConstant<Data = unknown> extends JavaObject {
  name = "";
  ordinal = 0;
  /** What the library's table says of this constant. */
  data!: Data;
}

/** A lambda, a method reference, or a function that a library makes. */
export class JavaFunction extends JavaObject {
  /** Where it is written, if source code made it. */
  site: Site | undefined;

  constructor(
    /** The functional interface, whose default methods it has. */
    className: string,
    readonly body: (...args: Value[]) => Value | void,
  ) {
    super(className);
  }
}

export class JavaThrowable extends JavaObject {
  /** Where it was made, innermost first. The interpreter fills it in. */
  trace: readonly Site[] = [];
  /** The same with the methods' names and the libraries' lines, for `getStackTrace`. */
  calls: readonly RunningCall[] = [];
  readonly suppressed: JavaThrowable[] = [];

  constructor(
    className: string,
    public message: string | null | Unknown = null,
    public cause: JavaThrowable | null = null,
  ) {
    super(className);
  }
}

/** Any number or `char` as a JavaScript number; undefined for anything else. */
export function numberOf(value: Value | undefined): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(value);
  return value instanceof Scalar ? value.value : undefined;
}
