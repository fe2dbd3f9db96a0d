import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import { constantName, Unknown, type Value } from "../java/values";
import { itemsOf } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import { RUNS_SCRIPT } from "../types";
import { append, componentOf, insert, inSlot, part, wrap } from "../vaadin/children";
import type { Component } from "../vaadin/component";
import { itemsIn, skipItems, loadsLazily } from "../vaadin/data";
import { Foreign } from "../vaadin/foreign";
import { render } from "../vaadin/renderers";
import { gridModel, type Row, type Section } from "./grid-model";

/** Enough to fill a grid, or a few for one that grows with its rows. */
const SKELETON_ROWS = { filling: 24, growing: 5 };

/** A row as the frame gets it. Each column that has a text for it adds that under its path. */
type RowData = Record<string, string | number>;

function rowsOf(
  run: Run,
  grid: Component,
  roots: readonly Value[],
): { item: Value; data: RowData }[] {
  const { state } = grid;
  const [selected, expanded] = [itemsOf(state.get("Selected")), itemsOf(state.get("Expanded"))];
  const [children, openDepth] = [state.get("Children"), state.get("ExpandedDepth")];
  const rows: { item: Value; data: RowData; depth: number }[] = [];
  const add = (items: readonly Value[], parent: number, depth: number): void => {
    for (const item of items.slice(0, PREVIEW_LIMITS.rows - rows.length)) {
      const data: RowData = { row: rows.length, ...(children && { parent }) };
      if (selected?.includes(item)) data.selected = 1;
      if (expanded?.includes(item) || (typeof openDepth === "number" && depth <= openDepth))
        data.expanded = 1;
      rows.push({ item, data, depth });
    }
  };
  add(roots, -1, 0);
  for (const [index, { item, depth }] of children ? rows.entries() : []) {
    add(itemsOf(run.apply(children, item)) ?? [], index, depth + 1);
  }
  return rows;
}

/** False where the cell's content is not known. */
function fillCell(run: Run, column: Component, path: string, item: Value, data: RowData): boolean {
  const content = render(run, column.state.get("Renderer"), item);
  const component = componentOf(run, content);
  if (component && !(component instanceof Foreign && !component.owner)) {
    if (component.parent || isBlank(component)) return false;
    const cell = wrap(run, "div", component);
    cell.attributes.set("row", data.row ?? 0);
    append(run, column, [cell], "cell");
    return true;
  }
  const text = content === null ? "" : textOf(run, content);
  if (text !== undefined) data[path] = text.slice(0, PREVIEW_LIMITS.cellLength);
  return text !== undefined;
}

function isBlank(component: Component): boolean {
  return component.text instanceof Unknown && component.children.length === 0;
}

function drawRows(run: Run, grid: Component, columns: readonly Component[]): void {
  const items = itemsIn(run, grid);
  const length = SKELETON_ROWS[grid.properties.get("allRowsVisible") ? "growing" : "filling"];
  grid.data.items = Array.from({ length }, (_, row) => ({ row }));
  if (!items) return skipItems(run, grid, "Its rows are not known, so it has skeleton rows.");
  const rows = rowsOf(run, grid, items);
  grid.data.items = rows.map(({ data }) => data);
  let complete = true;
  for (const [index, { item, data }] of rows.entries()) {
    const filled = run.unreported(() =>
      columns.map((column, at) => fillCell(run, column, `c${at}`, item, data)),
    );
    complete &&= !filled.includes(false);
    if (index === 0 && filled.length > 0 && !filled.includes(true)) break;
  }
  if (!complete) skipItems(run, grid, "Some of its cells are not known, so they are skeletons.");
  else if (items.length > rows.length)
    skipItems(run, grid, `Only its first ${rows.length} rows are shown.`);
}

function attachCell(
  run: Run,
  holder: Component,
  row: Row | undefined,
  column: Component,
  section: Section,
): void {
  const cell = row?.cells.get(column);
  if (cell && cell.children.length > 0 && !cell.parent) append(run, holder, [cell], section);
}

/** As in Vaadin, each further header or footer row is a layer of column groups. */
function layOut(run: Run, grid: Component, columns: readonly Component[]): void {
  const { header, footer } = gridModel(grid);
  let layer = columns.map((column) => ({ column, holder: column }));
  for (let level = 0; level < Math.min(Math.max(header.length, footer.length), 8); level++) {
    const [top, bottom] = [header.at(-1 - level), footer[level]];
    if (level > 0) {
      const groups: typeof layer = [];
      for (const { column, holder } of layer) {
        let group = groups.at(-1);
        const joined = (row: Row | undefined): boolean =>
          group !== undefined &&
          row?.cells.has(column) === true &&
          row.cells.get(column) === row.cells.get(group.column);
        if (!group || !(joined(top) || joined(bottom))) {
          groups.push(
            (group = { column, holder: part(run, "vaadin-grid-column-group", "ColumnGroup") }),
          );
        }
        insert(run, group.holder, holder);
      }
      layer = groups;
    }
    for (const { column, holder } of layer) {
      attachCell(run, holder, top, column, "header");
      attachCell(run, holder, bottom, column, "footer");
    }
  }
  for (const { holder } of layer) insert(run, grid, holder);
}

/** Flow offers "select all" for items in memory only, unless it is told otherwise. */
function selectionColumn(run: Run, grid: Component): Component {
  const column = part(run, "vaadin-grid-selection-column");
  const visibility = constantName(grid.state.get("SelectAll"));
  if (visibility === "HIDDEN" || (visibility !== "VISIBLE" && loadsLazily(grid)))
    column.properties.set("header", "");
  return column;
}

export function drawGrid(grid: Component, run: Run): void {
  for (const { origin, owner } of inSlot(grid, undefined)) {
    if (owner)
      run.attempt(origin, () => run.skip(`${owner.model.name} is not drawn. ${RUNS_SCRIPT}`, true));
  }
  const model = gridModel(grid);
  const columns = model.columns.filter(({ state }) => state.get("Visible") !== false);
  const mode = constantName(grid.state.get("SelectionMode")) ?? "SINGLE";
  grid.attributes.set("selection", mode.toLowerCase());
  if (mode === "MULTI") insert(run, grid, selectionColumn(run, grid));
  columns.forEach((column, index) => {
    column.attributes.set("path", `c${index}`);
    if (column.state.get("Sortable") !== true) return;
    model.defaults.header?.cells.get(column)?.attributes.set("sorts", `c${index}`);
  });
  layOut(run, grid, columns);
  drawRows(run, grid, columns);
}
