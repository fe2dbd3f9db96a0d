import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import { hasDelegates } from "../lombok/delegates";
import { hasSameSignature, signatureFor } from "../types/signatures";

/**
 * The source's method that runs when this one is called on an object of that class (JLS 15.12.4.4).
 * It is undefined where a table, a lambda or Lombok has the body.
 */
export function implementationOf(type: LoadedClass, method: Callable): Callable | undefined {
  const { name, modifiers, takes } = method;
  if (modifiers.has("static") || modifiers.has("private")) return method;
  if (!(type instanceof SourceClass)) return undefined;
  for (const ancestor of type.ancestry) {
    const own = ancestor
      .ownMethods(name)
      .filter(
        (each) => !["abstract", "static", "private"].some((word) => each.modifiers.has(word)),
      );
    if (!(ancestor instanceof SourceClass)) {
      if (own.some((each) => each.isVarargs || each.takes.length === takes.length))
        return undefined;
      continue;
    }
    const found = own.includes(method)
      ? method
      : own.find((each) => hasSameSignature(type, signatureFor(each), signatureFor(method)));
    if (found) return ancestor.kind === "interface" && hasDelegates(type) ? undefined : found;
  }
  return undefined;
}
