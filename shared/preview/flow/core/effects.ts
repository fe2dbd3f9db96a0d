import type { Machine } from "../../language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import type { Undo } from "../dom/state-node";

interface Reader {
  rerun: () => void;
  cells: Set<Cell>;
}

const tracking = (): { reader?: Reader | undefined } => ({});

/** A signal that holds a value. The effects that have read it run again when it changes. */
export class Cell extends JavaObject {
  value: Value = null;
  readonly readers = new Set<Reader>();

  get(machine: Machine): Value {
    const { reader } = machine.state(tracking);
    if (reader) this.readers.add(reader);
    reader?.cells.add(this);
    return this.value;
  }

  set(value: Value): void {
    this.value = value;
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

/** Runs `work` now, and again whenever a signal that it read has changed. */
export function effect(machine: Machine, work: () => void): Undo {
  const forget = (): void => {
    for (const cell of reader.cells) cell.readers.delete(reader);
    reader.cells.clear();
  };
  const rerun = (): void => {
    forget();
    readingAs(machine, reader, () => machine.attempt(work));
  };
  const reader: Reader = { rerun, cells: new Set() };
  rerun();
  return forget;
}

/** The same, but it rests while the element is detached. */
export function effectWhileAttached(element: Element, work: () => void): Undo {
  let stop = effect(element.machine, work);
  if (!element.attached) stop();
  const unwatch = element.watch({
    attached: () => void (stop = effect(element.machine, work)),
    detached: () => stop(),
  });
  return () => {
    unwatch();
    stop();
  };
}
