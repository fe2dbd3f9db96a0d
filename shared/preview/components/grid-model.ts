import { Handle, methods, type MethodTable } from "../java/method-table";
import type { Run } from "../java/run";
import { UNKNOWN, type Value } from "../java/values";
import { Sequence, spread } from "../jdk/sequence";
import { componentOf, fillSlot, inSlot } from "../vaadin/children";
import { COMMON } from "../vaadin/common";
import { Component, extraState, type Entry } from "../vaadin/component";
import type { Method } from "../vaadin/setters";

export type Section = "header" | "footer";

export interface Row {
  grid: Component;
  /** By column. Columns that are joined share a cell. */
  cells: Map<Component, Component>;
}

interface GridModel {
  columns: Component[];
  /** From top to bottom. */
  header: Row[];
  footer: Row[];
  /** The rows that `setHeader` and `setFooter` write to. */
  defaults: Partial<Record<Section, Row>>;
}

export const gridModel = extraState<GridModel>(() => ({
  columns: [],
  header: [],
  footer: [],
  defaults: {},
}));

export const fillCell: Method = (cell, args, run) => fillSlot(run, cell, args);

const CELL: Entry = {
  tag: "div",
  methods: methods<Component>(
    {
      "setText setComponent": fillCell,
      getText: (cell) => cell.children.find(({ tag }) => tag === "#text")?.text ?? null,
      getComponent: (cell) =>
        inSlot(cell, undefined).find(({ tag }) => tag !== "#text")?.held ?? null,
      setPartName: () => undefined,
    },
    COMMON,
  ),
};

export function cellAt(run: Run, { cells }: Row, column: Component): Component {
  const cell = cells.get(column) ?? new Component(run, "Cell", CELL);
  cells.set(column, cell);
  return cell;
}

const ROW_METHODS: MethodTable<Row> = methods<Row>({
  getCell: (row, [value], run) => {
    const column = componentOf(run, value);
    return column ? cellAt(run, row, column) : UNKNOWN;
  },
  getCells: (row, _, run) => {
    const cells = gridModel(row.grid).columns.map((column) => cellAt(run, row, column));
    return new Sequence("List", [...new Set(cells)]);
  },
  join: (row, args, run) => {
    if (!run.mayChange(row.grid)) return UNKNOWN;
    const joined = new Set(spread(args).map((value) => componentOf(run, value)));
    const cell = new Component(run, "Cell", CELL);
    for (const column of gridModel(row.grid).columns) {
      if (joined.has(column) || joined.has(cellAt(run, row, column))) row.cells.set(column, cell);
    }
    return cell;
  },
});

const handles = new WeakMap<Row, Value>();

export function rowHandle(row: Row): Value {
  const handle = handles.get(row) ?? new Handle("Row", row, ROW_METHODS);
  handles.set(row, handle);
  return handle;
}

export function addRow(grid: Component, section: Section, at: "start" | "end"): Row {
  const model = gridModel(grid);
  const row: Row = { grid, cells: new Map() };
  model[section].splice(at === "start" ? 0 : Infinity, 0, row);
  model.defaults[section] ??= row;
  return row;
}

export function defaultRow(grid: Component, section: Section): Row {
  return gridModel(grid).defaults[section] ?? addRow(grid, section, "end");
}
