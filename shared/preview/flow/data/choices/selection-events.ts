import { nativeClass, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { eventClass } from "../../core/events";
import { listOf, optionalOf } from "../../core/java-values";
import { HAS_VALUE_AND_ELEMENT, VALUE_CHANGE_EVENT } from "../../core/names";
import { functional } from "../../core/tables";
import { inData } from "../providers/names";

export const SINGLE_EVENT = inData("selection.SingleSelectionEvent");
export const MULTI_EVENT = inData("selection.MultiSelectionEvent");
export const SINGLE_SELECT = inData("selection.SingleSelect");
export const MULTI_SELECT = inData("selection.MultiSelect");
const SELECTION_EVENT = inData("selection.SelectionEvent");

export function setOf(machine: Machine, items: Iterable<Value>): Value {
  return listOf(machine, items, "LinkedHashSet");
}

export function fireSingleSelection(
  source: Component,
  field: Value,
  before: Value,
  now: Value,
  fromClient: boolean,
): void {
  const { machine } = source;
  const item = optionalOf(machine, now);
  source.fire(SINGLE_EVENT, fromClient, {
    getHasValue: field,
    getValue: now,
    getOldValue: before,
    getSelectedItem: item,
    getFirstSelectedItem: item,
    getAllSelectedItems: setOf(machine, now === null ? [] : [now]),
  });
}

type Keyed = ReadonlyMap<string, Value>;

export function fireMultiSelection(
  source: Component,
  field: Value,
  before: Keyed,
  now: Keyed,
  fromClient: boolean,
): void {
  const { machine } = source;
  const only = (one: Keyed, other: Keyed): Value =>
    setOf(
      machine,
      [...one].filter(([key]) => !other.has(key)).map(([, item]) => item),
    );
  const [old, all] = [setOf(machine, before.values()), setOf(machine, now.values())];
  source.fire(MULTI_EVENT, fromClient, {
    getHasValue: field,
    getValue: all,
    getNewSelection: all,
    getAllSelectedItems: all,
    getOldValue: old,
    getOldSelection: old,
    getAddedSelection: only(now, before),
    getRemovedSelection: only(before, now),
    getFirstSelectedItem: optionalOf(machine, [...now.values()][0]),
  });
}

function selectionEvent(name: string, getters: string): NativeClass {
  const signature = `getFirstSelectedItem|getAllSelectedItems|${getters}()`;
  return eventClass(name, {
    extends: VALUE_CHANGE_EVENT,
    implements: [SELECTION_EVENT],
    getters: { [signature]: null },
  });
}

export const SELECTIONS: NativeClass[] = [
  nativeClass(SELECTION_EVENT, { kind: "interface" }),
  selectionEvent(SINGLE_EVENT, "getSelectedItem"),
  selectionEvent(
    MULTI_EVENT,
    "getNewSelection|getOldSelection|getAddedSelection|getRemovedSelection",
  ),
  ...["", "Single", "Multi"].map((kind) =>
    functional(
      inData(`selection.${kind}SelectionListener`),
      "void selectionChange(SelectionEvent)",
    ),
  ),
  nativeClass(SINGLE_SELECT, { kind: "interface", implements: [HAS_VALUE_AND_ELEMENT] }),
  nativeClass(MULTI_SELECT, {
    kind: "interface",
    implements: [HAS_VALUE_AND_ELEMENT],
    methods: {
      "select|deselect(T...)": ({ self, machine, name }, items: Value[]) =>
        machine.invoke(self, name, listOf(machine, items)),
      "select|deselect(Iterable)": ({ self, machine, name }, items: Value) => {
        const sets = [setOf(machine, machine.iterate(items)), setOf(machine, [])];
        machine.invoke(self, "updateSelection", ...(name === "select" ? sets : sets.toReversed()));
      },
      "deselectAll()": ({ self, machine }) =>
        machine.invoke(self, "deselect", machine.invoke(self, "getSelectedItems")),
      "boolean isSelected(T)": ({ self, machine }, item: Value) =>
        machine.invoke(machine.invoke(self, "getSelectedItems"), "contains", item),
      "getValue()": ({ self, machine }) => machine.invoke(self, "getSelectedItems"),
      "getEmptyValue()": ({ machine }) => setOf(machine, []),
    },
  }),
];
