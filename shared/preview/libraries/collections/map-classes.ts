import {
  type ClassTable,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { required, unsupported } from "../basics/failures";
import { combinedHash, compareBy, forEachOf, joined } from "../basics/objects";
import { changedMeanwhile } from "./collection";
import { changing } from "./collection-classes";
import { type HashOrder, HashStore } from "./hash-store";
import { entriesOf, immutableEntry, JavaMap, type Pair, StoreCollection, strictMap } from "./map";
import { SortedStore } from "./sorted-store";
import { alsoForSubclasses, MAP_DEFAULTS } from "./source-maps";
import { Entry } from "./store";

export function viewOf(
  map: JavaMap,
  part: StoreCollection["part"],
  className?: string,
): StoreCollection {
  const usual = `java.util.AbstractMap.${part === "values" ? "Values" : "KeySet"}`;
  const view = new StoreCollection(map.machine, className ?? usual, map.store, part, map);
  view.readOnly = map.readOnly;
  return view;
}

/** Stores what a function computes, where null means that there is no entry. */
function compute(map: JavaMap, key: Value, work: () => Value): Value {
  const { version } = map.store;
  const value = known(work());
  if (map.store.version !== version) changedMeanwhile();
  if (value === null) map.remove(key);
  else map.put(key, value, true);
  return value;
}

function has(map: JavaMap, key: Value, value: Value): boolean {
  const entry = map.find(key);
  return entry !== undefined && map.machine.equals(entry.value, value);
}

export function merge(map: JavaMap, key: Value, value: Value, combine: Value): Value {
  const old = known(map.get(key));
  required(value);
  return compute(map, key, () => (old === null ? value : map.machine.call(combine, old, value)));
}

function hashMapClass(
  name: string,
  order: HashOrder,
  table: ClassTable<JavaMap> = {},
): NativeClass {
  const make = (machine: Machine): JavaMap =>
    Object.assign(new JavaMap(machine, name, new HashStore(machine, order)), {
      rejectsNull: order === "concurrent",
    });
  return nativeClass<JavaMap>(name, {
    extends: "java.util.AbstractMap",
    allocate: make,
    statics: {
      [`new${name.slice(name.lastIndexOf(".") + 1)}(int)`]: ({ machine }, count: number) =>
        machine.create(name, Math.ceil(count / 0.75)),
    },
    ...table,
    constructors: {
      "()": () => {},
      "(int)": ({ machine, self }, capacity: number) =>
        void (self.own = new HashStore(machine, order, capacity)),
      "(int, float)": ({ machine, self }, capacity: number, load: number) =>
        void (self.own = new HashStore(machine, order, capacity, load)),
      "(Map)": ({ machine, self }, other: Value) => {
        if (order === "concurrent") self.own = new HashStore(machine, order, 11);
        self.putAll(entriesOf(machine, other));
      },
      ...table.constructors,
    },
    methods: {
      "clone()": ({ machine, self }) => {
        const copy = make(machine);
        copy.putAll(entriesOf(machine, self));
        return copy;
      },
      ...table.methods,
    },
  });
}

function pairOf(machine: Machine, entry: Value): Pair {
  return [machine.invoke(required(entry), "getKey"), machine.invoke(entry, "getValue")];
}

function entryClass(name: string, changeable: boolean): NativeClass {
  return nativeClass<Entry>(name, {
    implements: ["java.util.Map.Entry", "java.io.Serializable"],
    allocate: () => new Entry(null, null, name),
    constructors: {
      "(K?, V?)": ({ self }, key: Value, value: Value) => void Object.assign(self, { key, value }),
      "(Entry)": ({ machine, self }, entry: Value) => {
        const [key, value] = pairOf(machine, entry);
        Object.assign(self, { key, value });
      },
    },
    methods: {
      "K getKey()": ({ self }) => self.key,
      "V getValue()": ({ self }) => self.value,
      "V setValue(V?)": ({ self }, value: Value) => {
        if (!changeable) unsupported();
        const old = self.value;
        self.value = value;
        return old;
      },
      "toString()": ({ machine, self }) => `${machine.text(self.key)}=${machine.text(self.value)}`,
      "hashCode()": ({ machine, self }) =>
        combinedHash(machine, [self.key, self.value], 0, (sum, hash) => sum ^ hash),
      "equals(Object)": ({ machine, self }, other: Value) => {
        if (!machine.isInstance(other, "java.util.Map.Entry")) return false;
        const [key, value] = pairOf(machine, other);
        return machine.equals(self.key, key) && machine.equals(self.value, value);
      },
    },
  });
}

function entryComparator(machine: Machine, name: string, comparator: Value): JavaFunction {
  const part = (entry: Value): Value => machine.invoke(entry, name.replace("comparingBy", "get"));
  return new JavaFunction("java.util.Comparator", (left, right) =>
    compareBy(machine, comparator, part(left), part(right)),
  );
}

/** Follows Map and the maps that are not sorted, of JDK 17. */
export const MAP_CLASSES = [
  nativeClass("java.util.Map", {
    kind: "interface",
    statics: {
      "of(Object?...)": ({ machine }, parts: Value[]) =>
        strictMap(
          machine,
          parts.flatMap((key, index): Pair[] =>
            index % 2 ? [] : [[key, parts[index + 1] ?? null]],
          ),
        ),
      "ofEntries(Entry...)": ({ machine }, entries: Value[]) =>
        strictMap(
          machine,
          entries.map((entry) => pairOf(machine, entry)),
        ),
      "copyOf(Map)": ({ machine }, map: Value) => strictMap(machine, entriesOf(machine, map)),
      "entry(K?, V?)": (_, key: Value, value: Value) =>
        immutableEntry(required(key), required(value)),
    },
    methods: MAP_DEFAULTS,
  }),
  nativeClass("java.util.AbstractMap", {
    implements: ["java.util.Map", "java.io.Serializable"],
    allocate: (_, type) => new JavaObject(type.name),
    methods: alsoForSubclasses({
      "size()": ({ self }) => self.store.size,
      "isEmpty()": ({ self }) => self.store.size === 0,
      "V get(Object)": ({ self }, key: Value) => self.get(key),
      "V getOrDefault(Object, V?)": ({ self }, key: Value, fallback: Value) =>
        self.find(key) ? self.get(key) : fallback,
      "containsKey(Object)": ({ self }, key: Value) => self.find(key) !== undefined,
      "containsValue(Object)": ({ self }, value: Value) => viewOf(self, "values").contains(value),
      "keySet()": ({ self }) => viewOf(self, "keys"),
      "values()": ({ self }) => viewOf(self, "values"),
      "entrySet()": ({ self }) => viewOf(self, "entries"),
      "forEach(BiConsumer/2)": ({ machine, self }, action: Value) => {
        const { version } = self.store;
        for (const { key, value } of self.store.entries()) machine.call(action, key, value);
        if (self.store.version !== version) changedMeanwhile();
      },
      "toString()": ({ machine, self }) =>
        `{${joined(
          machine,
          self.store.entries().map((entry) => machine.text(entry)),
          ", ",
        )}}`,
      "hashCode()": ({ machine, self }) =>
        combinedHash(machine, self.store.entries(), 0, (sum, hash) => sum + hash),
      "equals(Object)": ({ machine, self }, other: Value) => {
        if (!machine.isInstance(other, "java.util.Map")) return false;
        const entries = entriesOf(machine, other);
        return entries.length === self.store.size && entries.every((pair) => has(self, ...pair));
      },
      ...changing<JavaMap>({
        "V put(K, V?)": ({ self }, key: Value, value: Value) => self.put(key, value),
        "putAll(Map)": ({ machine, self }, other: Value) => self.putAll(entriesOf(machine, other)),
        "V putIfAbsent(K, V?)": ({ self }, key: Value, value: Value) =>
          known(self.get(key)) ?? self.put(key, value),
        "V remove(Object)": ({ self }, key: Value) => self.remove(key),
        "remove(Object, Object)": ({ self }, key: Value, value: Value) => {
          const found = has(self, key, value);
          if (found) self.remove(key);
          return found;
        },
        "V replace(K, V?)": ({ self }, key: Value, value: Value) =>
          self.find(key) ? self.put(key, value) : null,
        "replace(K, V, V?)": ({ self }, key: Value, old: Value, value: Value) => {
          const found = has(self, key, old);
          if (found) self.put(key, value);
          return found;
        },
        "replaceAll(BiFunction/2)": ({ machine, self }, change: Value) => {
          for (const entry of self.store.entries()) {
            entry.value = machine.call(change, entry.key, entry.value);
          }
        },
        "clear()": ({ self }) => self.store.clear(),
        "V computeIfAbsent(K, Function/1)": ({ machine, self }, key: Value, make: Value) =>
          self.get(key) ?? compute(self, key, () => machine.call(make, key)),
        "V computeIfPresent(K, BiFunction/2)": ({ machine, self }, key: Value, change: Value) => {
          const old = known(self.get(key));
          return old === null ? null : compute(self, key, () => machine.call(change, key, old));
        },
        "V compute(K, BiFunction/2)": ({ machine, self }, key: Value, change: Value) =>
          compute(self, key, () => machine.call(change, key, self.get(key))),
        "V merge(K, V, BiFunction/2)": ({ self }, key: Value, value: Value, combine: Value) =>
          merge(self, key, value, combine),
      }),
    }),
  }),
  nativeClass("java.util.Map.Entry", {
    kind: "interface",
    statics: forEachOf(["comparingByKey", "comparingByValue"], (name) => ({
      [`${name}()`]: ({ machine }) => entryComparator(machine, name, null),
      [`${name}(Comparator/2)`]: ({ machine }, comparator: Value) =>
        entryComparator(machine, name, comparator),
    })),
  }),
  entryClass("java.util.AbstractMap.SimpleEntry", true),
  entryClass("java.util.AbstractMap.SimpleImmutableEntry", false),
  hashMapClass("java.util.HashMap", "hash"),
  hashMapClass("java.util.LinkedHashMap", "insertion", {
    extends: "java.util.HashMap",
    methods: {
      "V putFirst|putLast(K, V?)": ({ self, name }, key: Value, value: Value) => {
        const old = self.put(key, value);
        const entry = self.find(key);
        if (entry) self.store.moveToEnd?.(entry, name === "putFirst" ? "first" : "last");
        return old;
      },
      "firstEntry|lastEntry|pollFirstEntry|pollLastEntry()": ({ self, name }) => {
        const entry = self.store.entries().at(/last/i.test(name) ? -1 : 0);
        if (entry && name.startsWith("poll")) self.store.delete(entry);
        return entry && immutableEntry(entry.key, entry.value);
      },
    },
    constructors: {
      "(int, float, boolean)": (
        { machine, self },
        _capacity: number,
        _load: number,
        byAccess: boolean,
      ) => void (self.own = new HashStore(machine, byAccess ? "access" : "insertion")),
    },
  }),
  hashMapClass("java.util.IdentityHashMap", "identity"),
  // Its order follows the garbage collector and, in demos, the identities of components.
  hashMapClass("java.util.WeakHashMap", "insertion"),
  nativeClass("java.util.concurrent.ConcurrentMap", {
    kind: "interface",
    implements: ["java.util.Map"],
  }),
  hashMapClass("java.util.concurrent.ConcurrentHashMap", "concurrent", {
    implements: ["java.util.concurrent.ConcurrentMap"],
    constructors: {
      "(int, float, int)": ({ machine, self }, capacity: number, load: number, threads: number) =>
        void (self.own = new HashStore(machine, "concurrent", Math.max(capacity, threads), load)),
    },
    statics: {
      "newKeySet(int...)": ({ machine }, [capacity]: number[]) =>
        new StoreCollection(
          machine,
          "java.util.AbstractMap.KeySet",
          new HashStore(machine, "concurrent", capacity),
        ),
    },
  }),
  nativeClass<JavaMap>("java.util.EnumMap", {
    extends: "java.util.AbstractMap",
    allocate: (machine) => new EnumMap(machine, "java.util.EnumMap", new SortedStore(machine)),
    constructors: {
      "(Class)": () => {},
      "(Map)": ({ machine, self }, other: Value) => self.putAll(entriesOf(machine, other)),
    },
  }),
  nativeClass("java.util.AbstractMap.Values", { extends: "java.util.AbstractCollection" }),
  ...["java.util.Collections.UnmodifiableMap", "java.util.ImmutableCollections.MapN"].map((name) =>
    nativeClass(name, { extends: "java.util.AbstractMap" }),
  ),
];

class EnumMap extends JavaMap {
  override find(key: Value): Entry | undefined {
    return key === null ? undefined : super.find(key);
  }
}
