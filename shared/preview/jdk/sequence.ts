import { identical, indexIn } from "../java/equality";
import { callIn, methods, type MethodTable } from "../java/method-table";
import { unary } from "../java/operators";
import type { Run } from "../java/run";
import { joined, textOf } from "../java/text-of";
import { Instance, LibraryObject, orUnknown, UNKNOWN, type Value } from "../java/values";
import { PREVIEW_LIMITS } from "../limits";

export type SequenceType = "List" | "Set" | "Array" | "Stream" | "Optional";

/** A collection, an array, a stream or an optional. Streams are worked out at once. */
export class Sequence extends LibraryObject {
  /** Null once its contents are no longer known. */
  items: Value[] | null;

  constructor(
    readonly type: SequenceType,
    items: readonly Value[] | null,
  ) {
    super();
    this.items = items && items.length <= PREVIEW_LIMITS.items ? [...items] : null;
  }

  override forget(): void {
    this.items = null;
  }

  override isA(type: string): boolean {
    if (this.type === "Array") return type.endsWith("[]");
    const collection = this.type === "List" || this.type === "Set";
    return type.endsWith(this.type) || (collection && /^(Collection|Iterable)$/.test(type));
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    const { items } = this;
    if (!items) return /^(add|remove|set|retain)/.test(name) ? UNKNOWN : undefined;
    run.spend(items.length >> 4);
    return callIn(COLLECTION_METHODS, [{ sequence: this, items }, this], run, name, args);
  }
}

export interface Contents {
  sequence: Sequence;
  items: Value[];
}

/** Undefined for anything but a sequence whose contents are known. */
export function itemsOf(value: Value | undefined): Value[] | undefined {
  const held = value instanceof Instance ? value.base : value;
  return (held instanceof Sequence && held.items) || undefined;
}

/** The values of a call that takes either several, or one array or collection of them. */
export function spread(args: readonly Value[]): Value[] {
  return args.flatMap((value) =>
    value instanceof Sequence ? (value.items ?? [UNKNOWN]) : [value],
  );
}

export function collectionOf(
  run: Run,
  type: SequenceType,
  items: readonly Value[] | undefined,
): Sequence {
  if (!items || type !== "Set") return new Sequence(type, items ?? null);
  const set = new Sequence(type, []);
  insert(run, set, items);
  return set;
}

export function optional(value: Value | undefined): Sequence {
  if (value === undefined || value === null) return new Sequence("Optional", []);
  return new Sequence("Optional", identical(value, null) === undefined ? null : [value]);
}

function insert(
  run: Run,
  sequence: Sequence,
  added: readonly Value[] | undefined,
  at?: Value,
): boolean {
  const { items } = sequence;
  if (
    !items ||
    !added ||
    items.length + added.length > PREVIEW_LIMITS.items ||
    (at !== undefined && typeof at !== "number")
  ) {
    sequence.forget();
  } else if (sequence.type === "Set") {
    for (const item of added.slice()) {
      const index = indexIn(run, items, item);
      if (index === undefined) sequence.forget();
      else if (index < 0) items.push(item);
    }
  } else {
    items.splice(at ?? items.length, 0, ...added);
  }
  return true;
}

/** The items that pass a test; undefined if it is not known for one of them. */
export function passing(
  items: readonly Value[],
  test: (item: Value) => Value | undefined,
): Value[] | undefined {
  const kept: Value[] = [];
  for (const item of items.slice()) {
    const passes = test(item);
    if (typeof passes !== "boolean") return undefined;
    if (passes) kept.push(item);
  }
  return kept;
}

function contains(run: Run, items: readonly Value[] | undefined, item: Value | undefined): Value {
  const index = items && indexIn(run, items, orUnknown(item));
  return index === undefined ? UNKNOWN : index >= 0;
}

function removeWhere({ sequence, items }: Contents, test: (item: Value) => Value): Value {
  const kept = passing(items, (item) => unary("!", test(item)));
  sequence.items = kept ?? null;
  return kept ? kept.length < items.length : UNKNOWN;
}

const COLLECTION_METHODS: MethodTable<Contents> = methods<Contents>({
  "add addLast offer": ({ sequence }, args, run) =>
    insert(run, sequence, args.slice(-1), args.at(-2)),
  addFirst: ({ sequence }, args, run) => insert(run, sequence, args, 0),
  addAll: ({ sequence }, args, run) => insert(run, sequence, itemsOf(args.at(-1)), args.at(-2)),
  set: ({ sequence, items }, [index, value]) => {
    if (typeof index === "number" && index in items) items[index] = orUnknown(value);
    else sequence.forget();
  },
  remove: ({ sequence, items }, [item], run) => {
    const byIndex = typeof item === "number" && sequence.type === "List";
    const index = byIndex ? item : indexIn(run, items, orUnknown(item));
    if (index === undefined) sequence.forget();
    const removed = index !== undefined && index >= 0 ? items.splice(index, 1) : [];
    return byIndex ? orUnknown(removed[0]) : removed.length > 0;
  },
  removeIf: (contents, [test], run) => removeWhere(contents, (item) => run.apply(test, item)),
  removeAll: (contents, [others], run) =>
    removeWhere(contents, (item) => contains(run, itemsOf(others), item)),
  retainAll: (contents, [others], run) =>
    removeWhere(contents, (item) => unary("!", contains(run, itemsOf(others), item))),
  clear: ({ items }) => void items.splice(0),
  "size count": ({ items }) => items.length,
  isEmpty: ({ items }) => items.length === 0,
  isPresent: ({ items }) => items.length > 0,
  "get getFirst orElseThrow getAsInt": ({ sequence, items }, [index]) => {
    const at = sequence.type === "Optional" ? 0 : (index ?? 0);
    return orUnknown(typeof at === "number" ? items[at] : undefined);
  },
  getLast: ({ items }) => orUnknown(items.at(-1)),
  contains: ({ items }, [item], run) => contains(run, items, item),
  indexOf: ({ items }, [item], run) => orUnknown(indexIn(run, items, orUnknown(item))),
  equals: ({ sequence, items }, [other], run) => {
    const others = other === null ? null : itemsOf(other);
    if (others === undefined) return UNKNOWN;
    if (others?.length !== items.length) return false;
    const matched = passing([...items.keys()], (index) => {
      const at = Number(index);
      return contains(run, sequence.type === "Set" ? others : others.slice(at, at + 1), items[at]);
    });
    return matched ? matched.length === items.length : UNKNOWN;
  },
  toString: ({ items }: Contents, _: readonly Value[], run: Run) => {
    const inner = joined(
      run,
      items.map((item) => textOf(run, item)),
      ", ",
    );
    return typeof inner === "string" ? `[${inner}]` : inner;
  },
});
