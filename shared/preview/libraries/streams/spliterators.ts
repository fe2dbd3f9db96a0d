import { type Methods, nativeClass } from "../../language/library/native-class";
import { isAskedByLibrary } from "../../language/values/library-sources";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import { asNumber, Holder } from "../basics/objects";
import { JavaStream, streamOf } from "../basics/stream";
import { arrayOf } from "../collections/arrays";
import { remaining, Spliterator, streamOver } from "../collections/collection-classes";
import { StreamCursor } from "./terminals";

const SPLITERATOR = "java.util.Spliterator";
const [ORDERED, SIZED] = [16, 64];
const UNKNOWN_SIZE = 2n ** 63n - 1n;

/** The elements of any spliterator, also one that source code implements. */
function* advancing(machine: Machine, source: Value): Generator<Value> {
  const found: Value[] = [];
  const sink = new JavaFunction("java.util.function.Consumer", (item) => void found.push(item));
  while (known(machine.invoke(required(source), "tryAdvance", sink)) === true)
    yield* found.splice(0);
}

function streamFrom(machine: Machine, source: Value): JavaStream {
  return source instanceof Spliterator && !source.items
    ? source.stream
    : new JavaStream(() => advancing(machine, source), "", [source]);
}

/** A library hands such answers back to the JDK, which may take any of them. A demo could show them. */
function hint(machine: Machine, answer: Value): Value {
  return isAskedByLibrary(machine) ? answer : giveUp("how a spliterator splits is not modelled");
}

const OVER_A_STREAM: Methods<Spliterator> = {
  "tryAdvance(Consumer/1)": ({ machine, self }, action: Value) => {
    const next = (self.items ??= self.stream.take(machine)[Symbol.iterator]()).next();
    if (next.done) return false;
    self.taken++;
    machine.call(action, next.value);
    return true;
  },
  "trySplit()": ({ machine }) => hint(machine, null),
  "characteristics()": ({ machine, self }) =>
    hint(machine, ORDERED | (self.stream.size ? SIZED : 0)),
  "long estimateSize|getExactSizeIfKnown()": ({ self: { stream, taken }, name }) =>
    stream.size ? stream.size() - taken : name === "estimateSize" ? UNKNOWN_SIZE : -1,
};

/** Follows Spliterator, Spliterators and StreamSupport, of JDK 17. Nothing is ever split. */
export const SPLITERATOR_CLASSES = [
  nativeClass<JavaObject>(SPLITERATOR, {
    kind: "interface",
    constants: {
      DISTINCT: 1,
      SORTED: 4,
      ORDERED,
      SIZED,
      NONNULL: 256,
      IMMUTABLE: 1024,
      CONCURRENT: 4096,
      SUBSIZED: 16384,
    },
    methods: {
      "hasCharacteristics(int)": ({ machine, self }, bits: number) =>
        (asNumber(machine.invoke(self, "characteristics")) & bits) === bits,
      "long getExactSizeIfKnown()": ({ machine, self }) =>
        known(machine.invoke(self, "hasCharacteristics", SIZED))
          ? machine.invoke(self, "estimateSize")
          : -1,
      "forEachRemaining(Consumer/1)": ({ machine, self }, action: Value) => {
        for (const item of advancing(machine, self)) machine.call(action, item);
      },
    },
  }),
  nativeClass(`${SPLITERATOR}s.IteratorSpliterator`, {
    implements: [SPLITERATOR],
    methods: OVER_A_STREAM,
  }),
  nativeClass<Holder<[size: bigint, characteristics: number]>>(
    `${SPLITERATOR}s.AbstractSpliterator`,
    {
      implements: [SPLITERATOR],
      typeParameters: "T",
      allocate: (_, type) => new Holder(type.name, []),
      constructors: {
        "(long, int)": ({ self }, ...given: [bigint, number]) => void (self.value = given),
      },
      methods: {
        "long estimateSize()": ({ self }) => self.value[0],
        "characteristics()": ({ self }) => self.value[1],
      },
    },
  ),
  nativeClass(`${SPLITERATOR}s`, {
    statics: {
      "spliteratorUnknownSize(Iterator, int)": ({ machine }, iterator: Value) =>
        new Spliterator(new JavaStream(() => remaining(machine, iterator), "", [iterator])),
      "spliterator(Iterator, long, int)": ({ machine }, iterator: Value, size: bigint) => {
        const stream = new JavaStream(() => remaining(machine, iterator), "", [iterator]);
        return new Spliterator(Object.assign(stream, { size: () => Number(size) }));
      },
      "spliterator(Collection, int)": ({ machine }, items: Value) =>
        new Spliterator(streamOver(machine, required(items))),
      "spliterator(Object[], int)": ({ machine }, array: Value) =>
        new Spliterator(streamOf(arrayOf(machine, array).items)),
      "emptySpliterator()": () => new Spliterator(streamOf([])),
      "iterator(Spliterator)": ({ machine }, source: Value) =>
        new StreamCursor(advancing(machine, source)),
    },
  }),
  nativeClass("java.util.stream.StreamSupport", {
    statics: {
      "stream(Spliterator, boolean)": ({ machine }, source: Value) => streamFrom(machine, source),
      "stream(Supplier/0, int, boolean)": ({ machine }, make: Value) =>
        new JavaStream(() => advancing(machine, known(machine.call(make))), "", [make]),
    },
  }),
];
