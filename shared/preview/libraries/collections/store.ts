import { JavaObject, type Value } from "../../language/values/value";

export class Entry extends JavaObject {
  constructor(
    readonly key: Value,
    private held: Value,
    className = "java.util.AbstractMap.SimpleEntry",
  ) {
    super(className);
  }

  /** A `setValue` that was passed over shows in the entry's map too. */
  get value(): Value {
    return this.doubts?.get("*") ?? this.held;
  }

  set value(value: Value) {
    this.held = value;
    this.doubts = undefined;
  }
}

/** The entries behind a map or a set. Views of one map share its store. */
export interface Store {
  readonly size: number;
  /** Counts changes of size, so that iterators fail fast. It stays 0 in a concurrent store. */
  readonly version: number;
  find(key: Value): Entry | undefined;
  /** Adds a key that is absent. `computed` is set for `compute`, `computeIfAbsent` and `merge`. */
  insert(key: Value, value: Value, computed?: boolean): void;
  delete(entry: Entry): void;
  clear(): void;
  /** In the order of iteration. Later changes leave the array as it is. */
  entries(): readonly Entry[];
  /** Told before `putAll` adds this many. */
  expect?(count: number): void;
  /** Told when `get` or `put` finds the entry. */
  touch?(entry: Entry): void;
  moveToEnd?(entry: Entry, end: "first" | "last"): void;
}
