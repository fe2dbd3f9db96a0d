import type { Site } from "./machine";
import { JavaThrowable, Unknown, type Known, type Value } from "./value";

/**
 * The one way to give up. Throw it wherever the JDK's answer cannot be had. The interpreter catches
 * it at the expression being run, reports the line, makes unknown all that the call could have
 * changed, and goes on with an `Unknown` as the expression's value.
 */
export class GiveUp extends Error {
  /** A sentence for the reader, or the unknown value that was needed. */
  constructor(readonly why: string | Unknown) {
    super(typeof why === "string" ? why : why.reason);
  }
}

/** The value, or else gives up. */
export function known<Kind extends Value>(value: Kind): Exclude<Kind, Unknown> & Known {
  if (value instanceof Unknown) throw new GiveUp(value);
  return value as Exclude<Kind, Unknown> & Known;
}

/** A Java exception on its way up. */
export class Thrown extends Error {
  constructor(readonly throwable: JavaThrowable) {
    super(throwable.className);
  }
}

/** For `throw`. A name without a package is one of `java.lang`. */
export function javaError(className: string, message: string | null = null): Thrown {
  const name = className.includes(".") ? className : `java.lang.${className}`;
  return new Thrown(new JavaThrowable(name, message));
}

/** An exception whose message names modules or variables that only the JVM knows. */
export function jvmError(className: string, description: string): Thrown {
  return new Thrown(
    new JavaThrowable(`java.lang.${className}`, new Unknown(description, undefined)),
  );
}

export function nullPointer(description: string): Thrown {
  return jvmError("NullPointerException", description);
}

/** Ends the whole turn. Java cannot catch it, and a library must not. */
export class LimitReached extends Error {
  constructor(
    message: string,
    readonly trace: readonly Site[],
  ) {
    super(message);
  }
}
