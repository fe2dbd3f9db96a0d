import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { JavaObject, Value } from "../../language/values/value";
import { illegalArgument, required, unsupported } from "../basics/failures";
import { Active, elementsOf } from "../basics/objects";
import { changedThrough, type Cursor, JavaCollection, ListedCursor } from "./collection";
import { HashStore } from "./hash-store";
import { Entry, type Store } from "./store";

export class JavaMap extends Active {
  readOnly = false;
  rejectsNull = false;

  constructor(
    machine: Machine,
    className: string,
    public own: Store,
    /** The map that this one is a view of. */
    private readonly backing?: JavaObject,
  ) {
    super(machine, className);
  }

  get store(): Store {
    if (this.backing) this.machine.trust(this.backing);
    return this.own;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.backing);
  }

  find(key: Value): Entry | undefined {
    return this.store.find(this.rejectsNull ? required(key) : key);
  }

  get(key: Value): Value {
    const entry = this.find(key);
    if (entry) this.own.touch?.(entry);
    return entry?.value ?? null;
  }

  /** Gives the old value. */
  put(key: Value, value: Value, computed = false): Value {
    if (this.rejectsNull) required(value);
    const entry = this.find(key);
    const old = entry?.value ?? null;
    if (entry) {
      entry.value = value;
      this.own.touch?.(entry);
    } else {
      this.own.insert(key, value, computed);
      this.evict();
    }
    return old;
  }

  remove(key: Value): Value {
    const entry = this.find(key);
    if (entry) this.own.delete(entry);
    return entry?.value ?? null;
  }

  putAll(entries: readonly Pair[]): void {
    this.store.expect?.(entries.length);
    for (const [key, value] of entries) this.put(key, value);
  }

  private evict(): void {
    if (!this.machine.hasMethod(this, "removeEldestEntry", 1, true)) return;
    const [eldest] = this.own.entries();
    if (eldest && known(this.machine.invoke(this, "removeEldestEntry", eldest)) === true) {
      this.own.delete(eldest);
    }
  }
}

export type Pair = readonly [key: Value, value: Value];

/** A set, or the keys, values or entries of a map. */
export class StoreCollection extends JavaCollection {
  constructor(
    machine: Machine,
    className: string,
    public own: Store,
    /** `members` is a set of its own, and the only one that can be added to. */
    readonly part: "members" | "keys" | "values" | "entries" = "members",
    private readonly backing?: JavaObject,
  ) {
    super(machine, className);
  }

  get store(): Store {
    if (this.backing) this.machine.trust(this.backing);
    return this.own;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.backing);
  }

  get size(): number {
    return this.store.size;
  }

  private get isKeyed(): boolean {
    return this.part === "members" || this.part === "keys";
  }

  cursor(): Cursor {
    return new ListedCursor(this.store.entries(), {
      read: (entry) => this.read(entry),
      remove: this.readOnly ? undefined : (entry) => this.own.delete(entry),
      version: () => this.store.version,
      owner: this,
    });
  }

  override contains(value: Value): boolean {
    return this.isKeyed ? this.store.find(value) !== undefined : super.contains(value);
  }

  override add(value: Value): boolean {
    if (this.part !== "members") unsupported();
    if (this.store.find(value)) return false;
    this.own.insert(value, null);
    return true;
  }

  override remove(value: Value): boolean {
    if (!this.isKeyed) return super.remove(value);
    const entry = this.store.find(value);
    if (entry) this.own.delete(entry);
    return entry !== undefined;
  }

  override clear(): void {
    this.store.clear();
  }

  private read(entry: Entry): Value {
    if (this.isKeyed) return entry.key;
    if (this.part === "values") return entry.value;
    return this.readOnly ? immutableEntry(entry.key, entry.value) : entry;
  }
}

export function immutableEntry(key: Value, value: Value): Entry {
  return new Entry(key, value, "java.util.AbstractMap.SimpleImmutableEntry");
}

/** The keys and values of any `Map`, in its order. */
export function entriesOf(machine: Machine, map: Value): Pair[] {
  if (map instanceof JavaMap) {
    machine.trust(map);
    machine.step(map.store.size);
    return map.store.entries().map(({ key, value }) => [key, value]);
  }
  return elementsOf(machine, machine.invoke(required(map), "entrySet")).map((entry) => [
    machine.invoke(entry, "getKey"),
    machine.invoke(entry, "getValue"),
  ]);
}

function filled(set: StoreCollection, items: Iterable<Value>): StoreCollection {
  for (const item of items) set.add(item);
  return set;
}

/** A new `HashSet`. */
export function newSet(machine: Machine, items: Iterable<Value> = []): StoreCollection {
  const store = new HashStore(machine, "hash");
  return filled(new StoreCollection(machine, "java.util.HashSet", store), items);
}

/** A new `LinkedHashSet`. */
export function newLinkedSet(machine: Machine, items: Iterable<Value> = []): StoreCollection {
  const store = new HashStore(machine, "insertion");
  return filled(new StoreCollection(machine, "java.util.LinkedHashSet", store), items);
}

/** A set that cannot be changed, in the order given. */
export function immutableSet(machine: Machine, items: Iterable<Value> = []): StoreCollection {
  const set = newLinkedSet(machine, items);
  set.className = "java.util.ImmutableCollections.SetN";
  set.readOnly = true;
  return set;
}

/** `Set.copyOf`. The JDK shuffles it anew in each run, so the order given is as right as any. */
export function strictSet(machine: Machine, items: readonly Value[]): StoreCollection {
  const set = immutableSet(machine, items.map(required));
  set.rejectsNull = true;
  return set;
}

/** A new `HashMap`. */
export function newMap(machine: Machine, entries: Iterable<Pair> = []): JavaMap {
  const map = new JavaMap(machine, "java.util.HashMap", new HashStore(machine, "hash"));
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

/** A new `LinkedHashMap`. */
export function newLinkedMap(machine: Machine, entries: Iterable<Pair> = []): JavaMap {
  const map = new JavaMap(machine, "java.util.LinkedHashMap", new HashStore(machine, "insertion"));
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

/** A map that cannot be changed, in the order given. */
export function immutableMap(machine: Machine, entries: Iterable<Pair> = []): JavaMap {
  const map = newLinkedMap(machine, entries);
  map.className = "java.util.ImmutableCollections.MapN";
  map.readOnly = true;
  return map;
}

/** `Map.of`, which takes neither null nor a key twice. */
export function strictMap(machine: Machine, entries: readonly Pair[]): JavaMap {
  const map = immutableMap(machine);
  map.rejectsNull = true;
  for (const [key, value] of entries) {
    if (map.put(key, value) !== null) illegalArgument(`duplicate key: ${machine.text(key)}`);
  }
  return map;
}
