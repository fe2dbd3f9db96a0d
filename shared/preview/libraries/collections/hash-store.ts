import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { JavaOptional } from "../basics/optional";
import { Active } from "../basics/objects";
import { Bins } from "./bins";
import { Entry, type Store } from "./store";

/** Keys that are equal by value, but whose hash depends on an identity, share one slot. */
const UNHASHED = Symbol("unhashed");

class HashedEntry extends Entry {
  slot: unknown;
  hash = 0;
  rank = 0;
}

export type HashOrder = "hash" | "concurrent" | "insertion" | "access" | "identity";

/**
 * Finds keys by `hashCode` and `equals`. With the order `hash`, it iterates as `HashMap` does,
 * unless a key's hash differs from run to run: then any order is right, and it keeps that of insertion.
 */
export class HashStore implements Store {
  version = 0;
  readonly #machine: Machine;
  private readonly slots = new Map<unknown, HashedEntry[]>();
  private readonly all = new Set<HashedEntry>();
  private bins: Bins<HashedEntry> | undefined;
  private ordered: readonly Entry[] | undefined;

  constructor(
    machine: Machine,
    private readonly order: HashOrder,
    capacity?: number,
    loadFactor?: number,
  ) {
    this.#machine = machine;
    if (order === "hash" || order === "concurrent") {
      this.bins = new Bins(this.all, order === "concurrent", capacity, loadFactor);
    }
  }

  get size(): number {
    return this.all.size;
  }

  find(key: Value): Entry | undefined {
    const slot = this.slotOf(key);
    return this.slots.get(slot)?.find((entry) => {
      this.#machine.step();
      return slot === key && key instanceof JavaObject
        ? true
        : this.#machine.equals(key, entry.key);
    });
  }

  insert(key: Value, value: Value, computed = false): void {
    this.#machine.allocate(4);
    const entry = new HashedEntry(key, value);
    const slot = (entry.slot = this.slotOf(key));
    const sharing = this.slots.get(slot);
    if (sharing) sharing.push(entry);
    else this.slots.set(slot, [entry]);
    if (typeof slot === "number") entry.hash = slot ^ (slot >>> 16);
    else this.bins = undefined;
    if (this.bins) this.bins.add(entry, computed);
    else this.all.add(entry);
    this.changed();
  }

  delete(entry: HashedEntry): void {
    if (!this.all.delete(entry)) return;
    const others = this.slots.get(entry.slot)?.filter((each) => each !== entry) ?? [];
    if (others.length > 0) this.slots.set(entry.slot, others);
    else this.slots.delete(entry.slot);
    this.bins?.forget(entry);
    this.changed();
  }

  clear(): void {
    this.slots.clear();
    this.all.clear();
    this.bins?.clear();
    this.changed();
  }

  expect(count: number): void {
    this.bins?.expect(count);
    this.ordered = undefined;
  }

  touch(entry: HashedEntry): void {
    if (this.order === "access") this.moveToEnd(entry, "last");
  }

  /** Only an order of insertion or of access has ends to move to. */
  moveToEnd(entry: HashedEntry, end: "first" | "last"): void {
    this.all.delete(entry);
    const others = end === "first" ? [...this.all] : [];
    this.#machine.step(others.length);
    if (end === "first") this.all.clear();
    for (const each of [entry, ...others]) this.all.add(each);
    this.changed();
  }

  entries(): readonly Entry[] {
    if (!this.ordered) this.#machine.step(this.size);
    return (this.ordered ??= this.bins?.ordered() ?? [...this.all]);
  }

  private changed(): void {
    if (this.order !== "concurrent") this.version++;
    this.ordered = undefined;
  }

  private slotOf(key: Value): unknown {
    const machine = this.#machine;
    if (known(key) === null) return 0;
    if (!(key instanceof JavaObject)) return machine.hashCode(key);
    if (this.order === "identity") return key;
    const hash = machine.hashCode(key);
    if (hash !== undefined) return hash;
    const byValue =
      key instanceof Active ||
      key instanceof Entry ||
      key instanceof JavaOptional ||
      machine.classOf(key).kind === "record" ||
      machine.hasMethod(key, "hashCode", 0, true);
    return byValue ? UNHASHED : key;
  }
}
