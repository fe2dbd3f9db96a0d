import type { Call, NativeClass } from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import type { Value } from "../../../language/values/value";
import { delegating } from "../../components/base/members";
import { eventClass, listens } from "../../core/events";
import { listOf } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { component } from "../../core/tables";
import { NO_LIMIT } from "../providers/query";
import { TREE_DATA, TREE_PROVIDER } from "../providers/tree-data";
import type { Column } from "./column";
import { addComponentColumn, addPropertyColumn, addValueColumn } from "./column-classes";
import type { Grid } from "./grid";
import { configureBean } from "./grid-class";
import { GRID } from "./names";

const EXPAND_EVENT = inComponent("treegrid.ExpandEvent");
const COLLAPSE_EVENT = inComponent("treegrid.CollapseEvent");

function hasChildren({ machine, items }: Grid, item: Value): boolean {
  return machine.invoke(items.provider, "hasChildren", item) === true;
}

function setExpanded(grid: Grid, given: Iterable<Value>, on: boolean, fromClient: boolean): void {
  const { expanded, items, machine } = grid;
  const changed = [...given].filter(
    (item) => expanded.has(items.keys.keyOf(item)) !== on && (!on || hasChildren(grid, item)),
  );
  for (const item of changed) {
    if (on) expanded.set(items.keys.keyOf(item), item);
    else expanded.delete(items.keys.keyOf(item));
  }
  grid.element.setProperty("expandedKeys", [...expanded.keys()]);
  if (changed.length > 0)
    grid.fire(on ? EXPAND_EVENT : COLLAPSE_EVENT, fromClient, {
      getItems: listOf(machine, changed),
    });
}

function withDescendants(grid: Grid, parents: Iterable<Value>, depth: number): Value[] {
  if (depth < 0) return [];
  return [...parents]
    .filter((item) => hasChildren(grid, item))
    .flatMap((item) => [
      item,
      ...withDescendants(grid, grid.items.page(0, NO_LIMIT, null, item).items, depth - 1),
    ]);
}

function toggling(column: Column): Column {
  column.element.setProperty("togglesChildren", true);
  return column;
}

function setTreeItems({ self, machine }: Call<Grid>, roots: Value, childrenOf: Value): void {
  machine.invoke(
    self,
    "setTreeData",
    machine.invoke(machine.create(TREE_DATA), "addItems", roots, childrenOf),
  );
}

function recursively({ self, machine, name }: Call<Grid>, items: Value, depth: number): void {
  setExpanded(
    self,
    withDescendants(self, machine.iterate(items), depth),
    name.startsWith("expand"),
    false,
  );
}

function setHierarchyColumn(
  { self }: Call<Grid>,
  name: string,
  provider?: Value,
  names = self.columns.map(({ key }) => key ?? ""),
): Value {
  for (const column of self.columns.slice()) self.removeColumn(column);
  const columns = names
    .filter(Boolean)
    .map((each) => addPropertyColumn(self, each, null, (each === name && provider) || undefined));
  const column = columns.find(({ key }) => key === name);
  return column ? toggling(column) : null;
}

export const TREE_GRIDS: NativeClass[] = [
  ...[EXPAND_EVENT, COLLAPSE_EVENT].map((name) =>
    eventClass(name, { getters: { "getItems()": null } }),
  ),
  component<Grid>(inComponent("treegrid.TreeGrid"), {
    extends: GRID,
    initialise: ({ self, machine }) => {
      self.items.isTree = true;
      self.items.setProvider(machine.create(TREE_PROVIDER, machine.create(TREE_DATA)));
      self.element.serve("expand", (key, on) => {
        const item = self.items.keys.itemOf(key);
        if (item !== undefined) setExpanded(self, [item], on === true, true);
      });
    },
    constructors: {
      ...delegating({ "()": "", "(DataProvider)": "setDataProvider" }),
      "(Class)": (call, type: JavaClass) => configureBean(call, type),
      "(Class, boolean)": configureBean,
    },
    methods: {
      ...listens("addExpandListener", EXPAND_EVENT),
      ...listens("addCollapseListener", COLLAPSE_EVENT),
      "setTreeData(TreeData)": ({ self, machine }, data: Value) =>
        self.items.setProvider(machine.create(TREE_PROVIDER, data)),
      "getTreeData()": ({ self, machine }) => machine.invoke(self.items.provider, "getTreeData"),
      "setItems(Collection, ValueProvider)": setTreeItems,
      "setItems(Stream, ValueProvider)": setTreeItems,
      "addHierarchyColumn(ValueProvider)": ({ self }, provider: Value) =>
        toggling(addValueColumn(self, provider)),
      "addComponentHierarchyColumn(ValueProvider)": ({ self }, provider: Value) =>
        toggling(addComponentColumn(self, provider)),
      "setHierarchyColumn(String)": setHierarchyColumn,
      "setHierarchyColumn(String, ValueProvider)": setHierarchyColumn,
      "setColumns(String, ValueProvider, Collection)": (
        call,
        name: string,
        provider: Value,
        names: Value,
      ) => setHierarchyColumn(call, name, provider, [...call.machine.iterate(names)] as string[]),
      "expand|collapse(T...)": ({ self, name }, items: Value[]) =>
        setExpanded(self, items, name === "expand", false),
      "expand|collapse(Collection)": ({ self, machine, name }, items: Value) =>
        setExpanded(self, machine.iterate(items), name === "expand", false),
      "expandRecursively|collapseRecursively(Collection, int)": recursively,
      "expandRecursively|collapseRecursively(Stream, int)": recursively,
      "boolean isExpanded(T)": ({ self }, item: Value) =>
        self.expanded.has(self.items.keys.keyOf(item)),
    },
  }),
];
