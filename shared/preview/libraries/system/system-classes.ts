import { type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { char, JavaArray, JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { fail, giveUp, required } from "../basics/failures";
import { logOf } from "../basics/log";
import { Holder, stateOf } from "../basics/objects";
import { newConsole } from "../io/writers";

const LOCKS = "java.util.concurrent.locks";
const LOCK = `${LOCKS}.Lock`;
const LEVELS = ["OFF", "SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST", "ALL"];

/** A demo is taken to run on Unix. */
const SEPARATORS = new Map([
  ["line.separator", "\n"],
  ["file.separator", "/"],
  ["path.separator", ":"],
]);
const ON_THE_SERVER = "it depends on the server's settings";
const SET_BY_THE_PLATFORM = /^(java|jdk|sun|os|user|file|path|line|native|std\w+|maven|jetty)\./;

/** A demo's own property, such as the key of a service, is set only by someone who passes it. */
function unsetProperty(machine: Machine, name: string, fallback: string | null): string | null {
  const separator = SEPARATORS.get(name);
  if (separator) return separator;
  if (SET_BY_THE_PLATFORM.test(required(name))) giveUp(ON_THE_SERVER);
  machine.assume(`The system property ${name} is not set.`);
  return fallback;
}

function usesFile(): never {
  return giveUp("This uses a file, which needs a server.");
}

function itemsOf(machine: Machine, value: Value): Value[] {
  const array = stateOf(value, JavaArray);
  machine.trust(array);
  return array.items;
}

/** A logger's message, with its arguments in the places of `{}`. */
function logMessage(machine: Machine, level: string, [first, ...rest]: readonly Value[]): null {
  if (first === undefined || !/^(info|warn|warning|error|severe|fatal)$/.test(level)) return null;
  const text = (): string => {
    const template = machine.text(first instanceof JavaFunction ? machine.call(first) : first);
    const texts = rest.map((each) => machine.text(each));
    const message = template.replaceAll("{}", (place) => texts.shift() ?? place);
    return [level.toUpperCase(), message, ...texts].join(" ");
  };
  logOf(machine).print(text, true);
  return null;
}

function loggerClasses(logger: string, factory = logger): NativeClass[] {
  const statics = { "getLogger|getLog|getGlobal(Object?...)": () => new JavaObject(logger) };
  const table = nativeClass(logger, {
    changes: "never",
    statics,
    // Servers log from the level of information up, unless they are told otherwise.
    otherwise: ({ machine, name }, args) =>
      /^is\w+Enabled$/.test(name)
        ? !/Debug|Trace/.test(name)
        : /^(is|get|at)/.test(name)
          ? giveUp(`a logger's ${name} is not modelled`)
          : logMessage(machine, name, args),
  });
  return factory === logger ? [table] : [table, nativeClass(factory, { statics })];
}

/** Follows System, locks and references of JDK 17, and the loggers of SLF4J 2, Log4j 2 and the JDK. */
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
      "getProperty(String)": ({ machine }, name: string) => unsetProperty(machine, name, null),
      "getProperty(String, String)": ({ machine }, name: string, fallback: string | null) =>
        unsetProperty(machine, name, fallback),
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
  nativeClass("java.io.File", {
    changes: "never",
    constants: {
      separator: "/",
      separatorChar: char(47),
      pathSeparator: ":",
      pathSeparatorChar: char(58),
    },
    constructors: { "(Object?...)": () => {} },
    methods: { "toString|hashCode()": usesFile, "equals(Object)": usesFile },
    otherwise: usesFile,
  }),
  nativeClass("java.security.PrivilegedAction", { kind: "interface", functional: "T run()" }),
  nativeClass("java.security.AccessController", {
    statics: {
      "T doPrivileged(PrivilegedAction/0)": ({ machine }, action: Value) => machine.call(action),
    },
  }),
  ...loggerClasses("org.slf4j.Logger", "org.slf4j.LoggerFactory"),
  ...loggerClasses("org.apache.logging.log4j.Logger", "org.apache.logging.log4j.LogManager"),
  ...loggerClasses("org.apache.commons.logging.Log", "org.apache.commons.logging.LogFactory"),
  ...loggerClasses("java.util.logging.Logger"),
  nativeClass("java.util.logging.Level", { kind: "enum", enumConstants: LEVELS }),
  // Nothing is ever collected, and only one thread runs at a time.
  ...["WeakReference", "SoftReference"].map((name) =>
    nativeClass<Holder<Value>>(`java.lang.ref.${name}`, {
      constructors: { "(T?)": ({ type }, value: Value) => new Holder(type.name, value) },
      methods: {
        "T get()": ({ self }) => self.value,
        "clear()": ({ self }) => void (self.value = null),
      },
    }),
  ),
  nativeClass(LOCK, {
    kind: "interface",
    methods: { "lock|unlock|lockInterruptibly()": () => {}, "tryLock()": () => true },
  }),
  nativeClass(`${LOCKS}.ReadWriteLock`, { kind: "interface" }),
  nativeClass(`${LOCKS}.ReentrantReadWriteLock`, {
    implements: [`${LOCKS}.ReadWriteLock`],
    changes: "never",
    constructors: { "()": () => {}, "(boolean)": () => {} },
    methods: { "readLock|writeLock()": () => new JavaObject(`${LOCKS}.ReentrantLock`) },
  }),
  nativeClass(`${LOCKS}.ReentrantLock`, {
    implements: [LOCK],
    changes: "never",
    constructors: { "()": () => {}, "(boolean)": () => {} },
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
