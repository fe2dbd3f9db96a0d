import type { Checkbox } from "@vaadin/checkbox";
import type { Grid } from "@vaadin/grid";
import type { GridColumn } from "@vaadin/grid/vaadin-grid-column.js";
import type { GridSorterDirection } from "@vaadin/grid/vaadin-grid-sorter.js";
import {
  TOGGLES_ROW,
  type Cell,
  type Drawing,
  type Row,
} from "../../../../shared/preview/protocol/rows";
import type { Connection, Connector, Frame } from "../../contract/connector";
import { CellPainter } from "./cells";
import { soleElement } from "./parts";

export const SELECTION_COLUMN = "vaadin-grid-flow-selection-column";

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

function gridOf(column: Element): Grid<Row> | undefined {
  for (let at = column.parentElement; at; at = at.parentElement)
    if (links.has(at)) return at as Grid<Row>;
  return undefined;
}

function linkOf(column: Element): GridLink | undefined {
  const grid = gridOf(column);
  return grid && links.get(grid);
}

type Band = { cell: Cell; sorts: string | null } | undefined;

/** What Flow's connector is told of a header. */
interface HeaderOptions {
  content: Node | string | null;
  showSorter: boolean;
  sorterPath: string | null;
}

type SetHeader = (column: Column, options: HeaderOptions) => void;

const headers = new WeakMap<Element, { options: () => HeaderOptions; draw: () => void }>();
const replacements = new WeakMap<Element, SetHeader>();

function showHeader(column: Column): void {
  const [header, grid] = [headers.get(column), gridOf(column)];
  const replacement = grid && replacements.get(grid);
  if (replacement && header) replacement(column, header.options());
  else header?.draw();
}

/** Add-ons replace `setHeaderRenderer` of Flow's connector, to draw some headers by themselves. */
export function offerHeaders(grid: Grid<Row>, connector: object): void {
  const own: SetHeader = (column) => headers.get(column)?.draw();
  Object.defineProperty(connector, "setHeaderRenderer", {
    get: () => replacements.get(grid) ?? own,
    set: (replacement: SetHeader) => {
      replacements.set(grid, replacement);
      // The calls that follow in the same response tell it which columns are its own.
      setTimeout(() => grid.querySelectorAll("vaadin-grid-column").forEach(showHeader));
    },
  });
}

function bandProperties(column: Column, frame: Frame): NonNullable<Connection["properties"]> {
  const painter = new CellPainter(frame);
  const rendererOf = (band: Band): Column["headerRenderer"] =>
    band &&
    ((root) => {
      if (band.sorts === null) return painter.paint(root, band.cell);
      const sorter = soleElement(root, "vaadin-grid-sorter");
      sorter.path = band.sorts;
      sorter.direction = linkOf(column)?.directionOf(band.sorts) ?? null;
      painter.paint(sorter, band.cell);
    });
  const optionsOf = ({
    cell = null,
    sorts = null,
  }: Partial<NonNullable<Band>> = {}): HeaderOptions => ({
    content:
      typeof cell === "string"
        ? cell
        : cell && "node" in cell
          ? (frame.node(cell.node) ?? null)
          : null,
    showSorter: sorts !== null,
    sorterPath: sorts,
  });
  return {
    headerCell: (band: Band) => {
      headers.set(column, {
        options: () => optionsOf(band),
        draw: () => void (column.headerRenderer = rendererOf(band)),
      });
      showHeader(column);
    },
    footerCell: (band: Band) => (column.footerRenderer = rendererOf(band)),
  };
}

export const columnGroup: Connector<Column> = (group, frame) => ({
  properties: bandProperties(group, frame),
});

export const column: Connector<Column> = (element, frame) => {
  const painter = new CellPainter(frame);
  let toggles = false;
  const redraw = (): void => {
    element.renderer = (root, _, model) => {
      const cell = model.item.cells[cellNames.get(element) ?? ""];
      if (!toggles) return painter.paint(root, cell, model);
      const toggle = soleElement(root, "vaadin-grid-tree-toggle", (made) =>
        made.toggleAttribute(TOGGLES_ROW),
      );
      Object.assign(toggle, {
        leaf: !model.item.children,
        level: model.level ?? 0,
        expanded: model.expanded ?? false,
      });
      painter.paint(toggle, cell, model);
    };
  };
  return {
    properties: {
      ...bandProperties(element, frame),
      cellName: (name: string) => {
        cellNames.set(element, name);
        Reflect.set(element, "_flowId", name);
        redraw();
      },
      drawing: (drawing?: Drawing) => (painter.use(drawing), redraw()),
      togglesChildren: (on?: boolean) => ((toggles = on === true), redraw()),
      sortable: () => undefined,
    },
  };
};

const rowOfBox = new WeakMap<Checkbox, Row>();

/** Add-ons look for this column by the tag that Flow gives it. */
export function defineSelectionColumn(): void {
  const base = customElements.get("vaadin-grid-column");
  if (base && !customElements.get(SELECTION_COLUMN))
    customElements.define(SELECTION_COLUMN, class extends base {});
}

export const selectionColumn: Connector<Column> = (element) => {
  defineSelectionColumn();
  customElements.upgrade(element);
  Object.assign(element, { width: "56px", flexGrow: 0, autoWidth: true });
  const box = (
    root: Element,
    label: string,
    act: (box: Checkbox, withShift: boolean) => void,
  ): Checkbox =>
    soleElement(root, "vaadin-checkbox", (made) => {
      let withShift = false;
      made.accessibleName = label;
      made.addEventListener("click", (event) => (withShift = event.shiftKey), true);
      made.addEventListener("change", () => act(made, withShift));
    });
  element.renderer = (root, _, { item, selected = false }) => {
    const own = box(root, "Select Row", (made, withShift) =>
      linkOf(element)?.tell("toggle", rowOfBox.get(made)?.key, made.checked, withShift),
    );
    rowOfBox.set(own, item);
    Object.assign(own, { checked: selected, readonly: item.unselectable === true });
    own.style.visibility = item.unselectable && !selected ? "hidden" : "";
  };
  const showSelectAll = (hidden?: boolean): void => {
    element.headerRenderer = (root) => {
      const all = box(root, "Select All", (made) =>
        linkOf(element)?.tell("selectAll", made.checked),
      );
      const selected = gridOf(element)?.selectedItems.length ?? 0;
      Object.assign(all, {
        checked: selected > 0,
        indeterminate: selected > 0 && selected < (linkOf(element)?.rowCount() ?? 0),
      });
      all.style.visibility = hidden ? "hidden" : "";
    };
  };
  return { properties: { selectAllHidden: showSelectAll } };
};
