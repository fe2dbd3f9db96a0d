import type { Run } from "./run";
import { Constant, numberOf, TypeName, Unknown, type Value } from "./values";

/** Java's `==`, but with strings compared by content. Undefined where it is not known. */
export function identical(a: Value, b: Value): boolean | undefined {
  if (a instanceof Unknown) return b === null && a.known !== "nothing" ? false : undefined;
  if (b instanceof Unknown) return identical(b, a);
  if (a instanceof Constant && b instanceof Constant) return a.name === b.name;
  if (a instanceof TypeName && b instanceof TypeName) return a.name === b.name;
  if (a !== null && b !== null && a instanceof Constant !== b instanceof Constant) return undefined;
  const number = numberOf(a);
  return number === undefined ? a === b : number === numberOf(b);
}

export function equal(run: Run, a: Value, b: Value): boolean | undefined {
  run.spend(1);
  const same = identical(a, b);
  if (same !== false || typeof a !== "object" || typeof b !== "object" || !a || !b) return same;
  const answer = run.call(a, "equals", b);
  return typeof answer === "boolean" ? answer : undefined;
}

/** -1 if `wanted` is not there, undefined if it may be. */
export function indexIn(run: Run, items: readonly Value[], wanted: Value): number | undefined {
  if (typeof wanted === "string") {
    run.spend(items.length >> 6);
    const index = items.indexOf(wanted);
    return index < 0 && items.some((item) => item instanceof Unknown) ? undefined : index;
  }
  let doubt = false;
  for (const [index, item] of items.entries()) {
    const same = equal(run, wanted, item);
    if (same) return index;
    doubt ||= same === undefined;
  }
  return doubt ? undefined : -1;
}
