import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { asLong, asNumber, forEachOf, Holder } from "../basics/objects";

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
  const className = `java.util.concurrent.atomic.${name}`;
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
      [`${type} get()`]: ({ self }) => self.value,
      [`set|lazySet(${parameter})`]: ({ self }, value: Value) => void (self.value = value),
      [`${type} getAndSet(${parameter})`]: ({ self, name }, value: Value) =>
        update(self, name, value),
      [`compareAndSet(${type}, ${parameter})`]: ({ self }, expected: Value, value: Value) => {
        const same = known(self.value) === expected;
        if (same) self.value = value;
        return same;
      },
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

/** Follows java.util.concurrent.atomic, of JDK 17. */
export const ATOMIC_CLASSES = [
  atomicClass("AtomicInteger", "int", 0, (value) => Number(BigInt.asIntN(32, asLong(value)))),
  atomicClass("AtomicLong", "long", 0n, (value) => BigInt.asIntN(64, asLong(value))),
  atomicClass("AtomicBoolean", "boolean", false),
  atomicClass("AtomicReference", "V", null),
];
