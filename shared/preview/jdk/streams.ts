import { callIn, Handle, methods, statics } from "../java/method-table";
import { binary } from "../java/operators";
import type { Run } from "../java/run";
import { joined, textOf } from "../java/text-of";
import {
  Constant,
  Instance,
  Lambda,
  numberOf,
  orUnknown,
  Unknown,
  UNKNOWN,
  type Value,
} from "../java/values";
import { PREVIEW_LIMITS } from "../limits";
import {
  collectionOf,
  itemsOf,
  optional,
  passing,
  Sequence,
  spread,
  type Contents,
} from "./sequence";
import { callCalendarEnum } from "./time";

/** Longer runs of generated data are not worked out once their first item proves unknown. */
const SHORT_RUN = 20;

function isGenerated(value: Value, depth = 0): boolean {
  if (value instanceof Unknown) return true;
  return (
    value instanceof Instance &&
    value.base === null &&
    [...value.fields.values()].some((held) => depth < 2 && isGenerated(held, depth + 1))
  );
}

function mapped(run: Run, items: readonly Value[], mapper: Value | undefined): Value[] | undefined {
  const results: Value[] = [];
  for (const item of items.slice()) {
    const result = run.apply(mapper, item);
    if (items.length > SHORT_RUN && isGenerated(result)) return undefined;
    results.push(result);
  }
  return results;
}

export function compare(a: Value | undefined, b: Value | undefined): Value {
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : Number(a > b);
  const rank = (value?: Value): number | undefined => {
    if (value instanceof Instance) return value.constant?.ordinal;
    return numberOf(value instanceof Constant ? callCalendarEnum(value, "ordinal", []) : value);
  };
  const [x, y] = [rank(a), rank(b)];
  return x === undefined || y === undefined ? UNKNOWN : Math.sign(x - y);
}

function sorted(run: Run, items: readonly Value[], comparator: Value | undefined): Value[] | null {
  let known = true;
  const result = items.toSorted((a, b) => {
    run.spend(1);
    const order = comparator ? run.apply(comparator, a, b) : compare(a, b);
    known &&= typeof order === "number";
    return typeof order === "number" ? order : 0;
  });
  return known ? result : null;
}

function slice({ sequence, items }: Contents, from?: Value, to: Value = items.length): Sequence {
  const known = typeof from === "number" && typeof to === "number";
  return new Sequence(sequence.type, known ? items.slice(from, to) : null);
}

function matches(
  run: Run,
  items: Value[],
  test: Value | undefined,
  verdict: (count: number) => boolean,
): Value {
  const kept = passing(items, (item) => run.apply(test, item));
  return kept ? verdict(kept.length) : UNKNOWN;
}

const STREAM_METHODS = methods<Contents>({
  "stream boxed asLongStream sequential": ({ items }) => new Sequence("Stream", items),
  toList: ({ items }) => new Sequence("List", items),
  toArray: ({ items }) => new Sequence("Array", items),
  clone: ({ sequence, items }) => new Sequence(sequence.type, items),
  "forEach forEachOrdered ifPresent": ({ items }, [action], run) => {
    for (const item of items.slice()) run.apply(action, item);
  },
  ifPresentOrElse: ({ items }, [action, otherwise], run) =>
    run.apply(items.length > 0 ? action : otherwise, ...items),
  "map mapToObj mapToInt mapToLong mapToDouble": ({ sequence, items }, [mapper], run) => {
    const results = mapped(run, items, mapper);
    return sequence.type === "Optional" && results
      ? optional(results[0])
      : new Sequence(sequence.type, results ?? null);
  },
  flatMap: ({ sequence, items }, [mapper], run) => {
    const all = new Sequence(sequence.type, []);
    for (const inner of mapped(run, items, mapper) ?? [UNKNOWN]) run.call(all, "addAll", inner);
    return all;
  },
  peek: ({ items }, [action], run) => void mapped(run, items, action),
  filter: ({ sequence, items }, [test], run) =>
    new Sequence(sequence.type, passing(items, (item) => run.apply(test, item)) ?? null),
  distinct: ({ items }, _, run) => new Sequence("Stream", collectionOf(run, "Set", items).items),
  sorted: ({ items }, [comparator], run) => new Sequence("Stream", sorted(run, items, comparator)),
  sort: ({ sequence, items }, [comparator], run) =>
    void (sequence.items = sorted(run, items, comparator)),
  reversed: ({ items }) => new Sequence("List", items.toReversed()),
  limit: (contents, [count]) => slice(contents, 0, count),
  "skip subList": (contents, [from, to]) => slice(contents, from, to),
  "findFirst findAny": ({ items }) => optional(items[0]),
  anyMatch: ({ items }, [test], run) => matches(run, items, test, (count) => count > 0),
  noneMatch: ({ items }, [test], run) => matches(run, items, test, (count) => count === 0),
  allMatch: ({ items }, [test], run) =>
    matches(run, items, test, (count) => count === items.length),
  sum: ({ items }, _, run) => items.reduce((sum, item) => binary(run, "+", sum, item), 0),
  collect: ({ items }, [collector], run) =>
    run.call(collector, "gather", new Sequence("List", items)),
  orElse: ({ items }, [other]) => items[0] ?? orUnknown(other),
  orElseGet: ({ items }, [supplier], run) => items[0] ?? run.apply(supplier),
});

export function callStream(
  run: Run,
  sequence: Sequence,
  name: string,
  args: readonly Value[],
): Value | undefined {
  const { items } = sequence;
  return items
    ? callIn(STREAM_METHODS, [{ sequence, items }, sequence], run, name, args)
    : undefined;
}

type Gather = (items: Value[]) => Value;

const COLLECTOR_METHODS = methods<Gather>({
  gather: (gather, [list]) => gather(itemsOf(list) ?? []),
});

function collector(gather: Gather): Value {
  return new Handle("Collector", gather, COLLECTOR_METHODS);
}

function range(run: Run, from: Value | undefined, to: Value | undefined, extra: number): Value {
  if (typeof from !== "number" || typeof to !== "number") return UNKNOWN;
  const length = Math.max(0, to + extra - from);
  if (length > PREVIEW_LIMITS.items) return UNKNOWN;
  run.spend(length >> 2);
  return new Sequence(
    "Stream",
    Array.from({ length }, (_, index) => from + index),
  );
}

/** The arguments of a call that takes values or one array of them. */
export function varargs(args: readonly Value[]): Value[] | undefined {
  const [only] = args;
  if (args.length !== 1) return [...args];
  if (only instanceof Unknown)
    return only.type === null || only.type.endsWith("[]") ? undefined : [only];
  return only instanceof Sequence && only.type === "Array" ? itemsOf(only) : [...args];
}

/** A stream with no end, which `limit` works out. */
const ENDLESS_METHODS = methods<{ next: () => Value; skipped: number }>({
  skip: (state, [count]) => (typeof count === "number" ? void (state.skipped += count) : UNKNOWN),
  limit: ({ next, skipped }, [count], run) => {
    const places =
      typeof count === "number" ? itemsOf(range(run, 0, skipped + count, 0)) : undefined;
    const items = places && mapped(run, places, new Lambda(next));
    return new Sequence("Stream", items?.slice(skipped) ?? null);
  },
});

function endless(next: () => Value): Value {
  return new Handle("Stream", { next, skipped: 0 }, ENDLESS_METHODS);
}

export const STREAM_STATICS = [
  ...statics("Stream IntStream LongStream DoubleStream", {
    "of empty": (args) => new Sequence("Stream", varargs(args) ?? null),
    concat: (args) => new Sequence("Stream", args.every(itemsOf) ? spread(args) : null),
    generate: ([supplier], run) => endless(() => run.apply(supplier)),
    iterate: ([seed, step, ...others], run) => {
      let last: Value | undefined;
      return others.length > 0
        ? UNKNOWN
        : endless(() => (last = last === undefined ? orUnknown(seed) : run.apply(step, last)));
    },
    range: ([from, to], run) => range(run, from, to, 0),
    rangeClosed: ([from, to], run) => range(run, from, to, 1),
  }),
  ...statics("Optional", { "of ofNullable empty": ([value]) => optional(value) }),
  ...statics("Collectors", {
    "toList toUnmodifiableList": () => collector((items) => new Sequence("List", items)),
    "toSet toUnmodifiableSet": (_, run) => collector((items) => collectionOf(run, "Set", items)),
    toCollection: ([supplier], run) =>
      collector((items) => {
        const collection = run.apply(supplier);
        run.call(collection, "addAll", new Sequence("List", items));
        return collection;
      }),
    mapping: ([mapper, next], run) =>
      collector((items) => {
        const results = mapped(run, items, mapper);
        return results ? run.call(next, "gather", new Sequence("List", results)) : UNKNOWN;
      }),
    joining: ([separator = "", prefix = "", suffix = ""], run) =>
      collector((items) => {
        if (typeof separator !== "string") return UNKNOWN;
        const middle = joined(
          run,
          items.map((item) => textOf(run, item)),
          separator,
        );
        return joined(
          run,
          [prefix, middle, suffix].map((piece) => textOf(run, piece)),
        );
      }),
  }),
  ...statics("Comparator", {
    "comparing comparingInt comparingDouble": ([key], run) =>
      new Lambda(([a, b]) => compare(run.apply(key, orUnknown(a)), run.apply(key, orUnknown(b)))),
    naturalOrder: () => new Lambda(([a, b]) => compare(a, b)),
    reverseOrder: () => new Lambda(([a, b]) => compare(b, a)),
  }),
  ...statics("Function UnaryOperator ValueProvider", {
    identity: () => new Lambda(([value]) => orUnknown(value)),
  }),
];
