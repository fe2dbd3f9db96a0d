import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { fail, illegalState, required } from "../basics/failures";
import {
  compareBy,
  elementsOf,
  forEachOf,
  gather,
  holds,
  joined,
  stateOf,
} from "../basics/objects";
import { optionalOf } from "../basics/optional";
import { widened } from "../basics/stream";
import { addTo } from "../collections/collection-classes";
import { newList, strictList } from "../collections/list";
import {
  entriesOf,
  JavaMap,
  newLinkedMap,
  newMap,
  newSet,
  strictMap,
  strictSet,
} from "../collections/map";
import { merge } from "../collections/map-classes";
import { drain } from "./stages";
import { Statistics } from "./statistics";

type Collect = (items: Iterable<Value>) => Value;

export class Collector extends JavaObject {
  constructor(readonly collect: Collect) {
    super("java.util.stream.Collector");
  }
}

/** Also for a collector that source code implements. */
export function collectWith(machine: Machine, collector: Value, items: Iterable<Value>): Value {
  if (collector instanceof Collector) return collector.collect(items);
  const part = (name: string): Value => known(machine.invoke(required(collector), name));
  const container = accumulate(machine, part("supplier"), part("accumulator"), items);
  const isFinished = elementsOf(machine, part("characteristics")).some(
    (each) => machine.text(each) === "IDENTITY_FINISH",
  );
  return isFinished ? container : machine.call(part("finisher"), container);
}

/** Without a start, no elements give undefined. */
export function fold(
  items: Iterable<Value>,
  combine: (sum: Value, item: Value) => Value,
  start?: Value,
): Value | undefined {
  let sum = start;
  for (const item of items) sum = sum === undefined ? item : combine(sum, item);
  return sum;
}

/** The first of the least or, if the method's name says so, the greatest elements. */
export function best(
  machine: Machine,
  name: string,
  items: Iterable<Value>,
  comparator: Value,
): Value | undefined {
  const direction = name.startsWith("max") ? 1 : -1;
  return fold(items, (kept, item) =>
    direction * compareBy(machine, comparator, kept, item) >= 0 ? kept : item,
  );
}

export function accumulate(
  machine: Machine,
  make: Value,
  add: Value,
  items: Iterable<Value>,
): Value {
  const container = machine.call(make);
  for (const item of items) machine.call(add, container, item);
  return container;
}

function* applying(machine: Machine, change: Value, items: Iterable<Value>): Generator<Value> {
  for (const item of items) yield machine.call(change, item);
}

function mapFrom(machine: Machine, factory: Value | undefined): JavaMap {
  return factory === undefined ? newMap(machine) : stateOf(machine.call(factory), JavaMap);
}

function concurrentMaps(machine: Machine): JavaFunction {
  return new JavaFunction("java.util.function.Supplier", () =>
    machine.create("java.util.concurrent.ConcurrentHashMap"),
  );
}

function toMap(
  machine: Machine,
  key: Value,
  value: Value,
  combine?: Value,
  factory?: Value,
): Collect {
  return (items) => {
    const map = mapFrom(machine, factory);
    for (const item of items) {
      const [name, next] = [machine.call(key, item), required(machine.call(value, item))];
      const old = combine === undefined ? map.put(name, next) : merge(map, name, next, combine);
      if (combine !== undefined || old === null) continue;
      const [shown, first, second] = [name, old, next].map((each) => machine.text(each));
      illegalState(`Duplicate key ${shown} (attempted merging values ${first} and ${second})`);
    }
    return map;
  };
}

function groupingBy(machine: Machine, key: Value, downstream?: Value, factory?: Value): Collector {
  return new Collector((items) => {
    const map = mapFrom(machine, factory);
    for (const item of items) {
      const name =
        machine.call(key, item) ??
        fail("NullPointerException", "element cannot be mapped to a null key");
      const group = map.get(name) ?? newList(machine);
      map.put(name, group, true);
      addTo(machine, group, [item]);
    }
    if (downstream === undefined) return map;
    for (const entry of map.store.entries()) {
      entry.value = collectWith(machine, downstream, machine.iterate(entry.value));
    }
    return map;
  });
}

function partitioningBy(machine: Machine, test: Value, downstream?: Value): Collector {
  return new Collector((items) => {
    const [no, yes]: [Value[], Value[]] = [[], []];
    for (const item of items) (holds(machine, test, item) ? yes : no).push(item);
    const finish = (part: Value[]): Value =>
      downstream === undefined ? newList(machine, part) : collectWith(machine, downstream, part);
    return newLinkedMap(machine, [
      [false, finish(no)],
      [true, finish(yes)],
    ]);
  });
}

function joining(machine: Machine, separator = "", prefix = "", suffix = ""): Collector {
  return new Collector((items) => {
    const texts = gather(machine, items).map((item) => machine.text(item));
    return prefix + joined(machine, texts, separator) + suffix;
  });
}

const NUMERIC = forEachOf(["Int", "Long", "Double"] as const, (shape): Methods<null> => ({
  [`summing${shape}|averaging${shape}|summarizing${shape}(Function/1)`]: (
    { machine, name },
    read: Value,
  ) =>
    new Collector((items) => {
      const values = gather(machine, applying(machine, read, items));
      const statistics = new Statistics(
        shape,
        values.map((value) => widened(shape, value)),
      );
      if (name.startsWith("summing")) return statistics.sum;
      return name.startsWith("averaging") ? statistics.average : statistics;
    }),
}));

/** Follows Collector and Collectors, of JDK 17. */
export const COLLECTOR_CLASSES = [
  nativeClass("java.util.stream.Collector", {
    kind: "interface",
    changes: "never",
    statics: {
      "of(Supplier/0, BiConsumer/2, BinaryOperator/2, Characteristics...)": (
        { machine },
        make: Value,
        add: Value,
      ) => new Collector((items) => accumulate(machine, make, add, items)),
      "of(Supplier/0, BiConsumer/2, BinaryOperator/2, Function/1, Characteristics...)": (
        { machine },
        make: Value,
        add: Value,
        _: Value,
        finish: Value,
      ) => new Collector((items) => machine.call(finish, accumulate(machine, make, add, items))),
    },
  }),
  nativeClass("java.util.stream.Collector.Characteristics", {
    enumConstants: ["CONCURRENT", "UNORDERED", "IDENTITY_FINISH"],
  }),
  nativeClass("java.util.stream.Collectors", {
    statics: {
      ...NUMERIC,
      "toList()": ({ machine }) =>
        new Collector((items) => newList(machine, gather(machine, items))),
      "toSet()": ({ machine }) => new Collector((items) => newSet(machine, items)),
      "toUnmodifiableList()": ({ machine }) =>
        new Collector((items) => strictList(machine, gather(machine, items))),
      "toUnmodifiableSet()": ({ machine }) =>
        new Collector((items) => strictSet(machine, gather(machine, items))),
      "toCollection(Supplier/0)": ({ machine }, make: Value) =>
        new Collector((items) => {
          const collection = known(machine.call(make));
          addTo(machine, collection, items);
          return collection;
        }),
      ...forEachOf(
        ["", ", BinaryOperator/2", ", BinaryOperator/2, Supplier/0"],
        (more): Methods<null> => ({
          [`toMap(Function/1, Function/1${more})`]: (
            { machine },
            key: Value,
            value: Value,
            combine?: Value,
            factory?: Value,
          ) => new Collector(toMap(machine, key, value, combine, factory)),
          [`toConcurrentMap(Function/1, Function/1${more})`]: (
            { machine },
            key: Value,
            value: Value,
            combine?: Value,
            factory: Value = concurrentMaps(machine),
          ) => new Collector(toMap(machine, key, value, combine, factory)),
          [`toUnmodifiableMap(Function/1, Function/1${more})`]: (
            { machine },
            key: Value,
            value: Value,
            combine?: Value,
          ) =>
            new Collector((items) =>
              strictMap(machine, entriesOf(machine, toMap(machine, key, value, combine)(items))),
            ),
        }),
      ),
      "groupingBy(Function/1)": ({ machine }, key: Value) => groupingBy(machine, key),
      "groupingBy(Function/1, Collector)": ({ machine }, key: Value, downstream: Value) =>
        groupingBy(machine, key, downstream),
      "groupingBy(Function/1, Supplier/0, Collector)": (
        { machine },
        key: Value,
        factory: Value,
        downstream: Value,
      ) => groupingBy(machine, key, downstream, factory),
      "groupingByConcurrent(Function/1, Collector...)": (
        { machine },
        key: Value,
        [downstream]: Value[],
      ) => groupingBy(machine, key, downstream, concurrentMaps(machine)),
      "partitioningBy(Predicate/1)": ({ machine }, test: Value) => partitioningBy(machine, test),
      "partitioningBy(Predicate/1, Collector)": ({ machine }, test: Value, downstream: Value) =>
        partitioningBy(machine, test, downstream),
      "joining()": ({ machine }) => joining(machine),
      "joining(CharSequence)": ({ machine }, separator: string) => joining(machine, separator),
      "joining(CharSequence, CharSequence, CharSequence)": ({ machine }, ...texts: string[]) =>
        joining(machine, ...texts),
      "counting()": ({ machine }) =>
        new Collector((items) => BigInt(gather(machine, items).length)),
      "minBy|maxBy(Comparator/2)": ({ machine, name }, comparator: Value) =>
        new Collector((items) => optionalOf(best(machine, name, items, comparator))),
      "mapping(Function/1, Collector)": ({ machine }, change: Value, downstream: Value) =>
        new Collector((items) =>
          collectWith(machine, downstream, applying(machine, change, items)),
        ),
      "flatMapping(Function/1, Collector)": ({ machine }, expand: Value, downstream: Value) =>
        new Collector((items) => {
          const streams = gather(machine, applying(machine, expand, items));
          return collectWith(
            machine,
            downstream,
            streams.flatMap((each) => gather(machine, drain(machine, each))),
          );
        }),
      "filtering(Predicate/1, Collector)": ({ machine }, test: Value, downstream: Value) =>
        new Collector((items) =>
          collectWith(
            machine,
            downstream,
            gather(machine, items).filter((item) => holds(machine, test, item)),
          ),
        ),
      "collectingAndThen(Collector, Function/1)": ({ machine }, first: Value, finish: Value) =>
        new Collector((items) => machine.call(finish, collectWith(machine, first, items))),
      "teeing(Collector, Collector, BiFunction/2)": (
        { machine },
        left: Value,
        right: Value,
        finish: Value,
      ) =>
        new Collector((items) => {
          const all = gather(machine, items);
          return machine.call(
            finish,
            collectWith(machine, left, all),
            collectWith(machine, right, all),
          );
        }),
      "reducing(BinaryOperator/2)": ({ machine }, combine: Value) =>
        new Collector((items) =>
          optionalOf(fold(items, (sum, item) => machine.call(combine, sum, item))),
        ),
      "reducing(T, BinaryOperator/2)": ({ machine }, start: Value, combine: Value) =>
        new Collector(
          (items) => fold(items, (sum, item) => machine.call(combine, sum, item), start) ?? null,
        ),
      "reducing(U, Function/1, BinaryOperator/2)": (
        { machine },
        start: Value,
        read: Value,
        combine: Value,
      ) =>
        new Collector(
          (items) =>
            fold(
              applying(machine, read, items),
              (sum, item) => machine.call(combine, sum, item),
              start,
            ) ?? null,
        ),
    },
  }),
];
