import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import type { Type } from "../types/generics";
import { JavaArray, JavaObject, Unknown, type Value } from "../values/value";
import { UNTYPED_FUNCTION } from "./conversions";
import type { Arguments } from "./frame";
import type { Link } from "./links";
import type { WrittenFunction } from "./overloads";

const MOST_ENTRIES = 24;

interface Entry {
  type: LoadedClass;
  count: number;
  /** What the choice depended on. */
  guards: { index: number; shape: unknown; type: Type }[];
  link: Link;
}

/** All that choosing a method looks at in a value. */
function shapeOf(value: Value): unknown {
  if (typeof value !== "object") return typeof value;
  if (value === null || value instanceof Unknown) return value;
  if (!(value instanceof JavaObject)) return value.kind;
  return (
    value.type ??
    (value.className === UNTYPED_FUNCTION ? (value as WrittenFunction).code : value.className)
  );
}

function holds({ guards }: Entry, values: readonly Value[], types: readonly Type[]): boolean {
  for (const { index, shape, type } of guards)
    if (shapeOf(values[index] as Value) !== shape || types[index] !== type) return false;
  return true;
}

/** The methods that one call has led to, by the receiver's class and the kinds of its arguments. */
export class LinkCache {
  private readonly entries: Entry[] = [];

  find(type: LoadedClass, values: readonly Value[], types: readonly Type[]): Link | undefined {
    for (const entry of this.entries)
      if (entry.type === type && entry.count === values.length && holds(entry, values, types))
        return entry.link;
    return undefined;
  }

  /** `among` are the methods that the arguments were tried against: none, if their types had chosen. */
  keep(
    type: LoadedClass,
    { values, types }: Arguments,
    among: readonly Callable[] | undefined,
    link: Link,
  ): Link {
    const rivals = among?.filter(
      ({ takes, isVarargs }) => isVarargs || takes.length === values.length,
    );
    const [only, other] = rivals ?? [];
    const takesAny = (index: number): boolean =>
      !rivals || (!!only && !other && !only.isVarargs && only.takes[index]?.name === "Object");
    const guards = values.flatMap((value, index) =>
      takesAny(index) ? [] : { index, shape: shapeOf(value), type: types[index] },
    );
    // An array for a varargs parameter is judged by its first element.
    const last = values.at(-1);
    const isPassing =
      guards.some(({ shape }) => shape instanceof Unknown) ||
      (last instanceof JavaArray && !!other && !!rivals?.some(({ isVarargs }) => isVarargs));
    if (isPassing) return link;
    if (this.entries.length >= MOST_ENTRIES) this.entries.shift();
    this.entries.push({ type, count: values.length, guards, link });
    return link;
  }
}
