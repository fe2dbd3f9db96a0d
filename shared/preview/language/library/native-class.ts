import type { ClassKind, JavaClass } from "../values/java-class";
import type { Machine } from "../values/machine";
import type { JavaObject, Value } from "../values/value";

export interface Call<Self> {
  self: Self;
  machine: Machine;
  /** The name that was called, for a key with several. */
  name: string;
  /** The class named in a static call or a `new`; otherwise the receiver's. */
  type: JavaClass;
}

export type Result = Value | readonly Value[] | undefined | void;

/** Annotate each parameter with the type that its signature gives it. See `Methods`. */
export type Method<Self> = (call: Call<Self>, ...args: never[]) => Result;

/**
 * Methods by their Java signatures, with simple names, such as
 * `"E get(int)"` or `"String format(String, Object...)"`. The interpreter picks the overload and
 * converts the values. `a|b` gives one body several names.
 *
 * | Parameter                                     | The body gets                                     |
 * | --------------------------------------------- | ------------------------------------------------- |
 * | `int` `short` `byte` `char` `float` `double`  | a `number`; for their boxes, a `number` or null   |
 * | `long`, `Long`                                | a `bigint`                                        |
 * | `String`, `CharSequence`                      | a `string` or null                                |
 * | `Object`, `Number`, `T`, an array, a class    | the `Known` value as it is                        |
 * | `Listener/2`                                  | the same; a lambda must have two parameters       |
 * | `X...`                                        | a JavaScript array of what `X` would give         |
 * | `X?`, `X?...`                                 | the same, or an `Unknown`                         |
 *
 * Without `?`, an unknown argument gives up before the body runs.
 *
 * The return type may be left out, unless the result can be a number that is not a plain `int`.
 * For `double`, `float`, `char`, `short`, `byte`, `long` and their boxes, return a `number`. Write
 * `Integer`, `Object` or `T` where Java returns a box, since `list.remove(x)` depends on it. For
 * `X[]`, return a JavaScript array. `this` returns the receiver, whatever the body returns.
 *
 * Where it is left out, a static method's result is taken to be declared as its own class. Of an object
 * that another method gives, nothing is then known, and a choice of overload that needs it gives up.
 *
 * Type arguments are optional, as in `"Column<T> addColumn(ValueProvider<T, V>/1)"`. They give a
 * lambda's parameters and the result their static types, which choose among the source's overloads.
 */
export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

export interface ClassTable<Self> {
  kind?: ClassKind;
  /** Full names. An interface lists its own superinterfaces under `implements`. */
  extends?: string;
  implements?: readonly string[];
  /** Its type variables, such as `"K V"`, where its signatures use them in type arguments. */
  typeParameters?: string;
  /** The signature of a functional interface's one method, such as `"R apply(T)"`. */
  functional?: string;
  /** Makes the state for `new`, also for subclasses. Without it, the superclass's is used. */
  allocate?: (machine: Machine, type: JavaClass) => JavaObject;
  /**
   * By parameters, such as `"(String, int)"`. One sets up `self`, or returns the object itself if
   * the class is final. Only that one runs, not a superclass's. With no table, `"()"` does nothing.
   */
  constructors?: Methods<Self>;
  /** Runs before a constructor of this class or of any subclass, superclasses first. */
  initialise?: (call: Call<Self>) => void;
  /** Subclasses, and classes that implement an interface, inherit these. */
  methods?: Methods<Self>;
  statics?: Methods<null>;
  /** Static fields. A function runs once a run. */
  constants?: Readonly<Record<string, Value | ((machine: Machine) => Value)>>;
  /** For a class with very many constants: the value of one, or undefined if there is none. */
  constant?: (name: string, machine: Machine) => Value | undefined;
  /** Instance fields that source code reads. */
  fields?: Readonly<Record<string, (self: Self, machine: Machine) => Value>>;
  /** For those of `fields` that source code may assign, also by reflection. */
  setters?: Readonly<Record<string, (self: Self, value: Value, machine: Machine) => void>>;
  /** An enum's constants in order, with each one's `data`. `values` and `valueOf` come with them. */
  enumConstants?: readonly string[] | Readonly<Record<string, unknown>>;
  /** Annotations that subclasses can see, by full name, such as a component's `Tag`. */
  annotations?: Readonly<Record<string, Readonly<Record<string, Value>>>>;
  /** Answers a call that no method fits. It may give up, and gets unknown arguments too. */
  otherwise?: (call: Call<Self>, args: readonly Value[]) => Result;
  /**
   * What code that is passed over can do to an object; subclasses inherit it.
   * - `whole`, the default: every later call on it is unknown, and so is all that it holds.
   * - `by-property`: a skipped `setX` makes `getX` unknown until it is set again. It stays usable.
   * - `never`: it cannot change.
   */
  changes?: "whole" | "by-property" | "never";
}

export interface NativeClass extends ClassTable<never> {
  /** The full name, with dots for nested classes. */
  name: string;
}

/** `Self` is the state's class, or `string`, `number` and so on for `String` and the boxes. */
export function nativeClass<Self = JavaObject>(name: string, table: ClassTable<Self>): NativeClass {
  return { name, ...table };
}

/**
 * A table of this name is the superclass of every class that is neither in the repository nor
 * modelled. Its `allocate`, `constructors` and `otherwise` decide what such an object can do.
 */
export const UNKNOWN_CLASS = "<unknown>";

/** What `X...` gets for a null array. Most methods treat that as one null; the others test for this. */
export const NULL_ARRAY: readonly null[] = Object.freeze([null]);
