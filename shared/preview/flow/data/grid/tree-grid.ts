import type { Call, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { delegating } from "../../components/base/members";
import { eventClass, listens } from "../../core/events";
import { listOf, nonNull } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { refuse, unsupported } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { TREE_COMMUNICATOR } from "../providers/communicators";
import { Provider } from "../providers/provider";
import { NO_LIMIT } from "../providers/query";
import { HIERARCHICAL, TREE_DATA, TREE_PROVIDER } from "../providers/tree-data";
import type { Column } from "./column";
import {
  addComponentColumn,
  addPropertyColumn,
  addValueColumn,
  beanTypeOf,
} from "./column-classes";
import type { Grid } from "./grid";
import { startWithBean } from "./grid-class";
import { GRID } from "./names";

const EXPAND_EVENT = inComponent("treegrid.ExpandEvent");
const COLLAPSE_EVENT = inComponent("treegrid.CollapseEvent");

function hasChildren({ machine, items }: Grid, item: Value): boolean {
  return machine.invoke(items.provider, "hasChildren", item) === true;
}

/** Gives the items that it has changed. */
function setExpanded(grid: Grid, asked: Iterable<Value>, on: boolean): Value[] {
  const { items, machine } = grid;
  // Flow 25 asks for an item's id only once it knows that the item has children.
  const all = [...asked].filter(
    (item) =>
      item !== null ||
      (vaadinMajor(machine) >= 25 && (!on || hasChildren(grid, item)) && nonNull(item)),
  );
  const changed = all.filter(
    (item) => items.expanded.has(items.keys.keyOf(item)) !== on && (!on || hasChildren(grid, item)),
  );
  for (const item of changed) {
    if (on) items.expanded.set(items.keys.keyOf(item), item);
    else items.expanded.delete(items.keys.keyOf(item));
  }
  grid.element.setProperty("expandedKeys", [...items.expanded.keys()]);
  return changed;
}

/** The event comes even if no item has changed. */
function toggle(grid: Grid, items: Iterable<Value>, on: boolean, fromClient = false): void {
  const getItems = listOf(grid.machine, setExpanded(grid, items, on));
  grid.fire(on ? EXPAND_EVENT : COLLAPSE_EVENT, fromClient, { getItems });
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

/** The indexes that lead to an item, or undefined. It expands the items on the way. */
function reveal(grid: Grid, key: string, parent: Value = null): number[] | undefined {
  const { items } = grid;
  for (const [index, item] of items.page(0, NO_LIMIT, null, parent).items.entries()) {
    if (items.keys.keyOf(item) === key) return [index];
    const rest = hasChildren(grid, item) ? reveal(grid, key, item) : undefined;
    if (!rest) continue;
    setExpanded(grid, [item], true);
    return [index, ...rest];
  }
  return undefined;
}

function scrollToItem({ self, machine }: Call<Grid>, item: Value): void {
  if (vaadinMajor(machine) < 25)
    throw javaError(
      "UnsupportedOperationException",
      "scrollToItem method is not supported in TreeGrid",
    );
  const path = reveal(self, self.items.keys.keyOf(nonNull(item)));
  if (!path)
    throw javaError("java.util.NoSuchElementException", "Item to scroll to cannot be found");
  callFunction(self.element, "$connector.scrollTo", ...path);
}

/** Follows `TreeGrid`, as in Flow 24.9 and 25.3. */
export const TREE_GRIDS: NativeClass[] = [
  ...[EXPAND_EVENT, COLLAPSE_EVENT].map((name) =>
    eventClass(name, { getters: { "getItems()": null } }),
  ),
  component<Grid>(inComponent("treegrid.TreeGrid"), {
    extends: GRID,
    initialise: ({ self, machine }) => {
      Object.assign(self.items, { isTree: true, className: TREE_COMMUNICATOR });
      self.items.setProvider(machine.create(TREE_PROVIDER, machine.create(TREE_DATA)));
      self.element.serve("expand", (key, on) => {
        const item = self.items.keys.itemOf(key);
        if (item !== undefined) toggle(self, [item], on === true, true);
      });
    },
    constructors: {
      ...delegating({ "()": "", "(DataProvider)": "setDataProvider" }),
      "(Class?)": startWithBean,
      "(Class?, boolean?)": startWithBean,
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
      ) => (
        beanTypeOf(call.self),
        setHierarchyColumn(call, name, provider, [...call.machine.iterate(names)] as string[])
      ),
      "expand|collapse(T...)": ({ self, name }, items: Value[]) =>
        toggle(self, items, name === "expand"),
      "expand|collapse(Collection)": ({ self, machine, name }, items: Value) =>
        toggle(self, machine.iterate(items), name === "expand"),
      "expand|collapse(Collection, boolean)": (
        { self, machine, name },
        items: Value,
        fromClient: boolean,
      ) => toggle(self, machine.iterate(items), name === "expand", fromClient),
      "expandRecursively|collapseRecursively(Collection, int)": recursively,
      "expandRecursively|collapseRecursively(Stream, int)": recursively,
      "boolean isExpanded(T)": ({ self: { items }, machine }, item: Value) =>
        (item === null && vaadinMajor(machine) < 25) ||
        items.expanded.has(items.keys.keyOf(nonNull(item))),
      ...unsupported(
        "A TreeGrid takes only hierarchical data, and has no data views.",
        "setItems(Collection?)",
        "setItems(T...)",
        "setItems(DataProvider?)",
        "getGenericDataView|getListDataView|getLazyDataView()",
      ),
      "setDataProvider(DataProvider?)": ({ self, machine }, provider: Value) => {
        const isFlat = provider instanceof Provider && !machine.isInstance(provider, HIERARCHICAL);
        if (isFlat) refuse("TreeGrid only accepts hierarchical data providers.");
        self.items.setProvider(nonNull(provider));
      },
      "scrollToItem(T)": scrollToItem,
    },
  }),
];
