import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { illegalArgument, required } from "../basics/failures";
import { compareBy } from "../basics/objects";
import { reversed } from "./comparators";
import { Entry, type Store } from "./store";

export interface Bound {
  key: Value;
  inclusive: boolean;
}

/** Entries in the order of their keys, or a range of another such store, perhaps reversed. */
export class SortedStore implements Store {
  readonly #machine: Machine;

  constructor(
    machine: Machine,
    /** Null for the natural order. */
    readonly comparator: Value = null,
    private readonly shared = { entries: [] as Entry[], version: 0 },
    private readonly view: { low?: Bound; high?: Bound; descending?: boolean } = {},
  ) {
    this.#machine = machine;
  }

  /** The comparator of what it shows. */
  get order(): Value {
    return this.view.descending ? reversed(this.#machine, this.comparator) : this.comparator;
  }

  get version(): number {
    return this.shared.version;
  }

  get size(): number {
    const [start, end] = this.span();
    return end - start;
  }

  find(key: Value): Entry | undefined {
    const index = this.position(key, false);
    const entry = this.shared.entries[index];
    const [start, end] = this.span();
    const inRange = index >= start && index < end;
    return entry && inRange && this.compare(key, entry.key) === 0 ? entry : undefined;
  }

  insert(key: Value, value: Value): void {
    const { low, high } = this.view;
    const below = low && this.compare(key, low.key) < Number(!low.inclusive);
    const above = high && this.compare(high.key, key) < Number(!high.inclusive);
    if (below || above) illegalArgument("key out of range");
    if (this.shared.entries.length === 0) this.compare(key, key);
    this.#machine.allocate(4);
    this.splice(this.position(key, false), 0, new Entry(key, value));
  }

  delete(entry: Entry): void {
    const index = this.shared.entries.indexOf(entry);
    if (index >= 0) this.splice(index, 1);
  }

  clear(): void {
    const [start, end] = this.span();
    this.splice(start, end - start);
  }

  entries(): readonly Entry[] {
    const entries = this.shared.entries.slice(...this.span());
    this.#machine.step(entries.length >> 4);
    return this.view.descending ? entries.reverse() : entries;
  }

  end(which: "first" | "last"): Entry | undefined {
    const [start, end] = this.span();
    const lowest = (which === "first") !== Boolean(this.view.descending);
    return start < end ? this.shared.entries[lowest ? start : end - 1] : undefined;
  }

  /** The part from one bound to another, in this store's direction. */
  range(from: Bound | undefined, to: Bound | undefined): SortedStore {
    const [low = this.view.low, high = this.view.high] = this.view.descending
      ? [to, from]
      : [from, to];
    if (from && to && low && high && this.compare(low.key, high.key) > 0) {
      illegalArgument("fromKey > toKey");
    }
    return new SortedStore(this.#machine, this.comparator, this.shared, {
      ...this.view,
      low,
      high,
    });
  }

  reversed(): SortedStore {
    const view = { ...this.view, descending: !this.view.descending };
    return new SortedStore(this.#machine, this.comparator, this.shared, view);
  }

  /** The closest entry after a key, or before it. */
  nearest(key: Value, after: boolean, inclusive: boolean): Entry | undefined {
    const [start, end] = this.span();
    const upwards = after !== Boolean(this.view.descending);
    const edge = this.position(key, upwards !== inclusive);
    const index = upwards ? Math.max(edge, start) : Math.min(edge, end) - 1;
    return index >= start && index < end ? this.shared.entries[index] : undefined;
  }

  private splice(index: number, count: number, ...added: Entry[]): void {
    this.#machine.step(this.shared.entries.length >> 7);
    this.shared.entries.splice(index, count, ...added);
    this.shared.version++;
  }

  private compare(left: Value, right: Value): number {
    return compareBy(this.#machine, this.comparator, left, right);
  }

  private span(): [start: number, end: number] {
    const { low, high } = this.view;
    const start = low ? this.position(low.key, !low.inclusive) : 0;
    const end = high ? this.position(high.key, high.inclusive) : this.shared.entries.length;
    return [start, Math.max(start, end)];
  }

  /** The index of the first entry that is not below the key, or with `past`, that is above it. */
  private position(key: Value, past: boolean): number {
    if (this.comparator === null) required(known(key));
    const { entries } = this.shared;
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(key, entries[middle]?.key ?? null) > -Number(past)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
