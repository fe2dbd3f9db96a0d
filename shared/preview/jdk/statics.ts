import { equal, identical } from "../java/equality";
import { Handle, methods, statics, type Static } from "../java/method-table";
import { binary, convert, integer, unary } from "../java/operators";
import type { Run } from "../java/run";
import { joined, textOf, unknownText } from "../java/text-of";
import { numberOf, orUnknown, Real, UNKNOWN, Unknown, type Value } from "../java/values";
import { Dictionary, entry } from "./dictionary";
import { format } from "./format";
import { collectionOf, itemsOf, Sequence, spread, type SequenceType } from "./sequence";
import { STREAM_STATICS, varargs } from "./streams";
import { StringBuilder } from "./strings";
import { TIME_STATICS } from "./time";

function copy(type: SequenceType): Static {
  return ([source], run) =>
    collectionOf(
      run,
      type,
      source === undefined || typeof source === "number" ? [] : itemsOf(source),
    );
}

function mapOf(run: Run, args: readonly Value[]): Dictionary {
  const map = new Dictionary();
  for (let index = 0; index + 1 < args.length; index += 2)
    map.put(run, args[index], orUnknown(args[index + 1]));
  return map;
}

function maths(work: (...numbers: number[]) => number, result?: "int" | "double"): Static {
  return (args) => {
    const numbers = args.flatMap((value) => numberOf(value) ?? []);
    if (numbers.length < args.length) return UNKNOWN;
    const real = result ? result === "double" : args.some((value) => value instanceof Real);
    return real ? new Real(work(...numbers)) : integer(work(...numbers));
  };
}

function parse(type: string): Static {
  return ([value]) => {
    if (typeof value !== "string") return convert(orUnknown(value), type);
    return /^-?\d+(\.\d+)?$/.test(value) ? convert(new Real(Number(value)), type) : undefined;
  };
}

const text: Static = ([value], run) => textOf(run, value) ?? unknownText();
const isNull: Static = ([value]) => orUnknown(identical(orUnknown(value), null));

function blank(method: string, negated = false): Static {
  return ([value], run) => {
    const answer = value === null || run.call(value, method);
    return negated ? unary("!", answer) : answer;
  };
}

const setting: Static = ([name, fallback], run) => {
  if (fallback !== undefined) {
    run.assume(`The setting ${textOf(run, name) ?? "read here"} is taken to have its default.`);
    return fallback;
  }
  run.assume(`The setting ${textOf(run, name) ?? "read here"} is taken to be given.`);
  return new Unknown("String", "setting");
};

const ATOMIC_METHODS = methods<{ value: Value }>({
  "get intValue": ({ value }) => value,
  set: (box, [value]) => void (box.value = orUnknown(value)),
  incrementAndGet: (box, _, run) => (box.value = binary(run, "+", box.value, 1)),
  getAndIncrement: (box, _, run) => {
    const { value } = box;
    box.value = binary(run, "+", value, 1);
    return value;
  },
});

export const JDK_STATICS = [
  ...STREAM_STATICS,
  ...TIME_STATICS,
  ...statics("ArrayList LinkedList ArrayDeque CopyOnWriteArrayList Vector", { new: copy("List") }),
  ...statics("HashSet LinkedHashSet", { new: copy("Set") }),
  ...statics("List Arrays Collections Lists ImmutableList", {
    "of asList emptyList singletonList newArrayList": (args) =>
      new Sequence("List", varargs(args) ?? null),
    copyOf: copy("List"),
    "unmodifiableList unmodifiableSet unmodifiableMap unmodifiableCollection synchronizedList": ([
      value,
    ]) => value,
    stream: (args) => new Sequence("Stream", args.length === 1 ? (itemsOf(args[0]) ?? null) : null),
    addAll: ([target, ...added], run) =>
      run.call(target, "addAll", new Sequence("List", varargs(added) ?? null)),
    sort: ([target, ...rest], run) => run.call(target, "sort", ...rest),
  }),
  ...statics("Set Collections Sets", {
    "of emptySet singleton newHashSet": (args, run) => collectionOf(run, "Set", varargs(args)),
    copyOf: copy("Set"),
  }),
  ...statics("EnumSet", {
    of: (args, run) => collectionOf(run, "Set", spread(args)),
    noneOf: () => new Sequence("Set", []),
    copyOf: copy("Set"),
    allOf: ([type], run) =>
      new Sequence("Set", itemsOf(run.call(type, "getEnumConstants")) ?? null),
  }),
  ...statics("HashMap LinkedHashMap ConcurrentHashMap IdentityHashMap WeakHashMap EnumMap", {
    new: ([source], run) => {
      const map = new Dictionary();
      if (source instanceof Dictionary || source instanceof Unknown)
        run.call(map, "putAll", source);
      return map;
    },
  }),
  ...statics("Map Collections", {
    entry,
    emptyMap: () => new Dictionary(),
    singletonMap: (args, run) => mapOf(run, args),
    ofEntries: (args, run) =>
      mapOf(
        run,
        args.flatMap((pair) => [run.call(pair, "getKey"), run.call(pair, "getValue")]),
      ),
  }),
  ...statics("Map", { of: (args, run) => mapOf(run, args) }),
  ...statics("String", {
    valueOf: text,
    format: (args, run) => {
      const [template, ...rest] = args;
      return typeof template === "string"
        ? format(run, template, varargs(rest) ?? [])
        : unknownText();
    },
    join: ([separator, ...rest], run) =>
      typeof separator === "string"
        ? joined(
            run,
            spread(rest).map((item) => textOf(run, item)),
            separator,
          )
        : unknownText(),
  }),
  ...statics("StringBuilder StringBuffer", {
    new: ([start = ""]) => new StringBuilder(typeof start === "number" ? "" : start),
  }),
  ...statics("StringUtils Strings", {
    "isEmpty isNullOrEmpty": blank("isEmpty"),
    isBlank: blank("isBlank"),
    isNotEmpty: blank("isEmpty", true),
    isNotBlank: blank("isBlank", true),
    capitalize: ([value]) =>
      typeof value === "string" ? value.charAt(0).toUpperCase() + value.slice(1) : undefined,
  }),
  ...statics("Objects", {
    requireNonNull: ([value]) => value,
    requireNonNullElse: ([value, other]) => value ?? other,
    equals: ([a, b], run) => orUnknown(equal(run, orUnknown(a), orUnknown(b))),
    isNull,
    nonNull: (args, run) => unary("!", orUnknown(isNull(args, run))),
    toString: (args: readonly Value[], run: Run) =>
      text(args[0] === null ? args.slice(-1) : args, run),
  }),
  ...statics("Integer Long", { "valueOf parseInt parseLong": parse("int"), toString: text }),
  ...statics("Double Float", { "valueOf parseDouble parseFloat": parse("double"), toString: text }),
  ...statics("Math", {
    min: maths(Math.min),
    max: maths(Math.max),
    abs: maths(Math.abs),
    round: maths(Math.round, "int"),
    floor: maths(Math.floor, "double"),
    ceil: maths(Math.ceil, "double"),
    pow: maths(Math.pow, "double"),
    sqrt: maths(Math.sqrt, "double"),
  }),
  ...statics("AtomicInteger AtomicLong", {
    new: ([value = 0]) => new Handle("Atomic", { value }, ATOMIC_METHODS),
  }),
  ...statics("AtomicReference", {
    new: ([value = null]) => new Handle("Atomic", { value }, ATOMIC_METHODS),
  }),
  ...statics("System", { "getProperty getenv": setting }),
];

export const JDK_CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ["Boolean.TRUE", true],
  ["Boolean.FALSE", false],
  ["Integer.MAX_VALUE", 2 ** 31 - 1],
  ["Integer.MIN_VALUE", -(2 ** 31)],
  ["Math.PI", new Real(Math.PI)],
  ["StringUtils.EMPTY", ""],
]);
