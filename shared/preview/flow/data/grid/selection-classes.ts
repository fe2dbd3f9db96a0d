import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import type { EnumConstant, JavaObject, Value } from "../../../language/values/value";
import { addListener } from "../../core/events";
import { fixed, listOf, nonNull, optionalOf, type Registration } from "../../core/java-values";
import { notNull, unsupported } from "../../core/refusals";
import {
  MULTI_EVENT,
  MULTI_SELECT,
  setOf,
  SINGLE_EVENT,
  SINGLE_SELECT,
} from "../choices/selection-events";
import { inData } from "../providers/names";
import { GRID, inGrid } from "./names";
import {
  MODEL_CLASSES,
  Selection,
  SelectionField,
  type Mode,
  type SelectionHost,
} from "./selection";

const ANY_MODEL = inData("selection.SelectionModel");
const MODEL = inGrid("GridSelectionModel");
const [SINGLE, MULTI] = [inGrid("GridSingleSelectionModel"), inGrid("GridMultiSelectionModel")];
const VISIBILITY = `${MULTI}.SelectAllCheckboxVisibility`;
export const TOGGLE_EVENT = inGrid("ClientItemToggleEvent");

/** The listeners are the grid's, so they hear a later model of the same kind too. */
function listen({ self }: Call<Selection>, listener: Value): Registration {
  return addListener(
    self.grid,
    self.mode === "MULTI" ? MULTI_EVENT : SINGLE_EVENT,
    nonNull(listener),
  );
}

function columnFlag(javaName: string, name: string): Methods<Selection> {
  return {
    [`set${javaName}(boolean)`]: ({ self }, on: boolean) => self.column?.setProperty(name, on),
    [`boolean is${javaName}()`]: ({ self }) => self.column?.getProperty(name) === true,
  };
}

const SHARED: Methods<Selection> = {
  "getGrid()": ({ self }) => self.grid,
  "getSelectedItems()": ({ self, machine }) => fixed(machine, self.items, "Set"),
  "getFirstSelectedItem()": ({ self, machine }) => optionalOf(machine, self.items[0]),
  "boolean isSelected(T)": ({ self }, item: Value) => self.has(item),
  "select(T)": ({ self }, item: Value) => self.update([item], [], false),
  "deselect(T)": ({ self }, item: Value) => self.update([], [item], false),
  "selectFromClient|deselectFromClient(T)": ({ self, name }, item: Value) =>
    self.toggle(item, name.startsWith("select")),
  "deselectAll()": ({ self }) => self.update([], self.items, false),
  "addSelectionListener(SelectionListener)": listen,
};

const SINGLE_METHODS: Methods<Selection> = {
  ...SHARED,
  "asSingleSelect()": ({ self }) => new SelectionField(self),
  "addSingleSelectionListener(SelectionListener)": listen,
  "getSelectedItem()": ({ self, machine }) => optionalOf(machine, self.items[0]),
  "setSelectedItem(T)": ({ self }, item: Value) => self.update([item], [], false),
  "boolean isSelected(T)": ({ self }, item: Value) =>
    item === null ? self.items.length === 0 : self.has(item),
  "setDeselectAllowed(boolean)": ({ self }, allowed: boolean) =>
    void (self.deselectAllowed = allowed),
  "boolean isDeselectAllowed()": ({ self }) => self.deselectAllowed,
};

/** An item that is both added and removed stays as it is. */
function updateSelection({ self, machine }: Call<Selection>, added: Value, removed: Value): void {
  const { keys } = self.grid.items;
  const only = (one: Value, other: Value): Value[] => {
    const others = new Set(Array.from(machine.iterate(other), (item) => keys.keyOf(item)));
    return [...machine.iterate(one)].filter((item) => !others.has(keys.keyOf(item)));
  };
  self.update(only(added, removed), only(removed, added), false);
}

const MULTI_METHODS: Methods<Selection> = {
  ...notNull({
    ...SHARED,
    "updateSelection(Set, Set)": updateSelection,
    "selectItems(T...)": ({ self }, items: Value[]) => self.update(items, [], false),
    "deselectItems(T...)": ({ self }, items: Value[]) => self.update([], items, false),
    "addClientItemToggleListener(ComponentEventListener)": ({ self }, listener: Value) =>
      addListener(self.grid, TOGGLE_EVENT, listener),
    "setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility)": (
      { self },
      { name }: EnumConstant,
    ) => Object.assign(self, { selectAllVisibility: name }).show(),
  }),
  ...columnFlag("SelectionColumnFrozen", "frozen"),
  ...columnFlag("DragSelect", "dragSelect"),
  "asMultiSelect()": ({ self }) => new SelectionField(self),
  "addMultiSelectionListener(SelectionListener)": listen,
  "selectAll()": ({ self, machine }) =>
    self.update([...machine.iterate(listOf(machine, self.grid.items.all(), "HashSet"))], [], false),
  "getSelectAllCheckboxVisibility()": ({ self, machine }) =>
    machine.classNamed(VISIBILITY).constant(self.selectAllVisibility),
  "boolean isSelectAllCheckboxVisible()": ({ self }) =>
    self.column?.getProperty("selectAllHidden") !== true,
};

const NONE_METHODS: Methods<Selection> = {
  ...SHARED,
  ...unsupported(
    "This selection model doesn't allow selection",
    "addSelectionListener(SelectionListener)",
  ),
  "selectFromClient|deselectFromClient(T)": () => {
    throw javaError(
      "IllegalStateException",
      "Client tried to update selection when selection mode is none",
    );
  },
};

function model(mode: Mode, implemented: string, methods: Methods<Selection>): NativeClass {
  return nativeClass<Selection>(MODEL_CLASSES[mode], {
    implements: [implemented],
    changes: "by-property",
    allocate: () => new Selection(mode),
    constructors: { "(Grid)": ({ self }, grid: SelectionHost) => void self.serve(grid) },
    methods,
  });
}

const toModel =
  (method?: string) =>
  ({ self, machine, name }: Call<SelectionField>, ...args: Value[]): Value =>
    machine.invoke(self.selection, method ?? name, ...args);

function asField(name: string, implemented: string, methods: Methods<SelectionField>): NativeClass {
  return nativeClass<SelectionField>(`${GRID}.${name}`, {
    implements: [implemented],
    changes: "by-property",
    methods: {
      "getElement()": ({ self }) => self.selection.grid.element,
      "addValueChangeListener(ValueChangeListener)": (call, listener: Value) =>
        listen({ ...call, self: call.self.selection }, listener),
      ...methods,
    },
  });
}

function selectedItem({ self, machine }: Call<JavaObject>): Value {
  return known(machine.invoke(machine.invoke(self, "getSelectedItem"), "orElse", null));
}

function updateWith({ self, machine, name }: Call<JavaObject>, items: Value[]): void {
  const sets = [setOf(machine, items), setOf(machine, [])];
  machine.invoke(self, "updateSelection", ...(name.startsWith("de") ? sets.toReversed() : sets));
}

/** The interfaces' default methods, for an add-on's own model. */
const DEFAULTS: Record<string, Methods<JavaObject>> = {
  [ANY_MODEL]: {
    "boolean isSelected(T)": ({ self, machine }, item: Value) =>
      machine.invoke(machine.invoke(self, "getSelectedItems"), "contains", item),
  },
  [`${ANY_MODEL}.Single`]: {
    "setSelectedItem(T)": (call, item: Value) => {
      const chosen = item ?? selectedItem(call);
      if (chosen !== null)
        call.machine.invoke(call.self, item === null ? "deselect" : "select", chosen);
    },
    "getSelectedItems()": (call) =>
      fixed(
        call.machine,
        [selectedItem(call)].filter((item) => item !== null),
        "Set",
      ),
    "getFirstSelectedItem()": ({ self, machine }) => machine.invoke(self, "getSelectedItem"),
    "deselectAll()": ({ self, machine }) => void machine.invoke(self, "setSelectedItem", null),
  },
  [`${ANY_MODEL}.Multi`]: {
    "selectItems|deselectItems(T...)": updateWith,
    "select|deselect(T)": (call, item: Value) => updateWith(call, [item]),
    "getFirstSelectedItem()": ({ self, machine }) =>
      optionalOf(machine, [...machine.iterate(known(machine.invoke(self, "getSelectedItems")))][0]),
  },
};

/** Follows `GridSelectionModel` and its subtypes, as in Flow 24.9 and 25.3. */
export const SELECTION_MODELS: NativeClass[] = [
  nativeClass(`${GRID}.SelectionMode`, { enumConstants: ["SINGLE", "MULTI", "NONE"] }),
  nativeClass(VISIBILITY, { enumConstants: ["VISIBLE", "HIDDEN", "DEFAULT"] }),
  ...Object.entries({
    [ANY_MODEL]: [],
    [`${ANY_MODEL}.Single`]: [ANY_MODEL],
    [`${ANY_MODEL}.Multi`]: [ANY_MODEL],
    [MODEL]: [ANY_MODEL],
    [SINGLE]: [MODEL, `${ANY_MODEL}.Single`],
    [MULTI]: [MODEL, `${ANY_MODEL}.Multi`],
  }).map(([name, parents]) =>
    nativeClass(name, { kind: "interface", implements: parents, methods: DEFAULTS[name] ?? {} }),
  ),
  model("SINGLE", SINGLE, SINGLE_METHODS),
  model("MULTI", MULTI, MULTI_METHODS),
  model("NONE", MODEL, NONE_METHODS),
  asField("AsSingleSelect", SINGLE_SELECT, {
    "T getValue()": ({ self }) => self.selection.items[0],
    "setValue(T)": toModel("select"),
  }),
  asField("AsMultiSelect", MULTI_SELECT, {
    "getSelectedItems|deselectAll()": toModel(),
    "updateSelection(Set, Set)": toModel(),
    "addSelectionListener(SelectionListener)": toModel(),
    "setValue(Set)": ({ self: { selection }, machine }, items: Value) =>
      selection.update([...machine.iterate(nonNull(items))], selection.items, false),
  }),
];
