import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { orUnknown, UNKNOWN, type Value } from "../java/values";
import { captionOf, getterOf } from "../vaadin/beans";
import { componentOf } from "../vaadin/children";
import { COMMON } from "../vaadin/common";
import { Component, type Entry } from "../vaadin/component";

import { attributes, noEffect, properties, type Method } from "../vaadin/setters";
import { cellAt, defaultRow, fillCell, gridModel, type Section } from "./grid-model";

function cellOf(run: Run, column: Component, section: Section): Component | undefined {
  const grid = componentOf(run, column.state.get("Grid"));
  return grid && cellAt(run, defaultRow(grid, section), column);
}

function fills(section: Section): Method {
  return (column, args, run) => {
    const cell = cellOf(run, column, section);
    if (cell) fillCell(cell, args, run);
  };
}

function reads(method: string): Method {
  return (column, _, run) => {
    const grid = componentOf(run, column.state.get("Grid"));
    const cell = grid && gridModel(grid).defaults.header?.cells.get(column);
    return cell ? orUnknown(cell.call(run, method, [])) : null;
  };
}

export const stylesByItem: Method = (_, __, run) =>
  run.skip("Styles that depend on a row's item are not applied.");

const COLUMN: Entry = {
  tag: "vaadin-grid-column",
  methods: methods<Component>(
    {
      ...properties("width flexGrow autoWidth resizable frozen frozenToEnd"),
      ...attributes("textAlign=text-align"),
      setHeader: fills("header"),
      setFooter: fills("footer"),
      getHeaderText: reads("getText"),
      getHeaderComponent: reads("getComponent"),
      isSortable: ({ state }) => state.get("Sortable") ?? false,
      "setPartNameGenerator setClassNameGenerator": stylesByItem,
      getKey: ({ state }) => state.get("Key") ?? null,
      "setComparator setSortProperty setSortOrderProvider": ({ state }) =>
        void state.set("Sortable", true),
      "setKey setSortable setRenderer setEditorComponent setTooltipGenerator setRowHeader":
        noEffect,
    },
    COMMON,
  ),
};

export function addColumn(run: Run, grid: Component, renderer: Value): Component {
  const column = new Component(run, "Column", COLUMN);
  column.state.set("Grid", grid.held).set("Renderer", renderer);
  gridModel(grid).columns.push(column);
  return column;
}

export function addPropertyColumn(run: Run, grid: Component, path: Value): Component {
  if (typeof path !== "string") {
    run.skip("The column's property is not known.");
    return addColumn(run, grid, UNKNOWN);
  }
  const column = addColumn(run, grid, getterOf(run, path));
  column.state.set("Key", path).set("Sortable", true);
  column.call(run, "setHeader", [captionOf(path)]);
  return column;
}
