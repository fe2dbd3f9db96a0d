import type { JavaClass } from "./java-class";
import type { JavaObject, JavaThrowable, Known, Unknown, Value } from "./value";

/** Lines of a source file. */
export interface Site {
  path: string;
  line: number;
  lastLine: number;
}

/** Where the name of a call, or the class of a `new`, starts in a source file. */
export interface Written {
  path: string;
  offset: number;
}

/** A method that is running, and the statement that it has come to. */
export interface RunningCall {
  owner: JavaClass;
  name: string;
  site: Site;
}

/** A place where the interpreter gave up, or took something for granted. */
export interface Note {
  kind: "gave-up" | "assumed" | "sample-data";
  reason: string;
  /** The statements being run, innermost first. */
  trace: readonly Site[];
}

export type Outcome<Result> =
  | { kind: "done"; result: Result }
  | { kind: "gave-up"; reason: string }
  | { kind: "threw"; throwable: JavaThrowable }
  | { kind: "limit"; message: string; trace: readonly Site[] };

/** All that a run takes from outside, so that the same surroundings give the same run. */
export interface Surroundings {
  /** Milliseconds since 1970. */
  now: number;
  seed: number;
  /** The text of a file on the class path, by its name there with no leading slash. */
  resource?: (name: string) => string | undefined;
  /** Whether the class path has a file of that name that is no text. */
  hasFile?: (name: string) => boolean;
  /** Such a file's bytes in Base64, if the program holds them. */
  bytes?: (name: string) => string | undefined;
  /** Whether neither the repository nor a library that was fetched has a file of that name. */
  lacksFile?: (name: string) => boolean;
}

/**
 * The interpreter, as a library sees it. Calls into Java may return an `Unknown`, which `known`
 * turns into giving up, and may throw `Thrown`.
 */
export interface Machine {
  /** The player may move the clock between turns. */
  readonly surroundings: Surroundings;

  /** Calls a method as Java would, so an override in the repository wins. */
  invoke(receiver: Value, name: string, ...args: Value[]): Value;
  invokeStatic(type: JavaClass | string, name: string, ...args: Value[]): Value;
  /** Calls a lambda, a method reference, or an object that implements a functional interface. */
  call(callback: Value, ...args: Value[]): Value;
  create(type: JavaClass | string, ...args: Value[]): Value;
  /** Whether its class has such a method; with `inSource`, one that the repository declares. */
  hasMethod(receiver: Value, name: string, arity: number, inSource?: boolean): boolean;

  classOf(value: Exclude<Known, null>): JavaClass;
  /** By full name. A class that nothing declares has the origin `unknown`. */
  classNamed(fullName: string): JavaClass;
  /** False for null and for an unknown value. */
  isInstance(value: Value, fullName: string): boolean;

  /** `String.valueOf`, `Objects.equals`, `Objects.hashCode` and `compareTo`. They give up on an unknown. */
  text(value: Value): string;
  equals(a: Value, b: Value): boolean;
  /** Undefined where the JDK's differs from run to run, as for an enum or a plain object. */
  hashCode(value: Value): number | undefined;
  /** A number that equal values share. It is for finding them again, and must never be shown. */
  fingerprint(value: Value): number;
  compare(a: Value, b: Value): number;
  /** A number that is this object's alone, the same in every replay. */
  identity(object: JavaObject): number;
  /** `System.identityHashCode`. It is random on a JVM, so here it is seeded, and is sample data. */
  identityHash(object: JavaObject): number;
  /** The elements of an array or of any `Iterable`. */
  iterate(iterable: Value): Iterable<Value>;
  /** Gives up if code that was passed over may have changed it. For reading another object's state. */
  trust(object: JavaObject): void;

  /** Counts work, and memory in elements or characters. Past a limit, they end the turn. */
  step(count?: number): void;
  allocate(size: number): void;
  /** The run's one value for a key, made on first use. Tables themselves hold no state. */
  state<State>(make: (machine: Machine) => State): State;

  /** The repository's statements that are being run, innermost first. */
  trace(): Site[];
  /** The same for all source code, a library's too. */
  calls(): RunningCall[];
  /** Where a lambda or an object's class is written. */
  siteOf(callback: Value): Site | undefined;
  /** Runs `work`. If it gives up, that is reported, and the result is unknown. */
  attempt<Result>(work: () => Result): Result | Unknown;
  /** The same, and nothing is reported: for work whose failure loses nothing. */
  quietly<Result>(work: () => Result): Result | Unknown;
  /** Runs work that was put off, reporting at `trace` what happens outside any statement. */
  at<Result>(trace: readonly Site[], work: () => Result): Result;
  /** Makes unknown all that code could change if it were given these values. */
  passOver(values: readonly Value[], cause: Unknown): void;
  assume(reason: string): void;
  /** Says that the run shows data that is random or timely in the real demo too. */
  usesSampleData(): void;
  /** One turn, such as the start or an event, with a full allowance of steps. It never throws. */
  turn<Result>(work: () => Result): Outcome<Result>;
  /** The classes with sources, a library's too, that have been used so far, in order. */
  usedClasses(): JavaClass[];
}
