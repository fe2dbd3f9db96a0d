import type { Call, Methods } from "../../language/library/native-class";
import { JavaArray, type Value } from "../../language/values/value";
import { noSuchElement, required, unsupported } from "../basics/failures";
import { gather, holds, stateOf } from "../basics/objects";
import { JavaOptional, type Shape } from "../basics/optional";
import { type JavaStream, widened } from "../basics/stream";
import { Cursor, CURSOR_CLASS } from "../collections/collection";
import { Spliterator } from "../collections/collection-classes";
import { immutableList } from "../collections/list";
import { accumulate, best, collectWith, fold } from "./collectors";
import { Statistics } from "./statistics";

export class StreamCursor extends Cursor {
  private ahead: IteratorResult<Value> | undefined;

  constructor(private readonly items: Iterator<Value>) {
    super(CURSOR_CLASS);
  }

  hasNext(): boolean {
    return !(this.ahead ??= this.items.next()).done;
  }

  next(): Value {
    const result = this.ahead ?? this.items.next();
    this.ahead = undefined;
    return result.done ? noSuchElement() : result.value;
  }

  remove(): void {
    unsupported("remove");
  }
}

function items({ machine, self }: Call<JavaStream>): Iterable<Value> {
  return self.take(machine);
}

function all(call: Call<JavaStream>): Value[] {
  return gather(call.machine, items(call));
}

function found(value: Value | undefined, shape: Shape): JavaOptional {
  return new JavaOptional(value === undefined ? null : required(value), shape);
}

function reduce(call: Call<JavaStream>, combine: Value, start?: Value): Value | undefined {
  const { machine, self } = call;
  return fold(
    items(call),
    (sum, item) => widened(self.shape, machine.call(combine, sum, item)),
    start,
  );
}

function anyGives(call: Call<JavaStream>, test: Value, answer: boolean): boolean {
  for (const item of items(call)) if (holds(call.machine, test, item) === answer) return true;
  return false;
}

function statistics(call: Call<JavaStream>): Statistics {
  return new Statistics(call.self.shape, all(call));
}

const OF_OBJECTS: Methods<JavaStream> = {
  "R collect(Collector)": (call, collector: Value) =>
    collectWith(call.machine, collector, items(call)),
  "toList()": (call) => immutableList(call.machine, all(call)),
  "min|max(Comparator/2)": (call, comparator: Value) =>
    found(best(call.machine, call.name, items(call), required(comparator)), ""),
  "U reduce(U, BiFunction/2, BinaryOperator/2)": (call, start: Value, combine: Value) =>
    reduce(call, combine, start),
  "toArray(IntFunction/1)": (call, make: Value) => {
    const values = all(call);
    return new JavaArray(
      stateOf(call.machine.call(make, values.length), JavaArray).elementType,
      values,
    );
  },
};

function ofPrimitives(shape: Shape): Methods<JavaStream> {
  return {
    [`${shape.toLowerCase()} sum()`]: (call) => statistics(call).sum,
    "summaryStatistics()": statistics,
    "average()": (call) => {
      const { values, average } = statistics(call);
      return found(values.length > 0 ? average : undefined, "Double");
    },
    "min|max()": (call) => {
      const summary = statistics(call);
      const extreme = summary.extreme(call.name === "min" ? "min" : "max");
      return found(summary.values.length > 0 ? extreme : undefined, shape);
    },
  };
}

export function terminals(shape: Shape): Methods<JavaStream> {
  const type = shape.toLowerCase();
  return {
    ...(shape ? ofPrimitives(shape) : OF_OBJECTS),
    "forEach|forEachOrdered(Consumer/1)": (call, action: Value) => {
      for (const item of items(call)) call.machine.call(action, item);
    },
    "toArray()": (call) => new JavaArray(type || "java.lang.Object", all(call)),
    "iterator()": (call) => new StreamCursor(items(call)[Symbol.iterator]()),
    "spliterator()": ({ self }) => new Spliterator(self),
    "long count()": (call) => {
      const rest = items(call);
      return BigInt(call.self.size?.() ?? Number(fold(rest, (count) => Number(count) + 1, 0)));
    },
    "findFirst|findAny()": (call) => {
      const [first] = items(call);
      return found(first, shape);
    },
    "anyMatch(Predicate/1)": (call, test: Value) => anyGives(call, test, true),
    "noneMatch(Predicate/1)": (call, test: Value) => !anyGives(call, test, true),
    "allMatch(Predicate/1)": (call, test: Value) => !anyGives(call, test, false),
    "reduce(BinaryOperator/2)": (call, combine: Value) => found(reduce(call, combine), shape),
    [`${type || "T"} reduce(T, BinaryOperator/2)`]: (call, start: Value, combine: Value) =>
      reduce(call, combine, widened(shape, start)),
    "R collect(Supplier/0, BiConsumer/2, BiConsumer/2)": (call, make: Value, add: Value) =>
      accumulate(call.machine, make, add, items(call)),
  };
}
