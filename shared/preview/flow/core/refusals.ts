import type { Method, Methods } from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { nonNull } from "./java-values";

/** Flow's ways of refusing an argument. */
export function refuse(message: string): never {
  throw javaError("IllegalArgumentException", message);
}

/** As `nonNull`, for the places where Flow throws an `IllegalArgumentException`. */
export function given<Kind>(value: Kind | null, what = "The value"): Kind {
  return value === null ? refuse(`${what} cannot be null`) : value;
}

/** The same methods, but each first checks that no argument is null. */
export function notNull<Self>(
  methods: Methods<Self>,
  check: (value: Value, what: string) => unknown = (value, what) =>
    nonNull(value, `${what} cannot be null`),
): Methods<Self> {
  const guarded = Object.entries(methods).map(([key, body]): [string, Method<Self>] => [
    key,
    (call, ...args: (Value | Value[])[]) => {
      if (args.flat().includes(null)) check(null, `An argument of ${call.name}`);
      return body(call, ...(args as never[]));
    },
  ]);
  return Object.fromEntries(guarded);
}

/** Methods that a class inherits, and refuses. */
export function unsupported(reason: string, ...signatures: string[]): Methods<unknown> {
  const fail = (): never => {
    throw javaError("UnsupportedOperationException", reason);
  };
  return Object.fromEntries(signatures.map((signature) => [signature, fail]));
}
