import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import type { Value } from "../../../language/values/value";
import type { ComponentEvent } from "../../core/event-bus";
import { eventClass, startEvent } from "../../core/events";
import { fixed, listOf, nonNull, optionalOf } from "../../core/java-values";
import { HAS_VALUE_AND_ELEMENT, VALUE_CHANGE_EVENT } from "../../core/names";
import { functional } from "../../core/tables";
import { ItemKeys } from "../providers/item-keys";
import { inData } from "../providers/names";

export const SINGLE_EVENT = inData("selection.SingleSelectionEvent");
export const MULTI_EVENT = inData("selection.MultiSelectionEvent");
export const SINGLE_SELECT = inData("selection.SingleSelect");
export const MULTI_SELECT = inData("selection.MultiSelect");
const SELECTION_EVENT = inData("selection.SelectionEvent");

export function setOf(machine: Machine, items: Iterable<Value>): Value {
  return listOf(machine, items, "LinkedHashSet");
}

export function singleSelectionFacts(
  machine: Machine,
  field: Value,
  before: Value,
  now: Value,
): Record<string, Value> {
  const item = optionalOf(machine, now);
  return {
    getHasValue: field,
    getValue: now,
    getOldValue: before,
    getSelectedItem: item,
    getFirstSelectedItem: item,
    getAllSelectedItems: fixed(machine, now === null ? [] : [now], "Set"),
  };
}

type Keyed = ReadonlyMap<string, Value>;

export function multiSelectionFacts(
  machine: Machine,
  field: Value,
  before: Keyed,
  now: Keyed,
): Record<string, Value> {
  const only = (one: Keyed, other: Keyed): Value =>
    setOf(
      machine,
      [...one].filter(([key]) => !other.has(key)).map(([, item]) => item),
    );
  const [old, all] = [fixed(machine, before.values(), "Set"), fixed(machine, now.values(), "Set")];
  return {
    getHasValue: field,
    getValue: all,
    getNewSelection: all,
    getAllSelectedItems: all,
    getOldValue: old,
    getOldSelection: old,
    getAddedSelection: only(now, before),
    getRemovedSelection: only(before, now),
    getFirstSelectedItem: optionalOf(machine, [...now.values()][0]),
  };
}

/** An add-on makes one from the old value, and the field that has the new one. */
function startSelectionEvent(
  call: Call<ComponentEvent>,
  source: Value,
  field: Value,
  before: Value,
  fromClient: boolean,
): void {
  const { self, machine } = call;
  const now = machine.invoke(field, "getValue");
  startEvent(call, source, fromClient);
  const keys = new ItemKeys(machine, (item) => item);
  const keyed = (set: Value): Keyed =>
    new Map(Array.from(machine.iterate(set), (item) => [keys.keyOf(item), item]));
  self.facts = machine.isInstance(self, MULTI_EVENT)
    ? multiSelectionFacts(machine, field, keyed(before), keyed(now))
    : singleSelectionFacts(machine, field, before, now);
}

function selectionEvent(name: string, getters: string): NativeClass {
  const signature = `getFirstSelectedItem|getAllSelectedItems|${getters}()`;
  return eventClass(name, {
    extends: VALUE_CHANGE_EVENT,
    implements: [SELECTION_EVENT],
    getters: { [signature]: null },
    constructors: { "(Component, HasValue, T, boolean)": startSelectionEvent },
  });
}

/** Follows `SingleSelect`, `MultiSelect` and their events, as in Flow 24.9 and 25.3. */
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
        machine.invoke(
          self,
          name,
          listOf(
            machine,
            items.map((item) => nonNull(item)),
          ),
        ),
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
