import { inComponent } from "../../core/names";

export function inGrid(name: string): string {
  return inComponent(`grid.${name}`);
}

export const GRID = inGrid("Grid");
export const COLUMN = `${GRID}.Column`;
export const GRID_SORT_ORDER = inGrid("GridSortOrder");
export const VIEW_NAME = "grid.dataview.Grid";
