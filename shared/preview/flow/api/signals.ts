import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, Unknown, type Value } from "../../language/values/value";
import type { Component } from "../core/component";
import { Cell, effect, effectWhileAttached, read, untracked } from "../core/effects";
import { listOf, Registration } from "../core/java-values";
import { FLOW } from "../core/names";
import { callListener } from "../core/turn";

const IN = `${FLOW}.signals`;
const SIGNAL = `${IN}.Signal`;
const VALUE_SIGNAL = `${IN}.local.ValueSignal`;
const LIST_SIGNAL = `${IN}.local.ListSignal`;

/** A list's entries are signals of their own. */
class ListCell extends Cell {
  entries: Cell[] = [];

  change(machine: Machine, entries: Cell[]): void {
    this.entries = entries;
    this.set(listOf(machine, entries));
  }
}

function derived(compute: () => Value): Value {
  return new JavaFunction(SIGNAL, compute);
}

function set({ self, machine }: Call<Cell>, value: Value): void {
  const isKnown = (each: Value): boolean => !(each instanceof Unknown);
  if (!isKnown(value) || !isKnown(self.value) || !machine.equals(self.value, value))
    self.set(value);
}

function insert({ self, machine }: Call<ListCell>, index: number, value: Value): Cell {
  const entry = Object.assign(new Cell(VALUE_SIGNAL), { value });
  self.change(machine, self.entries.toSpliced(index, 0, entry));
  return entry;
}

const CELL: Methods<Cell> = {
  "T get()": ({ self, machine }) => self.get(machine),
  "T peek()": ({ self }) => self.value,
  "asReadonly()": ({ self, machine }) => derived(() => self.get(machine)),
};

/** Follows `Signal` and `ValueSignal`, as in Flow 25.3. */
export const SIGNALS = [
  nativeClass(SIGNAL, {
    kind: "interface",
    functional: "T get()",
    methods: {
      "T peek()": ({ self, machine }) => untracked(machine, () => read(machine, self)),
      "map(Object)": ({ self, machine }, mapper: Value) =>
        derived(() => machine.call(mapper, read(machine, self))),
    },
    statics: {
      "Registration effect(Component, EffectAction/0)": (
        { machine },
        owner: Component,
        action: Value,
      ) =>
        new Registration(effectWhileAttached(owner.element, () => callListener(machine, action))),
      "Registration unboundEffect(EffectAction)": ({ machine }, action: Value) =>
        new Registration(effect(machine, () => callListener(machine, action))),
      "computed|cached(Object)": ({ machine }, compute: Value) =>
        derived(() => read(machine, compute)),
      "not(Signal)": ({ machine }, signal: Value) => derived(() => !known(read(machine, signal))),
      "T untracked(Object)": ({ machine }, task: Value) =>
        untracked(machine, () => machine.call(task)),
    },
  }),
  nativeClass<Cell>(VALUE_SIGNAL, {
    implements: [SIGNAL],
    allocate: () => new Cell(VALUE_SIGNAL),
    constructors: { "(T?)": ({ self }, value: Value) => void (self.value = value) },
    methods: {
      ...CELL,
      "set(T?)": set,
      "T update(Object)": (call, updater: Value) => {
        const before = call.self.value;
        set(call, call.machine.call(updater, before));
        return before;
      },
      "modify(Object)": ({ self, machine }, modifier: Value) => {
        machine.call(modifier, self.value);
        self.set(self.value);
      },
      "boolean replace(T, T)": (call, expected: Value, value: Value) => {
        const holds = call.machine.equals(call.self.value, expected);
        if (holds) set(call, value);
        return holds;
      },
    },
  }),
  nativeClass<ListCell>(LIST_SIGNAL, {
    implements: [SIGNAL],
    allocate: (machine) => Object.assign(new ListCell(LIST_SIGNAL), { value: listOf(machine, []) }),
    methods: {
      ...CELL,
      "insertFirst(T)": (call, value: Value) => insert(call, 0, value),
      "insertLast(T)": (call, value: Value) => insert(call, call.self.entries.length, value),
      "insertAt(int, T)": insert,
      "remove(ValueSignal)": ({ self, machine }, entry: Cell) =>
        self.change(
          machine,
          self.entries.filter((each) => each !== entry),
        ),
      "clear()": ({ self, machine }) => self.change(machine, []),
    },
  }),
];
