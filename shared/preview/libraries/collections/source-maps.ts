import type { Call, Methods } from "../../language/library/native-class";
import { known } from "../../language/values/signals";
import type { JavaObject, Known, Value } from "../../language/values/value";
import { giveUp, required, unsupported } from "../basics/failures";
import { combinedHash, elementsOf, joined } from "../basics/objects";
import { cursorOf, ListedCursor, JavaCollection, type Cursor, removeWhere } from "./collection";
import { sizeOf } from "./collection-classes";
import { entriesOf, JavaMap, type Pair } from "./map";

type Any = Call<JavaObject>;

function ask({ machine, self }: Any, name: string, ...args: Value[]): Known {
  return known(machine.invoke(self, name, ...args));
}

function valueAt({ machine, self }: Any, key: Value): [Value] | undefined {
  const pair = entriesOf(machine, self).find(([each]) => machine.equals(key, each));
  return pair && [pair[1]];
}

function store(call: Any, key: Value, value: Value): Value {
  if (known(value) !== null) ask(call, "put", key, value);
  else if (ask(call, "containsKey", key)) ask(call, "remove", key);
  return value;
}

function removeEntries(call: Any, part: string, wanted: Value): boolean {
  const { machine } = call;
  return removeWhere(machine, cursorOf(machine, ask(call, "entrySet")), (entry) =>
    machine.equals(wanted, machine.invoke(entry, part)),
  );
}

/** The keys or the values of a map that has only its entries. */
class EntryView extends JavaCollection {
  constructor(
    { machine }: Any,
    private readonly map: JavaObject,
    private readonly part: "getKey" | "getValue",
  ) {
    super(machine, `java.util.AbstractMap.${part === "getKey" ? "KeySet" : "Values"}`);
  }

  get size(): number {
    return sizeOf(this.machine, this.map);
  }

  cursor(): Cursor {
    const { machine, map, part } = this;
    return new ListedCursor(elementsOf(machine, machine.invoke(map, "entrySet")), {
      read: (entry) => machine.invoke(entry, part),
      remove: (entry) => void machine.invoke(map, "remove", machine.invoke(entry, "getKey")),
      owner: map,
    });
  }
}

/** Follows the default methods of java.util.Map, of JDK 17. */
export const MAP_DEFAULTS: Methods<JavaObject> = {
  "V getOrDefault(Object, V?)": (call, key: Value, fallback: Value) =>
    ask(call, "get", key) ?? (ask(call, "containsKey", key) ? null : fallback),
  "forEach(BiConsumer/2)": ({ machine, self }, action: Value) => {
    for (const pair of entriesOf(machine, self)) machine.call(action, ...pair);
  },
  "V putIfAbsent(K, V?)": (call, key: Value, value: Value) =>
    ask(call, "get", key) ?? ask(call, "put", key, value),
  "V replace(K, V?)": (call, key: Value, value: Value) =>
    ask(call, "containsKey", key) ? ask(call, "put", key, value) : null,
  "V computeIfAbsent(K, Function/1)": (call, key: Value, make: Value) => {
    const old = ask(call, "get", key);
    const value = old ?? known(call.machine.call(make, key));
    if (old === null && value !== null) ask(call, "put", key, value);
    return value;
  },
  "V computeIfPresent(K, BiFunction/2)": (call, key: Value, change: Value) => {
    const old = ask(call, "get", key);
    return old === null ? null : store(call, key, call.machine.call(change, key, old));
  },
  "V compute(K, BiFunction/2)": (call, key: Value, change: Value) =>
    store(call, key, call.machine.call(change, key, ask(call, "get", key))),
  "V merge(K, V, BiFunction/2)": (call, key: Value, value: Value, combine: Value) => {
    const old = ask(call, "get", key);
    return store(
      call,
      key,
      old === null ? required(value) : call.machine.call(combine, old, value),
    );
  },
};

/** Follows java.util.AbstractMap, of JDK 17, where all comes from `entrySet`. */
const FROM_ENTRIES: Methods<JavaObject> = {
  ...MAP_DEFAULTS,
  "size()": (call) => sizeOf(call.machine, ask(call, "entrySet")),
  "isEmpty()": (call) => ask(call, "size") === 0,
  "V get(Object)": (call, key: Value) => valueAt(call, key)?.[0] ?? null,
  "containsKey(Object)": (call, key: Value) => valueAt(call, key) !== undefined,
  "containsValue(Object)": ({ machine, self }, value: Value) =>
    entriesOf(machine, self).some(([, each]) => machine.equals(value, each)),
  "keySet()": (call) => new EntryView(call, call.self, "getKey"),
  "values()": (call) => new EntryView(call, call.self, "getValue"),
  "V put(K, V?)": () => unsupported(),
  "putAll(Map)": (call, other: Value) => {
    for (const pair of entriesOf(call.machine, other)) ask(call, "put", ...pair);
  },
  "V remove(Object)": (call, key: Value) => {
    const old = valueAt(call, key);
    if (old) removeEntries(call, "getKey", key);
    return old?.[0] ?? null;
  },
  "clear()": (call) => void call.machine.invoke(ask(call, "entrySet"), "clear"),
  "toString()": ({ machine, self }) => {
    const texts = entriesOf(machine, self).map((pair) =>
      pair.map((it) => machine.text(it)).join("="),
    );
    return `{${joined(machine, texts, ", ")}}`;
  },
  "hashCode()": (call) =>
    combinedHash(call.machine, elementsOf(call.machine, ask(call, "entrySet")), 0, (a, b) => a + b),
  "equals(Object)": (call, other: Value) => {
    const { machine } = call;
    if (!machine.isInstance(other, "java.util.Map")) return false;
    const entries = entriesOf(machine, other);
    const isHeld = ([key, value]: Pair): boolean =>
      ask(call, "containsKey", key) === true && machine.equals(value, ask(call, "get", key));
    return entries.length === ask(call, "size") && entries.every(isHeld);
  },
};

/** The same methods, which also serve a subclass of `AbstractMap` that keeps its own entries. */
export function alsoForSubclasses(methods: Methods<JavaMap>): Methods<JavaObject> {
  return Object.fromEntries(
    Object.entries(methods).map(([key, method]) => [
      key,
      (call: Any, ...args: never[]) =>
        call.self instanceof JavaMap
          ? method(call as Call<JavaMap>, ...args)
          : (FROM_ENTRIES[key] ?? giveUp(`AbstractMap.${call.name} is not modelled`))(
              call,
              ...args,
            ),
    ]),
  );
}
