import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import { javaError, known } from "../../../language/values/signals";
import type { EnumConstant, Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { captionOf, propertiesOf, propertyOf } from "../../binder/properties";
import { chosen, dash, versioned, wordsOf } from "../../components/base/enums";
import { forEach } from "../../components/base/members";
import { Component } from "../../core/component";
import { fixed, nonNull, streamOf } from "../../core/java-values";
import { HAS_STYLE } from "../../core/names";
import { component, functional, property } from "../../core/tables";
import { byComparator, byValue, comparatorOf, noText } from "../providers/functions";
import { ComponentRenderer, PATH_RENDERER, ValueRenderer } from "../rendering/renderers";
import { Rendering } from "../rendering/rendering";
import type { Band, BandCell, Edge } from "./bands";
import { Column } from "./column";
import type { Grid } from "./grid";
import { COLUMN, inGrid } from "./names";

const gridOf = (column: Column): Grid => column.grid as Grid;

/** A column's setters give the column back. */
function fluent(methods: Methods<Column>): Methods<Column> {
  return Object.fromEntries(
    Object.entries(methods).map(([key, body]) => [
      key.startsWith("set") ? `this ${key}` : key,
      body,
    ]),
  );
}

function generator(
  javaName: string,
  field: "partNames" | "classNames" | "tooltips" | "editor",
  type = "SerializableFunction",
): Methods<Column> {
  return {
    [`set${javaName}(${type})`]: ({ self }, value: Value) => {
      self[field] = field === "editor" ? value : nonNull(value);
      if (field === "tooltips") gridOf(self).tooltipElement();
      self.grid.redraw();
    },
    [`get${javaName}()`]: ({ self }) =>
      field !== "editor"
        ? (self[field] ?? noText())
        : self.editor instanceof Component
          ? self.editor
          : null,
  };
}

function edge(name: "Header" | "Footer"): Methods<Column> {
  const which = name.toLowerCase() as Edge;
  const show = ({ self }: Call<Column>, content: Value): void => {
    const { bands } = gridOf(self);
    (bands.main(which) ?? bands.add(which, true)).cellOf(self).show(content);
  };
  const cell = (self: Column): BandCell | undefined =>
    gridOf(self).columns.includes(self) ? gridOf(self).bands.main(which)?.cellOf(self) : undefined;
  const content = (self: Column): Value => cell(self)?.content ?? null;
  return {
    ...property("String", `${name}PartName`),
    [`set${name}(String?)`]: show,
    [`set${name}(Component?)`]: show,
    [`String get${name}Text()`]: ({ self }) => cell(self)?.text ?? null,
    [`get${name}Component()`]: ({ self }) =>
      content(self) instanceof Component ? content(self) : null,
  };
}

function makeSortable(column: Column, sortable = true): void {
  column.sortable = sortable;
  gridOf(column).bands.rearrange();
}

export function setKey(column: Column, key: string): void {
  nonNull(key, "Column key cannot be null");
  if (column.key !== null) throw javaError("IllegalStateException", "Column key cannot be changed");
  if (column.grid.columns.some((each) => each.key === key))
    throw javaError("IllegalArgumentException", `Duplicate key for columns: ${key}`);
  column.key = key;
}

export function addValueColumn(grid: Grid, provider: Value, factory: Value = null): Column {
  const column = grid.addColumn(new ValueRenderer(PATH_RENDERER, provider), factory);
  column.ordering = byValue(grid.machine, (item) => grid.machine.call(provider, item));
  return column;
}

export function beanTypeOf({ beanType }: Grid): JavaClass {
  if (beanType) return beanType;
  throw javaError(
    "UnsupportedOperationException",
    "This method can't be used for a Grid that isn't constructed from a bean type.",
  );
}

export function addPropertyColumn(
  grid: Grid,
  name: string,
  factory: Value = null,
  provider?: Value,
): Column {
  const found = propertyOf(beanTypeOf(grid), nonNull(name));
  if (!found) throw javaError("IllegalArgumentException", `There is no such property '${name}'`);
  const column = addValueColumn(grid, provider ?? found.getter, factory);
  grid.machine.invoke(column, "setHeader", captionOf(name));
  setKey(column, name);
  const { type } = found.own;
  if (
    type.kind === "primitive" ||
    type.isSubtypeOf("java.lang.Comparable") ||
    /^java\.(lang\.(?!Object)|time|math)/.test(type.name)
  )
    makeSortable(column);
  return column;
}

export function addBeanColumns(grid: Grid): void {
  if (grid.beanType)
    for (const { name } of propertiesOf(grid.beanType)) addPropertyColumn(grid, name);
}

export function addComponentColumn(grid: Grid, provider: Value): Column {
  return grid.addColumn(new ComponentRenderer((item) => grid.machine.call(provider, item)));
}

const SETTINGS: readonly [type: "String" | "boolean" | "int", name: string, fallback?: Json][] = [
  ["String", "Width"],
  ["int", "FlexGrow", 1],
  ["boolean", "AutoWidth"],
  ["boolean", "Resizable"],
  ["boolean", "Frozen"],
  ["boolean", "FrozenToEnd"],
  ["boolean", "RowHeader"],
];

const COLUMN_METHODS: Methods<Column> = {
  ...forEach(SETTINGS, ([type, name, fallback]) => property(type, name, { fallback })),
  ...chosen("TextAlign", inGrid("ColumnTextAlign"), { fallback: "start" }),
  ...edge("Header"),
  ...edge("Footer"),
  ...generator("PartNameGenerator", "partNames"),
  ...generator("ClassNameGenerator", "classNames"),
  ...generator("TooltipGenerator", "tooltips"),
  ...generator("EditorComponent", "editor"),
  ...generator("EditorComponent", "editor", "Component"),
  "getGrid()": ({ self }) => self.grid,
  "getInternalId()": ({ self }) => self.id,
  "setKey(String)": ({ self }, key: string) => setKey(self, key),
  "String getKey()": ({ self }) => self.key,
  "getRenderer()": ({ self }) => self.rendering.renderer,
  "setRenderer(Renderer?)": ({ self }, renderer: Value) => {
    self.rendering.renderer = nonNull(renderer, "Renderer must not be null.");
    self.grid.redraw();
  },
  "setSortable(boolean)": ({ self }, sortable: boolean) => makeSortable(self, sortable),
  "boolean isSortable()": ({ self }) => self.sortable,
  "setComparator(Comparator/2)": ({ self, machine }, comparator: Value) =>
    makeSortable(Object.assign(self, { ordering: byComparator(machine, comparator) })),
  "setComparator(ValueProvider/1)": ({ self, machine }, key: Value) =>
    makeSortable(
      Object.assign(self, { ordering: byValue(machine, (item) => machine.call(key, item)) }),
    ),
  "getComparator(SortDirection)": (
    { self: { ordering = { compare: (): number => 0 } } },
    direction: EnumConstant | null,
  ) => comparatorOf([{ ...ordering, descending: direction?.name !== "ASCENDING" }]),
  "setSortProperty(String...)": ({ self }, sortProperties: string[]) =>
    makeSortable(Object.assign(self, { sortProperties })),
  "setSortOrderProvider(SortOrderProvider)": ({ self }, sortOrderProvider: Value) =>
    makeSortable(Object.assign(self, { sortOrderProvider })),
  "getSortOrder(SortDirection)": ({ self, machine }, direction: EnumConstant | null) =>
    streamOf(machine, self.sortOrders(direction?.name === "DESCENDING")),
};

const CELL_METHODS: Methods<BandCell> = {
  "setText(String?)": ({ self }, text: Value) => self.show(text),
  "setComponent(Component?)": ({ self }, content: Value) => self.show(content),
  "String getText()": ({ self }) => self.text,
  "getComponent()": ({ self }) => (self.content instanceof Component ? self.content : null),
  "setPartName(String)": ({ self }, partName: string | null) =>
    Object.assign(self, { partName }).band.bands.rearrange(),
  "String getPartName()": ({ self }) => self.partName ?? null,
  "getColumn()": ({ self }) => (self.columns.length === 1 ? self.columns[0] : self),
};

/** Follows `Grid.Column`, `HeaderRow` and `FooterRow`, as in Flow 24.9 and 25.3. */
export const COLUMNS: NativeClass[] = [
  versioned(
    inGrid("ColumnTextAlign"),
    ["START CENTER END", "START CENTER END LEFT RIGHT"].map((each) => wordsOf(each, dash)),
    {
      methods: { "String getPropertyValue()": ({ self }) => self.data },
    },
  ),
  functional(
    inGrid("SortOrderProvider"),
    "Stream apply(SortDirection)",
    "java.util.function.Function",
  ),
  component<Column>(COLUMN, {
    tag: "vaadin-grid-column",
    state: Column,
    implements: [HAS_STYLE, inGrid("ColumnBase")],
    constructors: {
      "(Grid, String, Renderer?)": ({ self }, grid: Grid, id: string, renderer: Value) => {
        Object.assign(self, { grid, id, rendering: new Rendering(self.element, grid.items.keys) });
        self.element.setProperty("cellName", id);
        self.rendering.renderer = renderer;
      },
    },
    methods: fluent(COLUMN_METHODS),
    // Add-ons reach these by reflection.
    fields: {
      comparator: ({ ordering }) => comparatorOf(ordering ? [ordering] : []),
      columnInternalId: ({ id }) => id,
      columnKey: ({ key }) => key,
      renderer: ({ rendering }) => rendering.renderer,
    },
    setters: {
      comparator: (self, comparator, machine) =>
        void (self.ordering = byComparator(machine, comparator)),
    },
  }),
  nativeClass<Band>(inGrid("AbstractRow"), {
    changes: "by-property",
    methods: {
      "getCells()": ({ self, machine }) => fixed(machine, self.cells),
      "getCell(Column)": ({ self }, column: Value) => self.cellOf(column),
      "join(Object...)": ({ self }, given: Value[]) => self.join(given),
      "join(Collection)": ({ self, machine }, given: Value) =>
        self.join([...machine.iterate(known(given))]),
    },
  }),
  nativeClass<BandCell>(inGrid("AbstractRow.AbstractCell"), {
    changes: "by-property",
    methods: CELL_METHODS,
  }),
  ...["Header", "Footer"].flatMap((name) => [
    nativeClass(inGrid(`${name}Row`), { extends: inGrid("AbstractRow") }),
    nativeClass(inGrid(`${name}Row.${name}Cell`), { extends: inGrid("AbstractRow.AbstractCell") }),
  ]),
];
