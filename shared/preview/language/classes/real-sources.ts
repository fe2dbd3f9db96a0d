import type { LoadedClass } from "./loaded-class";
import type { Callable } from "./runtime";

export interface RealAncestry {
  /** The sources behind its tables, and those of the supertypes that they name. */
  classes: LoadedClass[];
  /** Whether the program has the source of each table but the JDK's. */
  isComplete: boolean;
}

const found = new WeakMap<LoadedClass, RealAncestry>();

export function realAncestry(type: LoadedClass): RealAncestry {
  let real = found.get(type);
  if (real) return real;
  real = { classes: [], isComplete: true };
  const all = new Set(type.ancestry);
  for (const each of all) {
    if (each.name.startsWith("java.")) continue;
    const source = each.origin === "source" ? each : type.runtime.sourceBehind(each);
    if (!source) real.isComplete = false;
    else if (!type.ancestry.includes(source) && !real.classes.includes(source)) {
      real.classes.push(source);
      for (const ancestor of source.ancestry) all.add(ancestor);
    }
  }
  found.set(type, real);
  return real;
}

/**
 * The methods that a table lacks, and that can run from the real source: static ones, and an
 * interface's defaults. Any other needs the real fields, which the table's object does not have.
 */
export function realMethods(
  type: LoadedClass,
  name: string,
  count: number,
  isStatic: boolean,
): Callable[] {
  const methods = realAncestry(type)
    .classes.flatMap((each) => each.ownMethods(name))
    .filter(({ takes, isVarargs }) => isVarargs || takes.length === count);
  const statics = methods.filter(
    ({ modifiers, owner }) =>
      modifiers.has("static") && (owner.kind !== "interface" || owner.name === type.name),
  );
  const others = methods.filter(
    ({ modifiers }) => !modifiers.has("static") && !modifiers.has("abstract"),
  );
  // A class's own method wins over a default (JLS 8.4.8).
  const canRun = !isStatic && others.every(({ owner }) => owner.kind === "interface");
  const overridesFirst = others.toSorted(
    (a, b) => b.owner.ancestry.length - a.owner.ancestry.length,
  );
  return canRun ? [...overridesFirst, ...statics] : statics;
}
