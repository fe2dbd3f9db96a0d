import type { Machine } from "../../language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import type { Undo } from "../dom/state-node";

interface Reader {
  rerun: () => void;
  /** What it has read, with the version that each had. */
  cells: Map<Cell, number>;
}

const tracking = (): { reader?: Reader | undefined } => ({});

/** A signal that holds a value. The effects that have read it run again when it changes. */
export class Cell extends JavaObject {
  value: Value = null;
  version = 0;
  readonly readers = new Set<Reader>();

  get(machine: Machine): Value {
    const { reader } = machine.state(tracking);
    if (reader) this.readers.add(reader);
    reader?.cells.set(this, this.version);
    return this.value;
  }

  set(value: Value): void {
    this.value = value;
    this.version++;
    for (const reader of Array.from(this.readers)) reader.rerun();
  }
}

/** The value of any signal, a lambda too. */
export function read(machine: Machine, signal: Value): Value {
  return signal instanceof JavaFunction ? machine.call(signal) : machine.invoke(signal, "get");
}

function readingAs<Result>(
  machine: Machine,
  reader: Reader | undefined,
  work: () => Result,
): Result {
  const state = machine.state(tracking);
  const outer = state.reader;
  state.reader = reader;
  try {
    return work();
  } finally {
    state.reader = outer;
  }
}

export function untracked<Result>(machine: Machine, work: () => Result): Result {
  return readingAs(machine, undefined, work);
}

function rest(reader: Reader): void {
  for (const cell of reader.cells.keys()) cell.readers.delete(reader);
}

function start(machine: Machine, work: () => void): Reader {
  const rerun = (): void => {
    rest(reader);
    reader.cells.clear();
    readingAs(machine, reader, () => machine.attempt(work));
  };
  const reader: Reader = { rerun, cells: new Map() };
  rerun();
  return reader;
}

/** Runs `work` now, and again whenever a signal that it read has changed. */
export function effect(machine: Machine, work: () => void): Undo {
  const reader = start(machine, work);
  return () => rest(reader);
}

/** The same, but it rests while the element is detached, and then runs only if it has missed a change. */
export function effectWhileAttached(element: Element, work: () => void): Undo {
  const reader = start(element.machine, work);
  const resume = (): void => {
    if ([...reader.cells].some(([cell, version]) => cell.version !== version)) reader.rerun();
    else for (const cell of reader.cells.keys()) cell.readers.add(reader);
  };
  if (!element.attached) rest(reader);
  const unwatch = element.watch({ attached: resume, detached: () => rest(reader) });
  return () => {
    unwatch();
    rest(reader);
  };
}
