import {
  type Method,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { fail } from "../basics/failures";
import { asLong, asNumber, forEachOf, Holder } from "../basics/objects";

const HOME = "java.util.concurrent.atomic";

type Atomic = Holder<Value>;

/** Stores the new value, and gives the old one if the method's name starts with `get`. */
function update(self: Atomic, name: string, value: Value): Value {
  const old = self.value;
  self.value = value;
  return name.startsWith("get") ? old : value;
}

function counting(type: string, narrow: (value: Value) => Value): Methods<Atomic> {
  const add = (self: Atomic, name: string, change: bigint): Value =>
    update(self, name, narrow(asLong(self.value) + change));
  return {
    [`${type} incrementAndGet|getAndIncrement()`]: ({ self, name }) => add(self, name, 1n),
    [`${type} decrementAndGet|getAndDecrement()`]: ({ self, name }) => add(self, name, -1n),
    [`${type} addAndGet|getAndAdd(long)`]: ({ self, name }, change: bigint) =>
      add(self, name, change),
    "intValue()": ({ self }) => Number(BigInt.asIntN(32, asLong(self.value))),
    "long longValue()": ({ self }) => asLong(self.value),
    ...forEachOf(["double", "float"], (wide): Methods<Atomic> => ({
      [`${wide} ${wide}Value()`]: ({ self }) => asNumber(self.value),
    })),
  };
}

function atomicClass(
  name: string,
  type: string,
  start: Value,
  narrow?: (value: Value) => Value,
): NativeClass {
  const className = `${HOME}.${name}`;
  const stored = narrow ?? ((value: Value): Value => value);
  const parameter = type === "V" ? "V?" : type;
  return nativeClass<Atomic>(className, {
    extends: narrow && "java.lang.Number",
    implements: ["java.io.Serializable"],
    allocate: () => new Holder(className, start),
    constructors: {
      "()": () => {},
      [`(${parameter})`]: ({ self }, value: Value) => void (self.value = value),
    },
    methods: {
      ...(narrow && counting(type, narrow)),
      [`${type} get|getPlain|getAcquire()`]: ({ self }) => self.value,
      [`set|lazySet|setPlain|setRelease(${parameter})`]: ({ self }, value: Value) =>
        void (self.value = value),
      [`${type} getAndSet(${parameter})`]: ({ self, name }, value: Value) =>
        update(self, name, value),
      [`compareAndSet|weakCompareAndSetPlain(${type}, ${parameter})`]: (
        { self },
        expected: Value,
        value: Value,
      ) => {
        const same = known(self.value) === expected;
        if (same) self.value = value;
        return same;
      },
      [`${type} compareAndExchange(${type}, ${parameter})`]: (
        { self },
        expected: Value,
        value: Value,
      ) => (known(self.value) === expected ? update(self, "get", value) : self.value),
      [`${type} updateAndGet|getAndUpdate(UnaryOperator/1)`]: (
        { machine, self, name },
        change: Value,
      ) => update(self, name, stored(machine.call(change, self.value))),
      [`${type} accumulateAndGet|getAndAccumulate(${type}, BinaryOperator/2)`]: (
        { machine, self, name },
        operand: Value,
        combine: Value,
      ) => update(self, name, stored(machine.call(combine, self.value, operand))),
      "toString()": ({ machine, self }) => machine.text(self.value),
    },
  });
}

/** An array is a row of single ones, and its methods are theirs with an index in front. */
function arrayClass(name: string, type: string): NativeClass {
  const onCell: Method<Holder<Value[]>> = (
    { machine, self, name: called },
    at: number,
    ...args: Value[]
  ) => machine.invoke(self.value[at] ?? fail("ArrayIndexOutOfBoundsException"), called, ...args);
  return nativeClass<Holder<Value[]>>(`${HOME}.${name}Array`, {
    typeParameters: type === "E" ? type : "",
    constructors: {
      "(int)": ({ machine, type: own }, length: number) =>
        new Holder(
          own.name,
          Array.from({ length }, () => machine.create(`${HOME}.${name}`)),
        ),
    },
    methods: {
      "length()": ({ self }) => self.value.length,
      "toString()": ({ machine, self }) =>
        `[${self.value.map((each) => machine.text(each)).join(", ")}]`,
      [`${type} get|incrementAndGet|decrementAndGet|getAndIncrement|getAndDecrement(int)`]: onCell,
      [`${type} getAndSet|addAndGet|getAndAdd(int, ${type})`]: onCell,
      [`set|lazySet(int, ${type})`]: onCell,
      [`compareAndSet(int, ${type}, ${type})`]: onCell,
    },
  });
}

/** Follows java.util.concurrent.atomic, of JDK 17. */
export const ATOMIC_CLASSES = [
  atomicClass("AtomicInteger", "int", 0, (value) => Number(BigInt.asIntN(32, asLong(value)))),
  atomicClass("AtomicLong", "long", 0n, (value) => BigInt.asIntN(64, asLong(value))),
  atomicClass("AtomicBoolean", "boolean", false),
  atomicClass("AtomicReference", "V", null),
  arrayClass("AtomicInteger", "int"),
  arrayClass("AtomicLong", "long"),
  arrayClass("AtomicReference", "E"),
  nativeClass<Atomic>(`${HOME}.LongAdder`, {
    extends: "java.lang.Number",
    allocate: (_, type) => new Holder(type.name, 0n),
    methods: {
      "add(long)": ({ self }, change: bigint) =>
        void (self.value = BigInt.asIntN(64, asLong(self.value) + change)),
      "increment|decrement()": ({ machine, self, name }) =>
        void machine.invoke(self, "add", name === "increment" ? 1n : -1n),
      "long sum|longValue()": ({ self }) => self.value,
      "intValue()": ({ self }) => Number(BigInt.asIntN(32, asLong(self.value))),
      "reset()": ({ self }) => void (self.value = 0n),
      "toString()": ({ machine, self }) => machine.text(self.value),
    },
  }),
];
