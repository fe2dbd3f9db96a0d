import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { type JavaArray, type JavaObject, type Value } from "../../language/values/value";
import { fail, illegalState, noSuchElement, required, unsupported } from "../basics/failures";
import {
  changedMeanwhile,
  changedThrough,
  Cursor,
  JavaCollection,
  readOnlyCursor,
} from "./collection";

export const LIST_CURSOR_CLASS = "java.util.AbstractList.ListItr";

export abstract class JavaList extends JavaCollection {
  /** Counts changes of size, so that iterators fail fast. */
  abstract get version(): number;
  /** These take an index that `checkIndex` has passed. */
  abstract at(index: number): Value;
  abstract put(index: number, value: Value): void;
  abstract splice(index: number, count: number, values: readonly Value[]): void;

  checkIndex(index: number, inserting = false): number {
    const { size } = this;
    if (index >= 0 && index < size + Number(inserting)) return index;
    if (this.className === "java.util.ArrayList") {
      const message = inserting
        ? `Index: ${index}, Size: ${size}`
        : `Index ${index} out of bounds for length ${size}`;
      fail("IndexOutOfBoundsException", message);
    }
    return fail("IndexOutOfBoundsException");
  }

  cursor(): Cursor {
    return new ListCursor(this, 0);
  }

  override add(value: Value): boolean {
    this.splice(this.size, 0, [value]);
    return true;
  }

  override clear(): void {
    if (this.size > 0) this.splice(0, this.size, []);
  }

  removeAt(index: number): Value {
    const old = this.at(index);
    this.splice(index, 1, []);
    return old;
  }
}

export class ListCursor extends Cursor {
  private last = -1;
  private expected: number;

  constructor(
    readonly list: JavaList,
    public position: number,
  ) {
    super(LIST_CURSOR_CLASS);
    this.expected = list.version;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.list);
  }

  hasNext(): boolean {
    return this.position !== this.list.size;
  }

  next(): Value {
    this.checkVersion();
    if (this.position >= this.list.size) noSuchElement();
    return this.list.at((this.last = this.position++));
  }

  previous(): Value {
    this.checkVersion();
    if (this.position === 0) noSuchElement();
    return this.list.at((this.last = --this.position));
  }

  remove(): void {
    this.list.removeAt((this.position = this.lastIndex()));
    this.resume();
  }

  set(value: Value): void {
    this.list.put(this.lastIndex(), value);
  }

  add(value: Value): void {
    this.checkVersion();
    this.list.splice(this.position++, 0, [value]);
    this.resume();
  }

  private lastIndex(): number {
    if (this.list.readOnly) unsupported();
    if (this.last < 0) illegalState();
    this.checkVersion();
    return this.last;
  }

  private resume(): void {
    this.last = -1;
    this.expected = this.list.version;
  }

  private checkVersion(): void {
    this.list.machine.trust(this.list);
    if (this.list.version !== this.expected) changedMeanwhile();
  }
}

/** The state of `ArrayList`, and of every other list, deque or queue that owns its elements. */
export class ArrayList extends JavaList {
  version = 0;

  constructor(
    machine: Machine,
    className: string,
    readonly items: Value[] = [],
  ) {
    super(machine, className);
    machine.allocate(items.length);
  }

  get size(): number {
    return this.items.length;
  }

  at(index: number): Value {
    return this.items[index] ?? null;
  }

  put(index: number, value: Value): void {
    if (this.readOnly) unsupported();
    this.items[index] = value;
  }

  splice(index: number, count: number, values: readonly Value[]): void {
    if (this.readOnly) unsupported();
    if (this.rejectsNull) values.forEach(required);
    this.machine.allocate(values.length);
    this.machine.step((this.items.length - index) >> 7);
    this.version++;
    if (values.length <= 1) return void this.items.splice(index, count, ...values);
    // Spreading a long array into a call would overflow the stack.
    const tail = this.items.splice(index).slice(count);
    for (const item of [...values, ...tail]) this.items.push(item);
  }
}

/** `Arrays.asList`, which writes through to its array. */
export class FixedSizeList extends ArrayList {
  constructor(
    machine: Machine,
    private readonly array: JavaArray,
  ) {
    super(machine, "java.util.Arrays.ArrayList", array.items);
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.array);
  }

  override splice(): void {
    unsupported();
  }

  override checkIndex(index: number, inserting = false): number {
    if (inserting || (index >= 0 && index < this.size)) return index;
    const message = `Index ${index} out of bounds for length ${this.size}`;
    return fail("ArrayIndexOutOfBoundsException", message);
  }
}

export class CopyOnWriteList extends ArrayList {
  override cursor(): Cursor {
    this.machine.allocate(this.size);
    return readOnlyCursor([...this.items]);
  }
}

/** A sublist, or without a range the whole of another list, as `unmodifiableList` gives. */
export class ListView extends JavaList {
  private expected: number;

  constructor(
    private readonly backing: JavaList,
    className: string,
    private readonly range?: { from: number; size: number },
  ) {
    super(backing.machine, className);
    this.readOnly = backing.readOnly;
    this.expected = backing.version;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return changedThrough(name, this.backing);
  }

  get version(): number {
    return this.backing.version;
  }

  get size(): number {
    this.machine.trust(this.backing);
    if (this.range && this.expected !== this.version) changedMeanwhile();
    return this.range?.size ?? this.backing.size;
  }

  at(index: number): Value {
    return this.backing.at(index + (this.range?.from ?? 0));
  }

  put(index: number, value: Value): void {
    if (this.readOnly) unsupported();
    this.backing.put(index + (this.range?.from ?? 0), value);
  }

  splice(index: number, count: number, values: readonly Value[]): void {
    if (this.readOnly) unsupported();
    this.backing.splice(index + (this.range?.from ?? 0), count, values);
    if (this.range) this.range.size += values.length - count;
    this.expected = this.version;
  }
}

/** What `List.reversed` gives. */
export class ReversedList extends ListView {
  override at(index: number): Value {
    return super.at(this.size - 1 - index);
  }

  override put(index: number, value: Value): void {
    super.put(this.size - 1 - index, value);
  }

  override splice(index: number, count: number, values: readonly Value[]): void {
    super.splice(this.size - index - count, count, values.toReversed());
  }
}

/** A list whose primitive operations are the repository's: its own, or those of `source`. */
export class SourceList extends JavaList {
  version = 0;

  constructor(
    machine: Machine,
    private readonly source?: JavaObject,
  ) {
    super(machine, "java.util.AbstractList");
  }

  get size(): number {
    return Number(known(this.invoke("size")));
  }

  at(index: number): Value {
    return this.invoke("get", index);
  }

  put(index: number, value: Value): void {
    this.change("set", index, value);
  }

  splice(index: number, count: number, values: readonly Value[]): void {
    for (let removed = 0; removed < count; removed++) this.change("remove", index);
    values.forEach((value, offset) => this.change("add", index + offset, value));
  }

  private change(name: string, ...args: Value[]): void {
    if (!this.source && !this.machine.hasMethod(this, name, args.length, true)) unsupported();
    this.invoke(name, ...args);
  }

  private invoke(name: string, ...args: Value[]): Value {
    return this.machine.invoke(this.source ?? this, name, ...args);
  }
}

/** A new `ArrayList`, which takes the array over. */
export function newList(machine: Machine, items: Value[] = []): ArrayList {
  return new ArrayList(machine, "java.util.ArrayList", items);
}

/** A list that cannot be changed, which takes the array over. */
export function immutableList(machine: Machine, items: Value[] = []): ArrayList {
  const list = new ArrayList(machine, "java.util.ImmutableCollections.ListN", items);
  list.readOnly = true;
  return list;
}

/** `List.of`, which has nothing to do with null. */
export function strictList(machine: Machine, items: Value[]): ArrayList {
  const list = immutableList(machine, items.map(required));
  list.rejectsNull = true;
  return list;
}
