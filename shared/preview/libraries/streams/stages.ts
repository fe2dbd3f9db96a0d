import type { Call, Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, type Value } from "../../language/values/value";
import { illegalArgument } from "../basics/failures";
import { gather, holds, sortedBy, stateOf } from "../basics/objects";
import type { Shape } from "../basics/optional";
import { JavaStream, widened } from "../basics/stream";
import { newLinkedSet } from "../collections/map";

type Transform = (items: Iterable<Value>) => Iterable<Value>;

/** The elements of a stream that Java code gave, which uses it up. */
export function drain(machine: Machine, value: Value): Iterable<Value> {
  const stream = stateOf(value, JavaStream);
  machine.trust(stream);
  return stream.take(machine);
}

/** The shape that a method such as `mapToInt` or `asLongStream` gives. */
function shapeAfter({ self, name }: Call<JavaStream>): Shape {
  if (/Obj$|boxed/.test(name)) return "";
  return (/Int|Long|Double/.exec(name)?.[0] as Shape | undefined) ?? self.shape;
}

function stage(call: Call<JavaStream>, input: Value, transform: Transform): JavaStream {
  const items = call.self.take(call.machine);
  const next = new JavaStream(() => transform(items), shapeAfter(call), [call.self, input]);
  return Object.assign(next, { closers: call.self.closers });
}

function sameSize(call: Call<JavaStream>, input: Value, transform: Transform): JavaStream {
  return Object.assign(stage(call, input, transform), { size: call.self.size });
}

function mapped(call: Call<JavaStream>, input: Value, change: (item: Value) => Value): JavaStream {
  const shape = shapeAfter(call);
  return sameSize(call, input, function* (items) {
    for (const item of items) yield widened(shape, change(item));
  });
}

function filtered(
  call: Call<JavaStream>,
  input: Value,
  keep: (item: Value) => boolean,
): JavaStream {
  return stage(call, input, function* (items) {
    for (const item of items) if (keep(item)) yield item;
  });
}

function sorted(call: Call<JavaStream>, comparator: Value): JavaStream {
  const { machine } = call;
  return sameSize(call, comparator, (items) =>
    sortedBy(machine, comparator, gather(machine, items)),
  );
}

function resized(
  stream: JavaStream,
  { size }: JavaStream,
  change: (size: number) => number,
): JavaStream {
  return Object.assign(stream, { size: size && (() => change(size())) });
}

/** The intermediate operations of every kind of stream. */
export const STAGES: Methods<JavaStream> = {
  "this sequential|parallel|unordered()": () => {},
  "isParallel()": () => false,
  "this onClose(Runnable)": ({ self }, handler: Value) => void self.closers.push(handler),
  "close()": ({ machine, self }) => {
    for (const handler of self.closers.splice(0)) machine.call(handler);
  },
  "map|mapToObj|mapToInt|mapToLong|mapToDouble(Function/1)": (call, change: Value) =>
    mapped(call, change, (item) => call.machine.call(change, item)),
  "boxed|asLongStream|asDoubleStream()": (call) => mapped(call, null, (item) => item),
  "peek(Consumer/1)": (call, action: Value) =>
    mapped(call, action, (item) => {
      call.machine.call(action, item);
      return item;
    }),
  "filter(Predicate/1)": (call, test: Value) =>
    filtered(call, test, (item) => holds(call.machine, test, item)),
  "distinct()": (call) => {
    const seen = newLinkedSet(call.machine);
    return filtered(call, null, (item) => seen.add(item));
  },
  "dropWhile(Predicate/1)": (call, test: Value) => {
    let keeping = false;
    return filtered(call, test, (item) => (keeping ||= !holds(call.machine, test, item)));
  },
  "takeWhile(Predicate/1)": (call, test: Value) =>
    stage(call, test, function* (items) {
      for (const item of items) {
        if (!holds(call.machine, test, item)) return;
        yield item;
      }
    }),
  "skip(long)": (call, count: bigint) => {
    if (count < 0n) illegalArgument(String(count));
    let left = Number(count);
    const rest = filtered(call, null, () => left-- <= 0);
    return resized(rest, call.self, (size) => Math.max(0, size - Number(count)));
  },
  "limit(long)": (call, count: bigint) => {
    if (count < 0n) illegalArgument(String(count));
    const first = stage(call, null, function* (items) {
      let left = Number(count);
      if (left === 0) return;
      for (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
    return resized(first, call.self, (size) => Math.min(size, Number(count)));
  },
  "sorted()": (call) => sorted(call, null),
  "sorted(Comparator/2)": sorted,
  "flatMap|flatMapToInt|flatMapToLong|flatMapToDouble(Function/1)": (call, expand: Value) =>
    stage(call, expand, function* (items) {
      for (const item of items) {
        const inner = known(call.machine.call(expand, item));
        if (inner !== null) yield* drain(call.machine, inner);
      }
    }),
  "mapMulti(BiConsumer/2)": (call, expand: Value) =>
    stage(call, expand, function* (items) {
      for (const item of items) {
        const found: Value[] = [];
        const sink = new JavaFunction(
          "java.util.function.Consumer",
          (each) => void found.push(each),
        );
        known(call.machine.call(expand, item, sink));
        yield* found;
      }
    }),
};
