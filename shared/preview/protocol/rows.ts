import type { JsonObject } from "./json";

/** Text, a component by its node, a Lit template's properties, or null for what is not known. */
export type Cell = string | { node: number } | { item: JsonObject } | null;

/** How a renderer's cells are drawn, where a cell does not say all. */
export type Drawing = { template: string; functions: string[] } | null;

/** An item, as the browser's side of a grid, a virtual list or a combo box gets it. */
export type Row = {
  key: string;
  /** By column. A list has the one cell `item`, and a grid's details are the cell `details`. */
  cells: Record<string, Cell>;
  label?: string;
  className?: string;
  /** By column, or `row` for the whole row. */
  parts?: Record<string, string>;
  classes?: Record<string, string>;
  tooltips?: Record<string, string>;
  children?: boolean;
  unselectable?: boolean;
  undraggable?: boolean;
  undroppable?: boolean;
};

export type RowPage = { size: number; rows: Row[] };

/** The pages that the browser has asked for, by `pageName`. A new revision outdates all earlier rows. */
export type RowPages = { revision: number; pages: Record<string, RowPage> };

/** Marks an element in a cell whose click expands or collapses its row. Any other has a listener. */
export const TOGGLES_ROW = "data-toggles-row";

/** Unless a component sets its own. */
export const PAGE_SIZE = 50;

export function pageName(parentKey: string | null, index: number): string {
  return `${parentKey ?? ""}:${index}`;
}
