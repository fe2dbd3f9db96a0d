import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { EnumConstant, Value } from "../../../language/values/value";
import { addListener } from "../../core/events";
import { nonNull, optionalOf, type Registration } from "../../core/java-values";
import {
  MULTI_EVENT,
  MULTI_SELECT,
  setOf,
  SINGLE_EVENT,
  SINGLE_SELECT,
} from "../choices/selection-events";
import { inData } from "../providers/names";
import { GRID, inGrid } from "./names";
import type { Selection } from "./selection";

const MODEL = inGrid("GridSelectionModel");
const MULTI = inGrid("GridMultiSelectionModel");
export const TOGGLE_EVENT = inGrid("ClientItemToggleEvent");

function listen({ self }: Call<Selection>, listener: Value): Registration {
  const registration = addListener(
    self.grid,
    self.mode === "MULTI" ? MULTI_EVENT : SINGLE_EVENT,
    nonNull(listener),
  );
  self.registrations.push(registration.undo);
  return registration;
}

const AS_FIELD: Methods<Selection> = {
  "getElement()": ({ self }) => self.grid.element,
  "this asSingleSelect|asMultiSelect()": () => undefined,
  "addValueChangeListener(ValueChangeListener)": listen,
  "addSingleSelectionListener|addMultiSelectionListener(SelectionListener)": listen,
  "boolean isSelected(T)": ({ self }, item: Value) => self.has(item),
};

function columnFlag(javaName: string, name: string): Methods<Selection> {
  return {
    [`set${javaName}(boolean)`]: ({ self }, on: boolean) => self.column?.setProperty(name, on),
    [`boolean is${javaName}()`]: ({ self }) => self.column?.getProperty(name) === true,
  };
}

/** What a grid hands on to its selection model. */
const SHARED: Methods<Selection> = {
  "getSelectedItems()": ({ self, machine }) => setOf(machine, self.items),
  "getFirstSelectedItem|getSelectedItem()": ({ self, machine }) =>
    optionalOf(machine, self.items[0]),
  "select(T)": ({ self }, item: Value) => self.update([item], [], false),
  "deselect(T)": ({ self }, item: Value) => self.update([], [item], false),
  "selectFromClient|deselectFromClient(T)": ({ self, name }, item: Value) =>
    self.toggle(item, name.startsWith("select")),
  "deselectAll()": ({ self }) => self.update([], self.items, false),
  "addSelectionListener(SelectionListener)": listen,
};

export const SELECTION_MODELS: NativeClass[] = [
  nativeClass(`${GRID}.SelectionMode`, { enumConstants: ["SINGLE", "MULTI", "NONE"] }),
  nativeClass(`${MULTI}.SelectAllCheckboxVisibility`, {
    enumConstants: ["VISIBLE", "HIDDEN", "DEFAULT"],
  }),
  nativeClass<Selection>(MODEL, {
    kind: "interface",
    implements: [inData("selection.SelectionModel")],
    changes: "by-property",
    methods: SHARED,
  }),
  nativeClass(inGrid("GridNoneSelectionModel"), { implements: [MODEL] }),
  nativeClass<Selection>(inGrid("GridSingleSelectionModel"), {
    kind: "interface",
    implements: [MODEL, SINGLE_SELECT],
    methods: {
      ...AS_FIELD,
      "T getValue()": ({ self }) => self.items[0],
      "setValue|setSelectedItem(T)": ({ self }, item: Value) => self.update([item], [], false),
      "setDeselectAllowed(boolean)": ({ self }, allowed: boolean) =>
        void (self.deselectAllowed = allowed),
      "boolean isDeselectAllowed()": ({ self }) => self.deselectAllowed,
    },
  }),
  nativeClass<Selection>(MULTI, {
    kind: "interface",
    implements: [MODEL, MULTI_SELECT, inGrid("AbstractGridMultiSelectionModel")],
    methods: {
      ...AS_FIELD,
      ...columnFlag("SelectionColumnFrozen", "frozen"),
      ...columnFlag("DragSelect", "dragSelect"),
      "setValue(Set)": ({ self, machine }, items: Value) =>
        self.update([...machine.iterate(nonNull(items))], self.items, false),
      "updateSelection(Set, Set)": ({ self, machine }, added: Value, removed: Value) =>
        self.update([...machine.iterate(added)], [...machine.iterate(removed)], false),
      "selectItems(T...)": ({ self }, items: Value[]) => self.update(items, [], false),
      "deselectItems(T...)": ({ self }, items: Value[]) => self.update([], items, false),
      "selectAll()": ({ self }) => self.update(self.grid.items.all(), [], false),
      "addClientItemToggleListener(ComponentEventListener)": ({ self }, listener: Value) =>
        addListener(self.grid, TOGGLE_EVENT, listener),
      "setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility)": (
        { self },
        { name }: EnumConstant,
      ) => Object.assign(self, { selectAllVisibility: name }).show(),
      "getSelectAllCheckboxVisibility()": ({ self, machine }) =>
        machine
          .classNamed(`${MULTI}.SelectAllCheckboxVisibility`)
          .constant(self.selectAllVisibility),
      "boolean isSelectAllCheckboxVisible()": ({ self }) =>
        self.column?.getProperty("selectAllHidden") !== true,
    },
  }),
  nativeClass(inGrid("AbstractGridMultiSelectionModel"), { kind: "interface" }),
];
