import { decapitalise } from "../values/bean";
import { GiveUp } from "../values/signals";
import { JavaObject, Unknown, type Value } from "../values/value";

export const EVERYTHING = "*";
const CONTENTS = "#contents";

const READS =
  /^(get(?!And)|is|has|contains|find|to(?!ggle)|as|of|index|lastIndex|count|format|parse|can|compare|equals|hashCode|size$|length$|stream$|parallelStream$|iterator$|forEach|keySet$|values$|entrySet$|peek|valueOf$|name$|ordinal$|matches$|trace$|debug$|info$|warn|error$|severe$|fine$|print|requireNonNull|nonNull$|map|flatMap|filter$|sorted$|collect$|limit$|skip$|distinct$|a(ny|ll)Match$|noneMatch$|orElse|ifPresent|subList$|join)/;

/** Whether a method of a library, going by Java's habits of naming, leaves its object as it is. */
export function onlyReads(name: string): boolean {
  return READS.test(name);
}

/** Whether it keeps the function that it is given, for an event that comes later. */
export function onlyListens(name: string): boolean {
  return /Listener$|^add\w*Shortcut$|^set\w*(Generator|Renderer|Provider|Handler|Filter|Predicate|Comparator)$|^add\w*Column$/.test(
    name,
  );
}

/** The objects that a value is, or may be. */
export function objectsIn(value: Value): readonly JavaObject[] {
  return value instanceof Unknown ? value.mayBe : value instanceof JavaObject ? [value] : [];
}

const MOST_POSSIBILITIES = 64;

/** An unknown value that may be any of these. */
export function anyOf(cause: Unknown, values: readonly Value[]): Unknown {
  const objects = [...new Set(values.flatMap(objectsIn))];
  return new Unknown(cause.reason, cause.site, objects.slice(0, MOST_POSSIBILITIES));
}

export function doubt(object: JavaObject, what: string, cause: Unknown): void {
  (object.doubts ??= new Map()).set(what, anyOf(cause, []));
  if (what === EVERYTHING) settled.delete(object);
}

/** The property that a call changes, for an object that changes by property. */
export function propertyChangedBy(name: string): string | undefined {
  if (onlyReads(name) || /Listener$|Shortcut$|^(focus|blur|scroll)/.test(name)) return undefined;
  if (
    /^(add|remove|replace|append|insert)(All|Components?|Child|AndExpand)?(A[st]\w+|Children)?$/.test(
      name,
    )
  )
    return CONTENTS;
  if (/^(open|close)$/.test(name)) return "opened";
  if (name === "clear") return "value";
  const noun = /^(?:set|add|remove)(\p{Lu}.*?)s?$/u.exec(name)?.[1];
  return noun === undefined ? EVERYTHING : decapitalise(noun);
}

/** The properties that were set after everything was doubted. */
const settled = new WeakMap<JavaObject, Set<string>>();

/** Call it when code has set a property of an object that changes by property. */
export function settle(object: JavaObject, name: string): void {
  const property = name.startsWith("set") ? propertyChangedBy(name) : undefined;
  if (property === undefined || !object.doubts) return;
  object.doubts.delete(property);
  if (object.doubts.has(EVERYTHING))
    settled.set(object, (settled.get(object) ?? new Set()).add(property));
}

/** Gives up if a getter's result may have been changed. Objects that it leads to stay usable. */
export function checkGetter(object: JavaObject, name: string, result: Value): void {
  const { doubts } = object;
  if (!doubts?.size || !onlyReads(name)) return;
  const noun = decapitalise(
    name
      .replace(/^(get|is|has)/, "")
      .replace(/^Optional|^Empty$/, (word) => (word === "Empty" ? "Value" : "")),
  );
  const property = noun.replace(/s$/, "");
  const cause =
    doubts.get(property) ??
    // A lookup such as `getColumnByKey` finds nothing because what it looks among was not set.
    [...doubts].find(
      ([what]) => result === null && name.toLowerCase().includes(what.toLowerCase()),
    )?.[1] ??
    (/Count$|Child|At$|^indexOf/.test(name) ? doubts.get(CONTENTS) : undefined) ??
    (result instanceof JavaObject || settled.get(object)?.has(property)
      ? undefined
      : doubts.get(EVERYTHING));
  if (cause) throw new GiveUp(cause);
}
