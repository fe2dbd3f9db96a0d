import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { illegalArgument } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { readOnlyCursor } from "./collection";
import { HashStore } from "./hash-store";
import { entriesOf, JavaMap } from "./map";
import type { Entry, Store } from "./store";

const HASHTABLE = "java.util.Hashtable";

/** Iterates as a `Hashtable` does: from its last bucket to its first, and in each the newest first. */
class TableStore extends HashStore implements Store {
  readonly #machine: Machine;
  private buckets: Entry[][];

  constructor(
    machine: Machine,
    capacity = 11,
    private readonly load = 0.75,
  ) {
    super(machine, "insertion");
    this.#machine = machine;
    machine.allocate(capacity < 0 ? illegalArgument() : capacity);
    this.buckets = Array.from({ length: capacity || 1 }, () => []);
  }

  override insert(key: Value, value: Value): void {
    if (this.size >= Math.floor(this.buckets.length * this.load)) {
      const before = this.entries();
      this.buckets = Array.from({ length: this.buckets.length * 2 + 1 }, () => []);
      for (const entry of before) this.bucketOf(entry.key).unshift(entry);
    }
    super.insert(key, value);
    const entry = this.find(key);
    if (entry) this.bucketOf(key).unshift(entry);
  }

  override delete(entry: Parameters<HashStore["delete"]>[0]): void {
    super.delete(entry);
    const bucket = this.bucketOf(entry.key);
    if (bucket.includes(entry)) bucket.splice(bucket.indexOf(entry), 1);
  }

  override clear(): void {
    super.clear();
    this.buckets = this.buckets.map(() => []);
  }

  override entries(): readonly Entry[] {
    this.#machine.step(this.buckets.length >> 2);
    return this.buckets.toReversed().flat();
  }

  private bucketOf(key: Value): Entry[] {
    const hash = this.#machine.hashCode(key) ?? 0;
    return this.buckets[(hash & 0x7fffffff) % this.buckets.length] ?? [];
  }
}

/** Follows java.util.Hashtable, of JDK 17. */
export const HASHTABLE_CLASS = nativeClass<JavaMap>(HASHTABLE, {
  extends: "java.util.AbstractMap",
  implements: ["java.lang.Cloneable"],
  allocate: (machine) =>
    Object.assign(new JavaMap(machine, HASHTABLE, new TableStore(machine)), { rejectsNull: true }),
  constructors: {
    ...forEachOf(["", "int", "int, float"], (parameters): Methods<JavaMap> => ({
      [`(${parameters})`]: ({ machine, self }, capacity?: number, load?: number) =>
        void (self.own = new TableStore(machine, capacity, load)),
    })),
    "(Map)": ({ machine, self }, other: Value) => {
      const entries = entriesOf(machine, other);
      self.own = new TableStore(machine, Math.max(2 * entries.length, 11));
      self.putAll(entries);
    },
  },
  methods: {
    "keys()": ({ self }) => readOnlyCursor(self.store.entries().map(({ key }) => key)),
    "elements()": ({ self }) => readOnlyCursor(self.store.entries().map(({ value }) => value)),
    "contains(Object)": ({ machine, self }, value: Value) =>
      machine.invoke(self, "containsValue", value),
  },
});
