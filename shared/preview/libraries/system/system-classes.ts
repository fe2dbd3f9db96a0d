import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { fail, giveUp, required } from "../basics/failures";
import { Holder, stateOf } from "../basics/objects";
import { newConsole } from "../io/writers";

/** A demo is taken to run on Unix. */
const SEPARATORS = new Map([
  ["line.separator", "\n"],
  ["file.separator", "/"],
  ["path.separator", ":"],
]);
const ON_THE_SERVER = "it depends on the server's settings";
const SET_BY_THE_PLATFORM = /^(java|jdk|sun|os|user|file|path|line|native|std\w+|maven|jetty)\./;

/** Those that the program has set, or with null has cleared. */
const ownProperties = (): Map<string, string | null> => new Map();

function setProperty(machine: Machine, name: string, value: string | null): Value {
  const before = machine.quietly(() => property(machine, name, null));
  machine.state(ownProperties).set(required(name), value);
  return before;
}

/** A demo's own property, such as the key of a service, is set only by someone who passes it. */
function property(machine: Machine, name: string, fallback: string | null): string | null {
  const own = machine.state(ownProperties);
  const value = own.get(name) ?? SEPARATORS.get(name);
  if (value !== undefined) return value;
  if (own.has(name)) return fallback;
  if (SET_BY_THE_PLATFORM.test(required(name))) giveUp(ON_THE_SERVER);
  machine.assume(`The system property ${name} is not set.`);
  return fallback;
}

function itemsOf(machine: Machine, value: Value): Value[] {
  const array = stateOf(value, JavaArray);
  machine.trust(array);
  return array.items;
}

/** Follows System, references and thread-local values, of JDK 17. */
export const SYSTEM_CLASSES = [
  nativeClass("java.lang.System", {
    constants: { out: newConsole, err: newConsole },
    statics: {
      "long currentTimeMillis()": ({ machine }) => now(machine),
      "long nanoTime()": ({ machine }) => BigInt(now(machine)) * 1_000_000n,
      "identityHashCode(Object)": ({ machine }, value: Value) =>
        value instanceof JavaObject
          ? machine.identityHash(value)
          : value === null
            ? 0
            : giveUp("the identity of a text or a number is not modelled"),
      "lineSeparator()": () => "\n",
      "getenv(String...)": () => giveUp(ON_THE_SERVER),
      "getProperty(String)": ({ machine }, name: string) => property(machine, name, null),
      "getProperty(String, String)": ({ machine }, name: string, fallback: string | null) =>
        property(machine, name, fallback),
      "setProperty(String, String)": ({ machine }, name: string, value: string | null) =>
        setProperty(machine, name, required(value)),
      "clearProperty(String)": ({ machine }, name: string) => setProperty(machine, name, null),
      "getSecurityManager()": () => null,
      "gc()": () => {},
      "arraycopy(Object, int, Object, int, int)": (
        { machine },
        source: Value,
        from: number,
        target: Value,
        to: number,
        count: number,
      ) => {
        const [read, written] = [itemsOf(machine, source), itemsOf(machine, target)];
        machine.step(Math.max(count, 0) >> 3);
        if (
          Math.min(from, to, count) < 0 ||
          from + count > read.length ||
          to + count > written.length
        )
          fail("ArrayIndexOutOfBoundsException");
        read.slice(from, from + count).forEach((item, index) => (written[to + index] = item));
      },
    },
  }),
  nativeClass("java.lang.Runtime", {
    changes: "never",
    statics: { "getRuntime()": ({ type }) => new JavaObject(type.name) },
    methods: {
      "addShutdownHook(Thread?)": () => {},
      "availableProcessors()": ({ machine }) => {
        machine.assume("The server has four processors.");
        return 4;
      },
    },
  }),
  nativeClass("java.security.PrivilegedAction", { kind: "interface", functional: "T run()" }),
  nativeClass("java.security.AccessController", {
    statics: {
      "T doPrivileged(PrivilegedAction/0)": ({ machine }, action: Value) => machine.call(action),
    },
  }),
  // Nothing is ever collected, and only one thread runs at a time.
  ...["WeakReference", "SoftReference"].map((name) =>
    nativeClass<Holder<Value>>(`java.lang.ref.${name}`, {
      extends: "java.lang.ref.Reference",
      allocate: (_, type) => new Holder(type.name, null),
      constructors: {
        "(T?, ReferenceQueue...)": ({ self }, value: Value) => void (self.value = value),
      },
      methods: {
        "T get()": ({ self }) => self.value,
        "clear()": ({ self }) => void (self.value = null),
      },
    }),
  ),
  nativeClass("java.lang.ref.Reference", { typeParameters: "T" }),
  nativeClass("java.lang.ref.ReferenceQueue", {
    changes: "never",
    methods: { "poll()": () => null },
  }),
  nativeClass<Holder<Map<Value, Value>>>("java.lang.ClassValue", {
    typeParameters: "T",
    allocate: (_, type) => new Holder(type.name, new Map()),
    methods: {
      "T get(Class)": ({ machine, self }, type: Value) => {
        if (!self.value.has(type)) self.value.set(type, machine.invoke(self, "computeValue", type));
        return self.value.get(type);
      },
    },
  }),
  nativeClass("java.lang.InheritableThreadLocal", {
    extends: "java.lang.ThreadLocal",
    typeParameters: "T",
  }),
  nativeClass<Holder<{ value?: Value; make?: Value }>>("java.lang.ThreadLocal", {
    allocate: (_, type) => new Holder(type.name, {}),
    statics: {
      "withInitial(Supplier/0)": ({ type }, make: Value) =>
        new Holder(type.name, { make: required(make) }),
    },
    methods: {
      "T initialValue()": ({ machine, self }) =>
        self.value.make ? machine.call(self.value.make) : null,
      "T get()": ({ machine, self }) =>
        self.value.value === undefined
          ? (self.value.value = machine.invoke(self, "initialValue"))
          : self.value.value,
      "set(T?)": ({ self }, value: Value) => void (self.value.value = value),
      "remove()": ({ self }) => void (self.value.value = undefined),
    },
  }),
];
