import { GiveUp, Thrown } from "../../language/values/signals";
import { JavaThrowable, Unknown } from "../../language/values/value";

export function giveUp(reason: string): never {
  throw new GiveUp(reason);
}

/**
 * Throws a Java exception; a name without a package is one of `java.lang`. Leave the message out
 * where JDKs word it differently: it is then unknown, which `null` is not.
 */
export function fail(className: string, message?: string | null): never {
  const name = className.includes(".") ? className : `java.lang.${className}`;
  const unknown = new Unknown("the exception's message depends on the JDK", undefined);
  throw new Thrown(new JavaThrowable(name, message === undefined ? unknown : message));
}

export function illegalArgument(message?: string | null): never {
  return fail("IllegalArgumentException", message);
}

export function illegalState(message?: string | null): never {
  return fail("IllegalStateException", message);
}

export function arithmetic(message?: string): never {
  return fail("ArithmeticException", message);
}

export function unsupported(message: string | null = null): never {
  return fail("UnsupportedOperationException", message);
}

export function noSuchElement(message?: string | null): never {
  return fail("java.util.NoSuchElementException", message);
}

export function required<Kind>(value: Kind | null): Kind {
  return value === null ? fail("NullPointerException") : value;
}
