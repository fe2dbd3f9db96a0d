import type { ClassModel } from "../java/class-model";
import { decapitalised } from "../java/lombok";
import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { Lambda, orUnknown, UNKNOWN, type Value } from "../java/values";
import { componentOf } from "../vaadin/children";
import { COMMON } from "../vaadin/common";
import { Component, type Entry } from "../vaadin/component";
import { beanProperty } from "../vaadin/renderers";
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

/** `firstName` has the header "First Name". */
export function addPropertyColumn(run: Run, grid: Component, path: Value): Component {
  if (typeof path !== "string") {
    run.skip("The column's property is not known.");
    return addColumn(run, grid, UNKNOWN);
  }
  const column = addColumn(
    run,
    grid,
    new Lambda(([item]) => beanProperty(run, orUnknown(item), path)),
  );
  const name = path.slice(path.lastIndexOf(".") + 1).replace(/(?<=[a-z\d])(?=[A-Z])/g, " ");
  column.state.set("Key", path).set("Sortable", true);
  column.call(run, "setHeader", [name.charAt(0).toUpperCase() + name.slice(1)]);
  return column;
}

/** In the order of Vaadin's automatic columns: by name, or for a record as it is declared. */
export function beanProperties(bean: ClassModel): string[] {
  const fields = (model: ClassModel): string[] =>
    [...model.fields.values()]
      .filter((field) => !field.isStatic)
      .filter(
        (field) =>
          model.isRecord ||
          ["Data", "Value", "Getter"].some(
            (name) => model.annotated(name) || field.annotated(name),
          ),
      )
      .map(({ name }) => name);
  if (bean.isRecord) return fields(bean);
  const getters = (model: ClassModel): string[] =>
    [...model.methods]
      .filter(
        ([name, overloads]) =>
          /^(get|is)[A-Z]/.test(name) &&
          overloads.some(
            (method) => method.parameters.length === 0 && !method.isStatic && !method.isPrivate,
          ),
      )
      .map(([name]) => decapitalised(name.replace(/^(get|is)/, "")));
  return [
    ...new Set(bean.ancestry.flatMap((model) => [...fields(model), ...getters(model)])),
  ].toSorted();
}
