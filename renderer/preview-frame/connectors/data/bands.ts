import type { Grid } from "@vaadin/grid";
import type { Cell, Row } from "../../../../shared/preview/protocol/rows";
import type { Connection, Frame } from "../../contract/connector";
import { CellPainter } from "./cells";
import { gridOf, linkOf, type Column } from "./grid-link";
import { soleElement } from "./parts";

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

/** A column's header and footer. */
export function bandProperties(
  column: Column,
  frame: Frame,
): NonNullable<Connection["properties"]> {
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
