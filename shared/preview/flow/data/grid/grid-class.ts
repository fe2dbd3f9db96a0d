import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import { javaError, known } from "../../../language/values/signals";
import {
  JavaFunction,
  Unknown,
  type EnumConstant,
  type JavaObject,
  type Value,
} from "../../../language/values/value";
import { generatorOf } from "../rendering/own-elements";
import { PropertySet } from "../../binder/properties";
import { choices, chosen, constantOf, type Choice } from "../../components/base/enums";
import {
  addToSlot,
  delegating,
  forEach,
  keep,
  kept,
  keptValue,
  optional,
  properties,
} from "../../components/base/members";
import { HAS_THEME_VARIANT } from "../../components/base/names";
import { listens } from "../../core/events";
import { fixed, listOf, mapOf, nonNull, Registration } from "../../core/java-values";
import { FOCUSABLE, HAS_SIZE, HAS_STYLE, HAS_THEME, inComponent } from "../../core/names";
import { notNull, refuse } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component } from "../../core/tables";
import { subscribe } from "../../dom/state-node";
import { dataViewClasses, HAS_ITEMS, ITEM_METHODS, PAGING } from "../providers/data-views";
import { byValue, comparatorOf } from "../providers/functions";
import { inData, VALUE_PROVIDER } from "../providers/names";
import { preserving } from "../providers/preservation";
import { sortOrderClasses, type SortOrder } from "../providers/query";
import type { Edge } from "./bands";
import type { Column } from "./column";
import {
  addBeanColumns,
  addComponentColumn,
  addPropertyColumn,
  addValueColumn,
  beanTypeOf,
} from "./column-classes";
import { Editor } from "./editor";
import { Grid } from "./grid";
import { COLUMN, GRID, GRID_SORT_ORDER, inGrid, VIEW_NAME } from "./names";
import { OwnSelection } from "./own-selection";
import { GRID_EVENTS, serveReader } from "./reader-actions";
import { Selection, type Mode } from "./selection";

function own(grid: Grid, column: Column | undefined, key?: string): Column {
  if (column && grid.columns.includes(column)) return column;
  return refuse(`The column with key '${key ?? column?.key}' is not owned by this Grid`);
}

function byKey(grid: Grid, key: string | null): Column | undefined {
  const hasKey = (column: Column): boolean => key !== null && column.key === key;
  return grid.columns.find(hasKey) ?? grid.knownColumns.find(hasKey);
}

function reorder({ self, machine }: Call<Grid>, columns: Column[]): void {
  if (new Set(columns).size !== columns.length || columns.length !== self.knownColumns.length)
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

function configureBean({ self }: Call<Grid>, type: JavaClass, addsColumns = true): void {
  if (self.beanType || self.columns.length > 0)
    throw javaError(
      "IllegalStateException",
      "A bean type can be configured only once, and before any column is added",
    );
  self.beanType = nonNull(type, "Bean type can't be null");
  if (addsColumns) addBeanColumns(self);
}

/** A grid whose columns cannot be made stays usable, but which columns it has is not known. */
export function startWithBean(call: Call<Grid>, type: Value, addsColumns: Value = true): void {
  const failure = call.machine.attempt(() =>
    configureBean(call, known(type) as JavaClass, known(addsColumns) === true),
  );
  if (failure instanceof Unknown) (call.self.doubts ??= new Map()).set("column", failure);
}

/** Flow's short forms call the one that takes a factory, where a subclass sees every new column. */
function addThroughOverride(grid: Grid, content: Value): Value | undefined {
  const { machine } = grid;
  if (content instanceof Unknown || !machine.hasMethod(grid, "addColumn", 2, true))
    return undefined;
  return machine.invoke(
    grid,
    "addColumn",
    content,
    machine.invoke(grid, "getDefaultColumnFactory"),
  );
}

const COLUMN_METHODS: Methods<Grid> = {
  "addColumn(ValueProvider?)": ({ self }, provider: Value) =>
    addThroughOverride(self, provider) ?? addValueColumn(self, provider),
  "addColumn(ValueProvider, BiFunction)": ({ self }, provider: Value, factory: Value) =>
    addValueColumn(self, provider, factory),
  "addColumn(ValueProvider, String...)": ({ self, machine }, provider: Value, sorts: string[]) =>
    machine.invoke(
      addThroughOverride(self, provider) ?? addValueColumn(self, provider),
      "setSortProperty",
      ...sorts,
    ),
  "addColumn(Renderer?)": ({ self }, renderer: Value) =>
    addThroughOverride(self, renderer) ?? self.addColumn(renderer),
  "addColumn(Renderer, BiFunction)": ({ self }, renderer: Value, factory: Value) =>
    self.addColumn(renderer, factory),
  "addColumn(String)": ({ self }, name: string) => addPropertyColumn(self, name),
  "addColumn(String, BiFunction)": ({ self }, name: string, factory: Value) =>
    addPropertyColumn(self, name, factory),
  "addComponentColumn(ValueProvider)": ({ self }, provider: Value) =>
    addComponentColumn(self, provider),
  "addColumns|setColumns(String...)": ({ self, name: called }, names: string[]) => {
    beanTypeOf(self);
    if (called === "setColumns") removeAll(self);
    for (const name of names) self.machine.invoke(self, "addColumn", nonNull(name));
  },
  // Until Vaadin 24, a renderer's column could name what a back end sorts it by.
  "addColumn(Renderer, String...)": ({ self, machine }, renderer: Value, sorts: string[]) =>
    machine.invoke(self.addColumn(renderer), "setSortProperty", ...sorts),
  "getDefaultColumnFactory()": ({ self, machine }) =>
    new JavaFunction("java.util.function.BiFunction", (...args) =>
      machine.invoke(self, "createColumn", ...args),
    ),
  "String createColumnId(boolean)": ({ self }, isTaken: boolean) => self.nextColumnId(isTaken),
  "createColumn(Renderer, String)": ({ self, machine }, renderer: Value, id: string) =>
    machine.create(COLUMN, self, id, renderer),
  "setSortableColumns(String...)": ({ self, machine }, keys: string[]) => {
    beanTypeOf(self);
    const sortable = keys.map((key) => own(self, byKey(self, key), key));
    for (const column of self.columns)
      machine.invoke(column, "setSortable", sortable.includes(column));
  },
  "getColumns()": ({ self, machine }) => fixed(machine, self.knownColumns),
  "getColumnByKey(String)": ({ self }, key: string) => byKey(self, key),
  "removeColumn|removeColumns(Column...)": ({ self }, columns: Column[]) =>
    removeAll(self, columns),
  "removeColumnByKey(String)": ({ self }, key: string) =>
    self.removeColumn(own(self, byKey(self, nonNull(key)), key)),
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
  if (self.selection.mode === mode)
    return self.machine.invoke(
      self.selection.model,
      mode === "MULTI" ? "asMultiSelect" : "asSingleSelect",
    );
  throw javaError(
    "IllegalStateException",
    `Grid is not in ${mode.toLowerCase()} select mode, it needs to be explicitly set to such with setSelectionMode(SelectionMode.${mode}).`,
  );
}

const toModel = ({ self, machine, name }: Call<Grid>, ...args: Value[]): Value =>
  machine.invoke(self.selection.model, name, ...args);

const SELECTING: Methods<Grid> = {
  "setSelectionMode(SelectionMode)": ({ self, machine }, mode: EnumConstant) => {
    const model = new Selection(nonNull(mode).name as Mode).serve(self);
    machine.invoke(self, "setSelectionModel", model, mode);
    return model;
  },
  "setSelectionModel(GridSelectionModel, SelectionMode)": (
    { self },
    model: JavaObject,
    mode: EnumConstant,
  ) =>
    self.useModel(
      model instanceof Selection
        ? model
        : new OwnSelection(self, nonNull(model), nonNull(mode).name as Mode),
    ),
  "doClientSideSelection|doClientSideDeselection(Set)": ({ self }) => self.selection.show(),
  "boolean isInActiveRange(T)": ({ self }, item: Value) => self.items.keys.has(item),
  ...preserving("PRESERVE_ALL"),
  "getSelectionMode()": ({ self, machine }) =>
    machine.classNamed(`${GRID}.SelectionMode`).constant(self.selection.mode),
  "getSelectionModel()": ({ self }) => self.selection.model,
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
      self[field] = field === "selectable" ? value : nonNull(value);
      if (field === "tooltips") self.tooltipElement();
      self.selection.show();
      self.redraw();
    },
    [`get${javaName}()`]: ({ self }) =>
      self[field] ??
      (field === "selectable" ? null : new JavaFunction(VALUE_PROVIDER, () => fallback)),
  };
}

function setMultiSort(
  { self: { element } }: Call<Grid>,
  on: boolean,
  ...options: (boolean | EnumConstant<string>)[]
): void {
  element.setAttribute("multi-sort", on);
  if (!on) element.setProperty("multiSortOnShiftClick", false);
  for (const option of options) {
    if (typeof option !== "boolean")
      element.setAttribute("multi-sort-priority", nonNull(option).data);
    else if (on) element.setProperty("multiSortOnShiftClick", option);
  }
}

/** A text and a component take each other's place. */
function setEmptyState(call: Call<Grid>, text: string | null, content: Value): void {
  const { self, machine } = call;
  keep(self, "EmptyStateText", text);
  keep(self, "EmptyStateComponent", content);
  self.element.setSlot("empty-state");
  addToSlot(call, "empty-state", [
    text === null ? content : machine.create(inComponent("html.Span"), text),
  ]);
}

function addGenerator({ self }: Call<Grid>, generator: Value): Registration {
  self.redraw();
  return new Registration(subscribe(self.generators, nonNull(generator)));
}

function addValueProvider(call: Call<Grid>, name: string, provider: Value): Registration {
  return addGenerator(call, generatorOf(call.machine, new Map([[name, provider]])));
}

const scrollTo = ({ self }: Call<Grid>, ...indexes: number[]): void =>
  void callFunction(self.element, "$connector.scrollTo", ...indexes);

const METHODS: Methods<Grid> = {
  ...ITEM_METHODS,
  ...COLUMN_METHODS,
  ...SELECTING,
  ...forEach(Object.entries(GRID_EVENTS), ([word, event]) =>
    word.startsWith("D") || word === "Sort"
      ? listens(`add${word}Listener`, event)
      : notNull(listens(`add${word}Listener`, event)),
  ),
  ...properties("boolean", "AllRowsVisible ColumnReorderingAllowed RowsDraggable"),
  ...chosen("DropMode", inGrid("dnd.GridDropMode")),
  ...chosen("ColumnRendering", inGrid("ColumnRendering"), { fallback: "eager" }),
  "setColumnRendering(ColumnRendering)": ({ self }, rendering: Choice | null) =>
    self.element.setProperty("columnRendering", rendering?.data ?? "eager"),
  "setColumnReorderingAllowed(boolean)": ({ self: { element } }, on: boolean) => {
    if (on !== Boolean(element.getProperty("columnReorderingAllowed")))
      element.setProperty("columnReorderingAllowed", on);
  },
  ...PAGING,
  ...notNull({ "addValueProvider(String, ValueProvider)": addValueProvider }),
  "addDataGenerator(DataGenerator)": addGenerator,
  ...optional("property", "AriaLabel", "accessibleName", "remove"),
  "setEmptyStateComponent(Component?)": (call, content: Value) =>
    setEmptyState(call, null, content),
  "setEmptyStateText(String)": (call, text: string | null) => setEmptyState(call, text, null),
  "getEmptyStateComponent|getEmptyStateText()": ({ self, name }) =>
    keptValue(self, name.slice("get".length)),
  ...byItem("PartNameGenerator", "partNames", null),
  ...byItem("ClassNameGenerator", "classNames", null),
  ...byItem("TooltipGenerator", "tooltips", null),
  ...byItem("ItemSelectableProvider", "selectable", true),
  ...byItem("DragFilter", "dragFilter", true),
  ...byItem("DropFilter", "dropFilter", true),
  ...kept("boolean", "DetailsVisibleOnClick", undefined, () => true),
  ...kept(
    "NestedNullBehavior",
    "NestedNullBehavior",
    undefined,
    constantOf(`${GRID}.NestedNullBehavior`, "THROW"),
  ),
  ...notNull(
    kept<Grid>(
      "TooltipPosition",
      "TooltipPosition",
      (self, { name }: EnumConstant) =>
        self.tooltipElement().setAttribute("position", name.toLowerCase().replace("_", "-")),
      constantOf(inComponent("shared.Tooltip.TooltipPosition"), "BOTTOM"),
    ),
  ),
  ...forEach(["", ", MultiSortPriority", ", boolean", ", MultiSortPriority, boolean"], (rest) => ({
    [`setMultiSort(boolean${rest})`]: setMultiSort,
  })),
  "boolean isMultiSort()": ({ self }) => self.element.attributes.has("multi-sort"),
  "setHeightByRows(boolean)": ({ self }, on: boolean) =>
    self.element.setProperty("allRowsVisible", on),
  "sort(List)": ({ self, machine }, orders: Value) => {
    const all = orders === null ? [] : ([...machine.iterate(orders)].map(known) as SortOrder[]);
    self.sort(self.element.attributes.has("multi-sort") ? all : all.slice(0, 1), false);
  },
  "getSortOrder()": ({ self, machine }) => fixed(machine, self.orders),
  "createSortingComparator()": ({ self }) => comparatorOf(self.items.orderings),
  "setItemDetailsRenderer(Renderer?)": ({ self }, renderer: Value) => {
    self.details.renderer = renderer;
    self.element.setProperty("hasDetails", renderer !== null);
    self.redraw();
  },
  "setDetailsVisible(T, boolean)": ({ self }, item: Value, visible: boolean) =>
    self.showDetails(nonNull(item), visible),
  "boolean isDetailsVisible(T)": ({ self }, item: Value) =>
    self.detailed.has(self.items.keys.keyOf(item)),
  // The frame has connected the grid by the time that a subclass adds to this.
  "initConnector()": () => {},
  "getEditor()": ({ self }) => (self.editor ??= new Editor(self)),
  "addContextMenu()": ({ self, machine }) =>
    machine.create(inGrid("contextmenu.GridContextMenu"), self),
  "recalculateColumnWidths()": ({ self }) =>
    void callFunction(self.element, "recalculateColumnWidths"),
  "scrollToIndex(int...)": (call, indexes: number[]) => scrollTo(call, ...indexes),
  "scrollToStart|scrollToEnd()": (call) => scrollTo(call, call.name.endsWith("End") ? -1 : 0),
  "scrollToItem(T)": (call, item: Value) => {
    const { items } = call.self;
    const key = items.keys.keyOf(nonNull(item));
    const index = items.shown().findIndex((each) => items.keys.keyOf(each) === key);
    if (index < 0)
      throw javaError("java.util.NoSuchElementException", "Item to scroll to cannot be found");
    scrollTo(call, index);
  },
};

/** Follows `Grid`, as in Flow 24.9 and 25.3. */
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
      self.element.setAttribute("multi-sort-priority", "prepend");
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
      "(Class?)": startWithBean,
      "(Class?, boolean?)": startWithBean,
    },
    statics: {
      "int compareMaybeComparables(Object, Object)": ({ machine }, a: Value, b: Value) =>
        byValue(machine, (value) => value).compare(a, b),
    },
    methods: METHODS,
    // Add-ons reach these by reflection.
    fields: {
      idToColumnMap: ({ knownColumns }, machine) =>
        mapOf(machine, new Map(knownColumns.map((column) => [column.id, column]))),
      selectionModel: ({ selection }) => selection.model,
    },
  }),
  ...dataViewClasses(VIEW_NAME),
  ...sortOrderClasses(GRID_SORT_ORDER),
  choices(`${GRID}.MultiSortPriority`, "APPEND PREPEND"),
  choices(inGrid("ColumnRendering"), "EAGER LAZY"),
  nativeClass(`${GRID}.NestedNullBehavior`, { enumConstants: ["THROW", "ALLOW_NULLS"] }),
];
