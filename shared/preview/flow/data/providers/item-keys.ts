import type { Machine } from "../../../language/values/machine";
import { Unknown, type Value } from "../../../language/values/value";

interface Entry {
  key: string;
  id: Value;
}

/** Gives each item the key by which the browser knows it. Items with equal ids share one. */
export class ItemKeys {
  private readonly items = new Map<string, Value>();
  /** An object keeps its key even if editing it changes what it equals. */
  private readonly byObject = new Map<Value, string>();
  private readonly byFingerprint = new Map<number, Entry[]>();
  private count = 0;

  constructor(
    private readonly machine: Machine,
    private idOf: (item: Value) => Value,
  ) {}

  keyOf(item: Value): string {
    let key = this.byObject.get(item);
    if (key === undefined) {
      this.machine.allocate(8);
      key = this.sharedKey(item);
      this.byObject.set(item, key);
      if (!this.items.has(key)) this.items.set(key, item);
    }
    return key;
  }

  /** The same, for an item that the provider has just given: it replaces an equal one. */
  keep(item: Value): string {
    const key = this.keyOf(item);
    this.items.set(key, item);
    return key;
  }

  itemOf(key: unknown): Value | undefined {
    return typeof key === "string" ? this.items.get(key) : undefined;
  }

  has(item: Value): boolean {
    const id = this.idOf(item);
    const entries = this.byFingerprint.get(this.machine.fingerprint(id)) ?? [];
    return entries.some((entry) => this.machine.equals(id, entry.id));
  }

  /** The items keep their keys. */
  identifyBy(idOf: (item: Value) => Value): void {
    this.idOf = idOf;
    this.byFingerprint.clear();
    for (const [key, item] of this.items) {
      const id = idOf(item);
      const fingerprint = this.machine.fingerprint(id);
      this.byFingerprint.set(fingerprint, [
        ...(this.byFingerprint.get(fingerprint) ?? []),
        { key, id },
      ]);
    }
  }

  /** A key is never given out twice. */
  forget(isGone: (key: string) => boolean): void {
    for (const [item, key] of this.byObject) if (isGone(key)) this.byObject.delete(item);
    for (const key of this.items.keys()) if (isGone(key)) this.items.delete(key);
    for (const [fingerprint, entries] of this.byFingerprint)
      this.byFingerprint.set(
        fingerprint,
        entries.filter(({ key }) => !isGone(key)),
      );
  }

  private sharedKey(item: Value): string {
    const { machine } = this;
    const id = item === null || item instanceof Unknown ? item : this.idOf(item);
    if (id instanceof Unknown) return String(++this.count);
    const fingerprint = machine.fingerprint(id);
    const entries = this.byFingerprint.get(fingerprint) ?? [];
    const earlier = entries.find(
      (entry) => machine.attempt(() => machine.equals(id, entry.id)) === true,
    );
    if (earlier) return earlier.key;
    entries.push({ key: String(++this.count), id });
    this.byFingerprint.set(fingerprint, entries);
    return String(this.count);
  }
}
