import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { fail, illegalState, noSuchElement, unsupported } from "../basics/failures";
import { Active } from "../basics/objects";

export const CURSOR_CLASS = "java.util.AbstractCollection.Itr";

const CHANGES = /^(add|remove|retain|clear|set|put|replace|compute|merge|sort|poll)/;

/** For `alsoChangedBy` of a view or an iterator. */
export function changedThrough(
  name: string,
  backing: JavaObject | undefined,
): JavaObject | undefined {
  return CHANGES.test(name) ? backing : undefined;
}

/** An `Iterator`. */
export abstract class Cursor extends JavaObject {
  abstract hasNext(): boolean;
  abstract next(): Value;
  abstract remove(): void;
}

export function changedMeanwhile(): never {
  return fail("java.util.ConcurrentModificationException", null);
}

/** Walks elements that were listed beforehand. */
export class ListedCursor<Item = Value> extends Cursor {
  private position = 0;
  private current: [Item] | undefined;
  private expected: number | undefined;

  constructor(
    private readonly items: readonly Item[],
    private readonly source: {
      read: (item: Item) => Value;
      remove?: (item: Item) => void;
      /** Counts the source's changes, if it fails fast. */
      version?: () => number;
      owner?: JavaObject;
    },
  ) {
    super(CURSOR_CLASS);
    this.expected = source.version?.();
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.source.owner);
  }

  hasNext(): boolean {
    return this.position < this.items.length;
  }

  next(): Value {
    if (this.source.version?.() !== this.expected) changedMeanwhile();
    if (!this.hasNext()) noSuchElement();
    this.current = [this.items[this.position++] as Item];
    return this.source.read(this.current[0]);
  }

  remove(): void {
    if (!this.source.remove) return unsupported();
    if (!this.current) illegalState();
    if (this.source.version?.() !== this.expected) changedMeanwhile();
    this.source.remove(this.current[0]);
    this.current = undefined;
    this.expected = this.source.version?.();
  }
}

export function readOnlyCursor(items: readonly Value[]): Cursor {
  return new ListedCursor(items, { read: (item) => item });
}

/** An iterator that the repository implements. */
class SourceCursor extends Cursor {
  readonly #machine: Machine;

  constructor(
    machine: Machine,
    private readonly iterator: Value,
  ) {
    super(CURSOR_CLASS);
    this.#machine = machine;
  }

  hasNext(): boolean {
    return known(this.#machine.invoke(this.iterator, "hasNext")) === true;
  }

  next(): Value {
    return this.#machine.invoke(this.iterator, "next");
  }

  remove(): void {
    this.#machine.invoke(this.iterator, "remove");
  }
}

/** The iterator of any `Iterable`. */
export function cursorOf(machine: Machine, iterable: Value): Cursor {
  const iterator = known(machine.invoke(iterable, "iterator"));
  return iterator instanceof Cursor ? iterator : new SourceCursor(machine, iterator);
}

export function removeWhere(
  machine: Machine,
  cursor: Cursor,
  test: (item: Value) => boolean,
): boolean {
  let removed = false;
  while (cursor.hasNext()) {
    machine.step();
    if (!test(cursor.next())) continue;
    cursor.remove();
    removed = true;
  }
  return removed;
}

/** The state of every collection. As in `AbstractCollection`, all else follows from two members. */
export abstract class JavaCollection extends Active {
  /** Whether every attempt to change it fails, also one that would change nothing. */
  readOnly = false;
  /** Whether even asking for null fails, as with `List.of`. */
  rejectsNull = false;

  abstract get size(): number;
  abstract cursor(): Cursor;

  *[Symbol.iterator](): Iterator<Value> {
    for (const cursor = this.cursor(); cursor.hasNext();) {
      this.machine.step();
      yield cursor.next();
    }
  }

  contains(value: Value): boolean {
    for (const item of this) if (this.machine.equals(value, item)) return true;
    return false;
  }

  add(_value: Value): boolean {
    return unsupported();
  }

  remove(value: Value): boolean {
    for (const cursor = this.cursor(); cursor.hasNext();) {
      this.machine.step();
      if (!this.machine.equals(value, cursor.next())) continue;
      cursor.remove();
      return true;
    }
    return false;
  }

  clear(): void {
    removeWhere(this.machine, this.cursor(), () => true);
  }
}

/** A repository's subclass of `AbstractCollection` or `AbstractSet`. */
export class SourceCollection extends JavaCollection {
  get size(): number {
    return Number(known(this.machine.invoke(this, "size")));
  }

  cursor(): Cursor {
    return cursorOf(this.machine, this);
  }
}

/** What `Collections.unmodifiableSet` and `unmodifiableCollection` give. */
export class ReadOnlyCollection extends JavaCollection {
  override readOnly = true;

  constructor(
    machine: Machine,
    className: string,
    private readonly backing: Value,
  ) {
    super(machine, className);
  }

  get size(): number {
    return Number(known(this.machine.invoke(this.backing, "size")));
  }

  cursor(): Cursor {
    const inner = cursorOf(this.machine, this.backing);
    return new ReadOnlyCursor(inner);
  }

  override contains(value: Value): boolean {
    return known(this.machine.invoke(this.backing, "contains", value)) === true;
  }
}

class ReadOnlyCursor extends Cursor {
  constructor(private readonly inner: Cursor) {
    super(CURSOR_CLASS);
  }

  hasNext(): boolean {
    return this.inner.hasNext();
  }

  next(): Value {
    return this.inner.next();
  }

  remove(): void {
    unsupported();
  }
}
