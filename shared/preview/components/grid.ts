import { Handle, methods } from "../java/method-table";
import {
  Constant,
  constantName,
  Lambda,
  orUnknown,
  TypeName,
  Unknown,
  UNKNOWN,
  type Value,
} from "../java/values";
import { Sequence, spread } from "../jdk/sequence";
import { beanProperties } from "../vaadin/beans";
import { componentOf } from "../vaadin/children";
import { COMMON } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { HAS_ITEMS, setItems } from "../vaadin/data";
import { listens } from "../vaadin/listeners";
import { noEffect, properties, slots, type Method } from "../vaadin/setters";
import { addColumn, addPropertyColumn, stylesByItem } from "./grid-columns";
import { drawGrid } from "./grid-drawing";
import { addRow, gridModel, rowHandle, type Section } from "./grid-model";

function addsRow(section: Section, at: "start" | "end"): Method {
  return (grid) => rowHandle(addRow(grid, section, at));
}

function keepColumns(grid: Component, keep: (column: Component) => boolean): void {
  gridModel(grid).columns = gridModel(grid).columns.filter(keep);
}

const addAnyColumn: Method = (grid, [source = null, ...sortBy], run) => {
  if (typeof source === "string") return addPropertyColumn(run, grid, source);
  const column = addColumn(run, grid, source);
  if (sortBy.length > 0) column.state.set("Sortable", true);
  return column;
};

const addColumns: Method = (grid, paths, run) => {
  for (const path of spread(paths)) addPropertyColumn(run, grid, path);
};

const SELECTION: Record<string, Method> = {
  "select setValue": (grid, args) => {
    const earlier = spread([grid.state.get("Selected") ?? null]);
    grid.state.set("Selected", new Sequence("List", [...earlier, ...spread(args)]));
  },
  deselect: ({ state }, [item]) =>
    void state.set(
      "Selected",
      new Sequence(
        "List",
        spread([state.get("Selected") ?? null]).filter((other) => other !== item),
      ),
    ),
  "deselectAll clear": (grid) => void grid.state.delete("Selected"),
  "addSelectionListener addValueChangeListener addSingleSelectionListener addMultiSelectionListener":
    listens("selection"),
  setSelectAllCheckboxVisibility: ({ state }, [visibility = null]) =>
    void state.set("SelectAll", visibility),
  "setDeselectAllowed setSelectionColumnFrozen setDragSelect": noEffect,
};

const SELECTION_MODEL = methods<Component>(SELECTION);

function selectionMode({ state }: Component): Value {
  return state.get("SelectionMode") ?? new Constant("SelectionMode", "SINGLE");
}

class SelectionModel extends Handle<Component> {
  override isA(type: string): boolean | undefined {
    const kind = /^Grid(Single|Multi|None)SelectionModel$/.exec(type)?.[1];
    return kind ? kind.toUpperCase() === constantName(selectionMode(this.state)) : undefined;
  }
}

const GRID = methods<Component>(
  {
    ...HAS_ITEMS,
    ...SELECTION,
    ...properties("allRowsVisible heightByRows=allRowsVisible columnReorderingAllowed multiSort"),
    ...slots("emptyStateText=empty-state emptyStateComponent=empty-state"),
    "addColumn addComponentColumn": addAnyColumn,
    addColumns,
    setColumns: (grid, paths, run) => {
      keepColumns(grid, () => false);
      addColumns(grid, paths, run);
    },
    removeAllColumns: (grid) => keepColumns(grid, () => false),
    "removeColumn removeColumns": (grid, args) =>
      keepColumns(grid, (column) => !spread(args).includes(column)),
    removeColumnByKey: (grid, [key]) => keepColumns(grid, ({ state }) => state.get("Key") !== key),
    getColumns: (grid) => new Sequence("List", gridModel(grid).columns),
    getColumnByKey: (grid, [key]) =>
      gridModel(grid).columns.find(({ state }) => state.get("Key") === key) ??
      (key instanceof Unknown ? UNKNOWN : null),
    setColumnOrder: (grid, args, run) => {
      const columns = spread(args).map((value) => componentOf(run, value));
      if (columns.every((column) => column !== undefined)) gridModel(grid).columns = columns;
      else run.skip("The order of its columns is not known.");
    },
    setSortableColumns: (grid, keys) => {
      for (const { state } of gridModel(grid).columns)
        state.set("Sortable", spread(keys).includes(state.get("Key") ?? null));
    },
    prependHeaderRow: addsRow("header", "start"),
    appendHeaderRow: addsRow("header", "end"),
    prependFooterRow: addsRow("footer", "start"),
    appendFooterRow: addsRow("footer", "end"),
    getHeaderRows: (grid) => new Sequence("List", gridModel(grid).header.map(rowHandle)),
    getFooterRows: (grid) => new Sequence("List", gridModel(grid).footer.map(rowHandle)),
    "setSelectionMode getSelectionModel asSingleSelect asMultiSelect": (grid) =>
      new SelectionModel("SelectionModel", grid, SELECTION_MODEL),
    getSelectionMode: selectionMode,
    "setPartNameGenerator setClassNameGenerator": stylesByItem,
    addItemClickListener: listens("selection"),
    addItemDoubleClickListener: listens("dblclick"),
    "setRowsDraggable setDropMode setDragFilter setDropFilter recalculateColumnWidths setDetailsVisibleOnClick setTooltipGenerator setColumnRendering":
      noEffect,
  },
  COMMON,
);

const takesBeanOrItems: Entry["takes"] = (grid, args, run) => {
  const [first, automatic = true] = args;
  if (!(first instanceof TypeName)) {
    if (first !== undefined && typeof first !== "number") setItems(grid, args, run);
    return;
  }
  grid.state.set("BeanType", first);
  if (automatic === false) return;
  if (first.model) addColumns(grid, beanProperties(first.model), run);
  else run.skip(`The properties of ${first.name} are not known.`);
};

const TREE_GRID = methods<Component>(
  {
    setItems: (grid, [roots, children], run) => {
      grid.state.set("Children", children instanceof Lambda ? children : null);
      return setItems(grid, [orUnknown(roots)], run);
    },
    "setTreeData setDataProvider": (grid, _, run) => setItems(grid, [UNKNOWN], run),
    getTreeData: (grid, _, run) => {
      setItems(grid, [UNKNOWN], run);
      return UNKNOWN;
    },
    "addHierarchyColumn addComponentHierarchyColumn": (grid, [source = null], run) => {
      const column = addColumn(run, grid, source);
      column.attributes.set("hierarchy", true);
      return column;
    },
    setHierarchyColumn: (grid, [key]) => {
      const column = gridModel(grid).columns.find(({ state }) => state.get("Key") === key);
      column?.attributes.set("hierarchy", true);
      return column ?? UNKNOWN;
    },
    expand: (grid, args) => {
      const earlier: Value[] = spread([grid.state.get("Expanded") ?? null]);
      grid.state.set("Expanded", new Sequence("List", [...earlier, ...spread(args)]));
    },
    expandRecursively: (grid, [, depth]) => void grid.state.set("ExpandedDepth", orUnknown(depth)),
  },
  GRID,
);

export const GRIDS: Record<string, Entry> = {
  Grid: { tag: "vaadin-grid", methods: GRID, takes: takesBeanOrItems, finish: drawGrid },
  TreeGrid: {
    tag: "vaadin-grid",
    is: "Grid",
    methods: TREE_GRID,
    takes: takesBeanOrItems,
    finish: drawGrid,
  },
};
