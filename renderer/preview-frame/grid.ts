import type { Grid, GridItemModel } from "@vaadin/grid";
import type { GridColumn } from "@vaadin/grid/vaadin-grid-column.js";
import type { PreviewNode } from "../../shared/preview/types";
import { inSlot, showing, unslotted, type Drawing, type Filler } from "./drawing";
import { skeleton } from "./safe-content";

type Row = Record<string, string | number | undefined>;

function rowsOf({ properties }: PreviewNode): Row[] {
  const items = properties?.items;
  return Array.isArray(items) ? items.filter((item) => typeof item === "object") : [];
}

function sectionContent(cell: PreviewNode, drawing: Drawing): Node {
  const content = unslotted(drawing.draw(cell));
  const path = cell.attributes?.sorts;
  if (path === undefined) return content;
  const sorter = Object.assign(document.createElement("vaadin-grid-sorter"), { path });
  sorter.append(content);
  return sorter;
}

function treeToggle(grid: Grid<Row>, { item, level, expanded }: GridItemModel<Row>): HTMLElement {
  const toggle = document.createElement("vaadin-grid-tree-toggle");
  Object.assign(toggle, { level, expanded, leaf: !item.children });
  toggle.addEventListener("click", () =>
    expanded ? grid.collapseItem(item) : grid.expandItem(item),
  );
  return toggle;
}

/** A column or a group of them. */
export const fillColumn: Filler = (element, node, drawing) => {
  const column = element as GridColumn<Row>;
  const section = (slot: string): Node[] =>
    inSlot(node, slot).map((cell) => sectionContent(cell, drawing));
  const [header, footer] = [section("header"), section("footer")];
  if (header.length > 0) column.headerRenderer = showing(header);
  if (footer.length > 0) column.footerRenderer = showing(footer);
  column.append(...inSlot(node, undefined).map(drawing.draw));
  const { path, hierarchy } = node.attributes ?? {};
  if (path === undefined) return;
  const cells = new Map(
    inSlot(node, "cell").map((cell) => [
      Number(cell.attributes?.row),
      unslotted(drawing.draw(cell)),
    ]),
  );
  column.renderer = (root, _, model) => {
    const content = cells.get(Number(model.item.row)) ?? model.item[path]?.toString() ?? skeleton();
    const grid = column.closest<Grid<Row>>("vaadin-grid");
    const toggle = hierarchy !== undefined && grid ? treeToggle(grid, model) : undefined;
    toggle?.append(content);
    if (root.firstChild !== content) root.replaceChildren(toggle ?? content);
  };
};

export const fillGrid: Filler = (element, node, drawing) => {
  const grid = element as Grid<Row>;
  const rows = rowsOf(node);
  grid.append(...node.children.map(drawing.draw));
  // Where a script that is not run would give it its height, it has none.
  if (!node.style?.height && !node.properties?.allRowsVisible) grid.style.minHeight ||= "12em";
  grid.selectedItems = rows.filter(({ selected }) => selected);
  if (rows.some(({ parent }) => parent !== undefined)) {
    for (const row of rows) if (rows.some(({ parent }) => parent === row.row)) row.children = 1;
    grid.items = undefined;
    grid.expandedItems = rows.filter(({ expanded }) => expanded);
    grid.dataProvider = ({ parentItem }, give) => {
      const level = rows.filter(({ parent }) => parent === (parentItem?.row ?? -1));
      give(level, level.length);
    };
  }
  grid.addEventListener("cell-activate", (event) => {
    const { item } = event.detail.model;
    if (node.attributes?.selection === "single") {
      grid.selectedItems = grid.selectedItems.includes(item) ? [] : [item];
    }
    grid.dispatchEvent(new Event("selection"));
  });
  grid.addEventListener("item-toggle", () => grid.dispatchEvent(new Event("selection")));
};
