import type { Grid } from "@vaadin/grid";
import type { GridColumn } from "@vaadin/grid/vaadin-grid-column.js";
import type { GridSorterDirection } from "@vaadin/grid/vaadin-grid-sorter.js";
import type { Row } from "../../../../shared/preview/protocol/rows";

/** What a grid's connector does for the grid's columns. */
export interface GridLink {
  tell(method: string, ...args: unknown[]): void;
  directionOf(path: string): GridSorterDirection;
  rowCount(): number;
}

export const links = new WeakMap<Element, GridLink>();
/** The name of each column's cell in a row. */
export const cellNames = new WeakMap<Element, string>();

export type Column = GridColumn<Row>;

export function gridOf(column: Element): Grid<Row> | undefined {
  for (let at = column.parentElement; at; at = at.parentElement)
    if (links.has(at)) return at as Grid<Row>;
  return undefined;
}

export function linkOf(column: Element): GridLink | undefined {
  const grid = gridOf(column);
  return grid && links.get(grid);
}
