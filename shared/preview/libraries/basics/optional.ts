import { JavaObject, type Value } from "../../language/values/value";

/** What a stream or an optional holds: objects, or the primitives of `IntStream` and its kin. */
export type Shape = "" | "Int" | "Long" | "Double";

export class JavaOptional extends JavaObject {
  constructor(
    /** Null if it is empty. */
    readonly value: Value,
    shape: Shape = "",
  ) {
    super(`java.util.Optional${shape}`);
  }
}

/** `Optional.ofNullable`. */
export function optionalOf(value: Value | undefined): JavaOptional {
  return new JavaOptional(value ?? null);
}
