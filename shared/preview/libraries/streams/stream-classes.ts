import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, type Value } from "../../language/values/value";
import { asLong, Holder, holds, stateOf } from "../basics/objects";
import type { Shape } from "../basics/optional";
import { JavaStream, streamOf, widened } from "../basics/stream";
import { drain, STAGES } from "./stages";
import { terminals } from "./terminals";

const BUILDER = "java.util.stream.Stream.Builder";

function iterate(
  machine: Machine,
  shape: Shape,
  seed: Value,
  next: Value,
  test?: Value,
): JavaStream {
  function* open(): Generator<Value> {
    let item = widened(shape, seed);
    while (test === undefined || holds(machine, test, item)) {
      yield item;
      item = widened(shape, machine.call(next, item));
    }
  }
  return new JavaStream(open, shape, [seed, next, test ?? null]);
}

function range(shape: Shape, from: bigint, to: bigint): JavaStream {
  function* open(): Generator<Value> {
    if (shape === "Long") for (let item = from; item < to; item++) yield item;
    else for (let item = Number(from), end = Number(to); item < end; item++) yield item;
  }
  return Object.assign(new JavaStream(open, shape), { size: () => Math.max(0, Number(to - from)) });
}

function sources(shape: Shape): Methods<null> {
  const of = (items: Value[]): JavaStream => {
    const [first] = items;
    const values = shape && first instanceof JavaArray ? first.items : items;
    return streamOf(
      values.map((item) => widened(shape, item)),
      shape,
    );
  };
  return {
    "empty()": () => streamOf([], shape),
    "of(T?...)": (_, items: Value[]) => of(items),
    "ofNullable(T)": (_, item: Value) => streamOf(item === null ? [] : [item]),
    "builder()": () => new Holder(BUILDER, { items: [], build: of }),
    "range|rangeClosed(T, T)": ({ name }, from: Value, to: Value) =>
      range(shape, asLong(from), asLong(to) + (name === "range" ? 0n : 1n)),
    "iterate(T, UnaryOperator/1)": ({ machine }, seed: Value, next: Value) =>
      iterate(machine, shape, seed, next),
    "iterate(T, Predicate/1, UnaryOperator/1)": (
      { machine },
      seed: Value,
      test: Value,
      next: Value,
    ) => iterate(machine, shape, seed, next, test),
    "generate(Supplier/0)": ({ machine }, make: Value) => {
      function* open(): Generator<Value> {
        for (;;) yield widened(shape, machine.call(make));
      }
      return new JavaStream(open, shape, [make]);
    },
    "concat(Object, Object)": ({ machine }, left: Value, right: Value) => {
      const parts = [drain(machine, left), drain(machine, right)];
      function* open(): Generator<Value> {
        for (const part of parts) yield* part;
      }
      const [first, second] = [left, right].map((each) => stateOf(each, JavaStream).size);
      const size = first && second && ((): number => first() + second());
      return Object.assign(new JavaStream(open, shape, [left, right]), { size });
    },
  };
}

/** A lambda over an `IntStream` takes an `int`, not its box, which decides `list.remove(each)`. */
function taking(shape: Shape, methods: Methods<JavaStream>): Methods<JavaStream> {
  return Object.fromEntries(
    Object.entries(methods).map(([key, method]) => [
      key.replace(/\((?=(Consumer|Predicate|Function)\/1)/, `(${shape}`),
      method,
    ]),
  );
}

/** Follows the streams of java.util.stream, of JDK 17. */
export const STREAM_CLASSES = [
  ...(["", "Int", "Long", "Double"] as const).map((shape): NativeClass =>
    nativeClass<JavaStream>(`java.util.stream.${shape}Stream`, {
      kind: "interface",
      implements: ["java.lang.AutoCloseable"],
      statics: sources(shape),
      methods: taking(shape, { ...STAGES, ...terminals(shape) }),
    }),
  ),
  nativeClass<Holder<{ items: Value[]; build: (items: Value[]) => JavaStream }>>(BUILDER, {
    implements: ["java.util.function.Consumer"],
    methods: {
      "this add|accept(T?)": ({ machine, self }, item: Value) => {
        machine.allocate(1);
        self.value.items.push(item);
      },
      "build()": ({ self }) => self.value.build(self.value.items),
    },
  }),
];
