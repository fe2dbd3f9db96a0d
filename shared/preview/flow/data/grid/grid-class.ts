import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import { javaError, known } from "../../../language/values/signals";
import { JavaFunction, type EnumConstant, type Value } from "../../../language/values/value";
import { PropertySet } from "../../binder/properties";
import { choices, chosen, variants } from "../../components/base/enums";
import {
  delegating,
  forEach,
  kept,
  keptValue,
  optional,
  properties,
} from "../../components/base/members";
import { HAS_THEME_VARIANT } from "../../components/base/names";
import { listens } from "../../core/events";
import { listOf, nonNull } from "../../core/java-values";
import { FOCUSABLE, HAS_SIZE, HAS_STYLE, HAS_THEME, inComponent } from "../../core/names";
import { callFunction } from "../../core/scripts";
import { component, slot } from "../../core/tables";
import { dataViewClasses, HAS_ITEMS, ITEM_METHODS } from "../providers/data-views";
import { comparatorOf } from "../providers/functions";
import { inData, VALUE_PROVIDER } from "../providers/names";
import { sortOrderClasses, type SortOrder } from "../providers/query";
import type { Edge } from "./bands";
import type { Column } from "./column";
import {
  addBeanColumns,
  addComponentColumn,
  addPropertyColumn,
  addValueColumn,
} from "./column-classes";
import { Editor } from "./editor";
import { Grid } from "./grid";
import { COLUMN, GRID, GRID_SORT_ORDER, inGrid, VIEW_NAME } from "./names";
import { GRID_EVENTS, serveReader } from "./reader-actions";
import type { Mode } from "./selection";

function own(grid: Grid, column: Column | undefined, key?: string): Column {
  if (column && grid.columns.includes(column)) return column;
  throw javaError(
    "IllegalArgumentException",
    `The column with key '${key ?? column?.key}' is not owned by this Grid`,
  );
}

const byKey = (grid: Grid, key: string): Column | undefined =>
  grid.columns.find((each) => each.key === key);

function reorder({ self, machine }: Call<Grid>, columns: Column[]): void {
  if (columns.length !== self.columns.length)
    throw javaError(
      "IllegalArgumentException",
      "The 'columns' parameter must have each of the grid's columns once.",
    );
  self.columns.splice(0, Infinity, ...columns.map((each) => own(self, each)));
  self.bands.rearrange();
  self.fire(GRID_EVENTS.ColumnReorder, false, { getColumns: listOf(machine, columns) });
}

function removeAll(grid: Grid, columns: readonly Column[] = grid.columns): void {
  for (const column of columns.slice())
    grid.removeColumn(own(grid, nonNull(column, "column should not be null")));
}

export function configureBean({ self }: Call<Grid>, type: JavaClass, addsColumns = true): void {
  self.beanType = nonNull(type, "Bean type can't be null");
  if (addsColumns) addBeanColumns(self);
}

const COLUMN_METHODS: Methods<Grid> = {
  "addColumn(ValueProvider?)": ({ self }, provider: Value) => addValueColumn(self, provider),
  "addColumn(ValueProvider, BiFunction)": ({ self }, provider: Value, factory: Value) =>
    addValueColumn(self, provider, factory),
  "addColumn(ValueProvider, String...)": ({ self, machine }, provider: Value, sorts: string[]) =>
    machine.invoke(addValueColumn(self, provider), "setSortProperty", ...sorts),
  "addColumn(Renderer?)": ({ self }, renderer: Value) => self.addColumn(renderer),
  "addColumn(Renderer, BiFunction)": ({ self }, renderer: Value, factory: Value) =>
    self.addColumn(renderer, factory),
  "addColumn(String)": ({ self }, name: string) => addPropertyColumn(self, name),
  "addColumn(String, BiFunction)": ({ self }, name: string, factory: Value) =>
    addPropertyColumn(self, name, factory),
  "addComponentColumn(ValueProvider)": ({ self }, provider: Value) =>
    addComponentColumn(self, provider),
  "addColumns|setColumns(String...)": ({ self, name: called }, names: string[]) => {
    if (called === "setColumns") removeAll(self);
    for (const name of names) addPropertyColumn(self, name);
  },
  "createColumn(Renderer, String)": ({ self, machine }, renderer: Value, id: string) =>
    machine.create(COLUMN, self, id, renderer),
  "setSortableColumns(String...)": ({ self, machine }, keys: string[]) => {
    const sortable = keys.map((key) => own(self, byKey(self, key), key));
    for (const column of self.columns)
      machine.invoke(column, "setSortable", sortable.includes(column));
  },
  "getColumns()": ({ self, machine }) => listOf(machine, self.columns),
  "getColumnByKey(String)": ({ self }, key: string) => byKey(self, key),
  "removeColumn|removeColumns(Column...)": ({ self }, columns: Column[]) =>
    removeAll(self, columns),
  "removeColumnByKey(String)": ({ self }, key: string) =>
    self.removeColumn(own(self, byKey(self, key), key)),
  "removeAllColumns()": ({ self }) => removeAll(self),
  "setColumnOrder(Column...)": reorder,
  "setColumnOrder(List)": (call, columns: Value) =>
    reorder(call, [...call.machine.iterate(columns)] as Column[]),
  "configureBeanType(Class, boolean)": configureBean,
  "getBeanType()": ({ self }) => self.beanType,
  "getPropertySet()": ({ self }) => self.beanType && new PropertySet(self.beanType),
  "getDefaultHeaderRow()": ({ self }) => self.bands.main("header"),
  ...forEach(["Header", "Footer"], (name): Methods<Grid> => {
    const edge = name.toLowerCase() as Edge;
    return {
      [`prepend${name}Row|append${name}Row()`]: ({ self, name: called }) =>
        self.bands.add(edge, called.startsWith("pre")),
      [`get${name}Rows()`]: ({ self, machine }) => listOf(machine, self.bands.rows[edge]),
      [`remove${name}Row(${name}Row)`]: ({ self }, row: Value) => self.bands.remove(edge, row),
      [`removeAll${name}Rows()`]: ({ self }) => self.bands.remove(edge),
    };
  }),
};

function selectionAs({ self }: Call<Grid>, mode: Mode): Value {
  if (self.selection.mode === mode) return self.selection;
  throw javaError(
    "IllegalStateException",
    `Grid is not in ${mode.toLowerCase()} select mode, it needs to be explicitly set to such with setSelectionMode(SelectionMode.${mode}).`,
  );
}

const toModel = ({ self, machine, name }: Call<Grid>, ...args: Value[]): Value =>
  machine.invoke(self.selection, name, ...args);

const SELECTING: Methods<Grid> = {
  "setSelectionMode(SelectionMode)": ({ self }, mode: EnumConstant) =>
    self.setMode(nonNull(mode).name as Mode),
  "getSelectionMode()": ({ self, machine }) =>
    machine.classNamed(`${GRID}.SelectionMode`).constant(self.selection.mode),
  "getSelectionModel()": ({ self }) => self.selection,
  "asSingleSelect()": (call) => selectionAs(call, "SINGLE"),
  "asMultiSelect()": (call) => selectionAs(call, "MULTI"),
  "getSelectedItems|deselectAll()": toModel,
  "select|deselect(T)": toModel,
  "addSelectionListener(SelectionListener)": toModel,
};

function byItem(
  javaName: string,
  field: "partNames" | "classNames" | "tooltips" | "selectable" | "dragFilter" | "dropFilter",
  fallback: Value,
): Methods<Grid> {
  return {
    [`set${javaName}(${fallback === true ? "SerializablePredicate" : "SerializableFunction"})`]: (
      { self },
      value: Value,
    ) => {
      self[field] = value;
      self.selection.show();
      self.redraw();
    },
    [`get${javaName}()`]: ({ self }) =>
      self[field] ?? new JavaFunction(VALUE_PROVIDER, () => fallback),
  };
}

function setMultiSort(
  { self: { element } }: Call<Grid>,
  on: boolean,
  ...options: (boolean | EnumConstant<string>)[]
): void {
  element.setProperty("multiSort", on);
  for (const option of options) {
    if (typeof option === "boolean") element.setProperty("multiSortOnShiftClick", option);
    else element.setProperty("multiSortPriority", option.data);
  }
}

const scrollTo = ({ self }: Call<Grid>, ...indexes: number[]): void =>
  void callFunction(self.element, "$connector.scrollTo", ...indexes);

const METHODS: Methods<Grid> = {
  ...ITEM_METHODS,
  ...COLUMN_METHODS,
  ...SELECTING,
  ...forEach(Object.entries(GRID_EVENTS), ([word, event]) => listens(`add${word}Listener`, event)),
  ...properties("boolean", "AllRowsVisible ColumnReorderingAllowed RowsDraggable"),
  ...chosen("DropMode", inGrid("dnd.GridDropMode")),
  ...chosen("ColumnRendering", inGrid("ColumnRendering"), { fallback: "eager" }),
  ...optional("property", "AriaLabel", "accessibleName"),
  ...slot("EmptyStateComponent", "empty-state"),
  ...byItem("PartNameGenerator", "partNames", null),
  ...byItem("ClassNameGenerator", "classNames", null),
  ...byItem("TooltipGenerator", "tooltips", null),
  ...byItem("ItemSelectableProvider", "selectable", true),
  ...byItem("DragFilter", "dragFilter", true),
  ...byItem("DropFilter", "dropFilter", true),
  ...kept("boolean", "DetailsVisibleOnClick"),
  ...kept("NestedNullBehavior", "NestedNullBehavior"),
  ...kept("TooltipPosition", "TooltipPosition"),
  ...kept<Grid>(
    "String",
    "EmptyStateText",
    (self, text: string | null) =>
      void self.machine.invoke(
        self,
        "setEmptyStateComponent",
        text === null ? null : self.machine.create(inComponent("html.Span"), text),
      ),
  ),
  ...forEach(["", ", MultiSortPriority", ", boolean", ", MultiSortPriority, boolean"], (rest) => ({
    [`setMultiSort(boolean${rest})`]: setMultiSort,
  })),
  "boolean isMultiSort()": ({ self }) => self.element.getProperty("multiSort") === true,
  "setHeightByRows(boolean)": ({ self }, on: boolean) =>
    self.element.setProperty("allRowsVisible", on),
  "sort(List)": ({ self, machine }, orders: Value) =>
    self.sort(orders === null ? [] : ([...machine.iterate(orders)] as SortOrder[]), false),
  "getSortOrder()": ({ self, machine }) => listOf(machine, self.orders),
  "createSortingComparator()": ({ self }) => comparatorOf(self.items.orderings),
  "int getPageSize()": ({ self }) => self.pager.pageSize,
  "setPageSize(int)": ({ self }, size: number) => {
    if (size < 1)
      throw javaError(
        "IllegalArgumentException",
        `The pageSize should be greater than zero. Was ${size}`,
      );
    self.element.setProperty("pageSize", (self.pager.pageSize = size));
    self.redraw();
  },
  "setItemDetailsRenderer(Renderer?)": ({ self }, renderer: Value) => {
    self.details.renderer = renderer;
    self.element.setProperty("hasDetails", renderer !== null);
    self.redraw();
  },
  "setDetailsVisible(T, boolean)": ({ self }, item: Value, visible: boolean) =>
    self.showDetails(item, visible),
  "boolean isDetailsVisible(T)": ({ self }, item: Value) =>
    self.detailed.has(self.items.keys.keyOf(item)),
  "boolean isDetailsVisibleOnClick()": ({ self }) =>
    keptValue(self, "DetailsVisibleOnClick") !== false,
  "getEditor()": ({ self }) => (self.editor ??= new Editor(self)),
  "addContextMenu()": ({ self, machine }) =>
    machine.create(inGrid("contextmenu.GridContextMenu"), self),
  "recalculateColumnWidths()": ({ self }) =>
    void callFunction(self.element, "recalculateColumnWidths"),
  "scrollToIndex(int...)": (call, indexes: number[]) => scrollTo(call, ...indexes),
  "scrollToStart|scrollToEnd()": (call) => scrollTo(call, call.name.endsWith("End") ? -1 : 0),
  "scrollToItem(T)": (call, item: Value) => {
    const { items } = call.self;
    scrollTo(
      call,
      Math.max(
        0,
        items.all().findIndex((each) => items.keys.keyOf(each) === items.keys.keyOf(item)),
      ),
    );
  },
};

export const GRIDS: NativeClass[] = [
  component<Grid>(GRID, {
    tag: "vaadin-grid",
    state: Grid,
    implements: [
      ...HAS_ITEMS,
      HAS_SIZE,
      HAS_STYLE,
      HAS_THEME,
      HAS_THEME_VARIANT,
      FOCUSABLE,
      inData("event.SortEvent.SortNotifier"),
    ],
    initialise: ({ self }) => {
      self.start();
      serveReader(self);
    },
    constructors: {
      ...delegating({
        "()": "",
        "(int)": "setPageSize",
        "(Collection?)": "setItems",
        "(DataProvider)": "setItems",
      }),
      "(Class)": (call, type: JavaClass) =>
        void call.machine.attempt(() => configureBean(call, known(type))),
      "(Class, boolean)": (call, type: JavaClass, adds: boolean) =>
        void call.machine.attempt(() => configureBean(call, type, adds)),
    },
    methods: METHODS,
  }),
  ...dataViewClasses(VIEW_NAME),
  ...sortOrderClasses(GRID_SORT_ORDER),
  choices(`${GRID}.MultiSortPriority`, "APPEND PREPEND"),
  choices(inGrid("ColumnRendering"), "EAGER LAZY"),
  nativeClass(`${GRID}.NestedNullBehavior`, { enumConstants: ["THROW", "ALLOW_NULLS"] }),
  variants("grid.GridVariant", {
    lumo: "NO_BORDER NO_ROW_BORDERS COLUMN_BORDERS ROW_STRIPES COMPACT WRAP_CELL_CONTENT",
    material: "COLUMN_DIVIDERS",
    aura: "NO_BORDER NO_ROW_BORDERS COLUMN_BORDERS ROW_STRIPES WRAP_CELL_CONTENT",
    plain: "NO_BORDER NO_ROW_BORDERS COLUMN_BORDERS ROW_STRIPES",
  }),
];
