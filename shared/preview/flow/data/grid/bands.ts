import { javaError } from "../../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../../language/values/value";
import { Component, elementOf } from "../../core/component";
import { refuse } from "../../core/refusals";
import { Element } from "../../dom/element";
import type { Column, ColumnHost } from "./column";
import { inGrid } from "./names";

export type Edge = "header" | "footer";

const rowClass = (edge: Edge): string => inGrid(edge === "header" ? "HeaderRow" : "FooterRow");

/** A cell of a header or footer row. */
export class BandCell extends JavaObject {
  /** Text or a component. */
  content: Value = null;
  /** What Java reads, which is empty until the cell is given something. */
  text: Value = "";
  partName: string | null | undefined;
  /** Holds the cell, unless its one column does. */
  group: Element | undefined;

  constructor(
    readonly band: Band,
    public columns: Column[],
  ) {
    super(`${rowClass(band.edge)}.${band.edge === "header" ? "HeaderCell" : "FooterCell"}`);
  }

  show(content: Value): void {
    if (content instanceof Component && content.element.isKnownText)
      throw javaError(
        "IllegalStateException",
        "A Text cannot be a header or a footer. Wrap it in a Span.",
      );
    this.content = content;
    this.text = content instanceof Component ? null : content;
    this.band.bands.rearrange();
  }
}

/** A header or footer row. */
export class Band extends JavaObject {
  private own: BandCell[] = [];

  constructor(
    readonly bands: Bands,
    readonly edge: Edge,
  ) {
    super(rowClass(edge));
  }

  /** In the order of the columns. */
  get cells(): BandCell[] {
    const { columns } = this.bands.grid;
    for (const cell of this.own)
      cell.columns = cell.columns.filter((column) => columns.includes(column));
    const cells = columns.map(
      (column) =>
        this.own.find((cell) => cell.columns.includes(column)) ?? new BandCell(this, [column]),
    );
    return (this.own = [...new Set(cells)]);
  }

  cellOf(column: Value): BandCell {
    const cell = this.cells.find(({ columns }) => columns.includes(column as Column));
    if (cell) return cell;
    throw javaError(
      "IllegalArgumentException",
      "Cannot find a cell from this row that would correspond to the given column",
    );
  }

  join(given: readonly Value[]): BandCell {
    const { cells, bands, edge } = this;
    const rows = bands.rows[edge];
    if (this === (edge === "header" ? bands.main(edge) : rows[0]))
      throw javaError(
        "UnsupportedOperationException",
        `Cells cannot be joined on the first ${edge} row.`,
      );
    if (this !== rows.at(edge === "header" ? 0 : -1))
      refuse("Cells can be joined only on the outmost row");
    const joined = cells.filter(
      (cell) => given.includes(cell) || cell.columns.some((column) => given.includes(column)),
    );
    const [first] = joined;
    if (!first || joined.length < 2)
      throw javaError("IllegalArgumentException", "Cannot join less than 2 cells");
    if (joined.some((cell, index) => cells.indexOf(cell) !== cells.indexOf(first) + index))
      throw javaError("IllegalArgumentException", "Cannot join cells that are not adjacent");
    const cell = new BandCell(
      this,
      joined.flatMap(({ columns }) => columns),
    );
    this.own = [cell, ...cells.filter((each) => !joined.includes(each))];
    this.bands.rearrange();
    return cell;
  }
}

interface Branch {
  element: Element;
  first: Column;
}

/** A grid's header and footer rows. The browser draws them from groups that are nested around the columns. */
export class Bands {
  /** Each from top to bottom. */
  readonly rows: Record<Edge, Band[]> = { header: [], footer: [] };
  private readonly defaults: Partial<Record<Edge, Band>> = {};
  private placed: Element[] = [];
  private isDue = false;

  constructor(readonly grid: ColumnHost) {}

  add(edge: Edge, atTop: boolean): Band {
    const band = new Band(this, edge);
    this.rows[edge].splice(atTop ? 0 : Infinity, 0, band);
    this.defaults[edge] ??= band;
    this.rearrange();
    return band;
  }

  remove(edge: Edge, only?: Value): void {
    this.rows[edge] = this.rows[edge].filter((band) => only !== undefined && band !== only);
    if (!this.rows[edge].some((band) => band === this.defaults[edge]))
      this.defaults[edge] = this.rows[edge][0];
    this.rearrange();
  }

  /** The row that a column's own header or footer is in. */
  main(edge: Edge): Band | undefined {
    return this.defaults[edge];
  }

  rearrange(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.grid.element.beforeResponse(() => {
      this.isDue = false;
      this.arrange();
    });
  }

  private arrange(): void {
    const { columns, element } = this.grid;
    if (columns.some(({ sortable }) => sortable) && !this.defaults.header)
      this.defaults.header = this.rows.header[0] = new Band(this, "header");
    const outwards = { header: this.rows.header.toReversed(), footer: [...this.rows.footer] };
    for (const edge of ["header", "footer"] as const) {
      const band =
        outwards[edge][0]?.cells.length === columns.length ? outwards[edge].shift() : undefined;
      for (const column of columns) this.fill(column.element, edge, band?.cellOf(column));
    }
    let branches = columns.map((first): Branch => ({ element: first.element, first }));
    const { header, footer } = outwards;
    // Of the two next rows, the one with more cells goes inside the other.
    for (
      let band;
      (band = (
        (header[0]?.cells.length ?? -1) >= (footer[0]?.cells.length ?? -1) ? header : footer
      ).shift());
    )
      branches = this.grouped(band, branches);
    const top = branches.map((branch) => branch.element);
    for (const old of this.placed) if (!top.includes(old) && old.parent === element) old.remove();
    place(element, top);
    this.placed = top;
  }

  private grouped(band: Band, inner: readonly Branch[]): Branch[] {
    return band.cells.flatMap((cell) => {
      const inside = inner.filter(({ first }) => cell.columns.includes(first));
      const group = (cell.group ??= new Element(this.grid.machine, "vaadin-grid-column-group"));
      const elements = inside.map(({ element }) => element);
      for (const child of group.children.slice()) if (!elements.includes(child)) child.remove();
      place(group, elements);
      this.fill(group, band.edge, cell);
      return inside[0] ? [{ element: group, first: inside[0].first }] : [];
    });
  }

  private fill(holder: Element, edge: Edge, cell: BandCell | undefined): void {
    const content = cell?.content ?? null;
    const shown = content instanceof JavaObject ? elementOf(holder.machine, content) : undefined;
    if (shown) holder.appendVirtual(shown);
    const [column, other] = cell?.columns ?? [];
    const sorts =
      cell?.band === this.defaults.header && !other && column?.sortable ? column.id : null;
    const text = content instanceof Unknown ? null : typeof content === "string" ? content : "";
    const isEmpty = content === null && sorts === null;
    holder.setProperty(
      `${edge}Cell`,
      isEmpty ? undefined : { cell: shown ? { node: shown.id } : text, sorts },
    );
    if (cell?.partName !== undefined) holder.setProperty(`${edge}PartName`, cell.partName);
  }
}

/** Puts these after the other children, in order, unless they are in order already. */
function place(parent: Element, children: readonly Element[]): void {
  const now = parent.children.filter((child) => children.includes(child));
  if (now.length !== children.length || now.some((child, index) => child !== children[index]))
    parent.append(...children);
}
