import type { JavaClass } from "../../../language/values/java-class";
import { GiveUp, known } from "../../../language/values/signals";
import { Unknown, type Value } from "../../../language/values/value";
import type { JsonObject } from "../../../protocol/json";
import type { Row } from "../../../protocol/rows";
import { Component } from "../../core/component";
import { listOf, nonNull } from "../../core/java-values";
import { encode } from "../../core/json-values";
import { generatedData } from "../providers/communicators";
import { Element } from "../../dom/element";
import { Items } from "../providers/items";
import { inData } from "../providers/names";
import { lostOnChange } from "../providers/preservation";
import type { SortOrder } from "../providers/query";
import { Pager } from "../rendering/pager";
import { Rendering } from "../rendering/rendering";
import { Bands } from "./bands";
import type { Column } from "./column";
import type { Editor } from "./editor";
import { COLUMN, VIEW_NAME } from "./names";
import { Selection, type GridSelection } from "./selection";

export const SORT_EVENT = inData("event.SortEvent");

export class Grid extends Component {
  readonly items: Items = new Items(
    this,
    {
      reset: (isNew) => this.restart(isNew),
      refresh: (item) => {
        this.pager.refresh(item);
        if (!(this.selection instanceof Selection)) this.selection.show();
      },
      announced: (ofAll) => {
        this.editor?.stop();
        if (ofAll)
          this.selection.drop(lostOnChange(this.items, this.selection.items, "PRESERVE_ALL"));
      },
    },
    VIEW_NAME,
  );
  readonly columns: Column[] = [];
  readonly bands = new Bands(this);
  /** By key: the items whose details show. */
  readonly detailed = new Map<string, Value>();
  readonly generators: Value[] = [];
  pager!: Pager;
  details!: Rendering;
  selection!: GridSelection;
  editor: Editor | undefined;
  beanType: JavaClass | null = null;
  orders: SortOrder[] = [];
  /** Functions of an item. */
  selectable: Value = null;
  partNames: Value = null;
  classNames: Value = null;
  tooltips: Value = null;
  dragFilter: Value = null;
  dropFilter: Value = null;
  private columnCount = 0;

  /** One element shows the tooltips of all cells. It is made when it is first needed. */
  tooltipElement(): Element {
    const { element } = this;
    const tooltip = element.slotted("tooltip")[0] ?? new Element(this.machine, "vaadin-tooltip");
    if (!tooltip.parent) element.addToSlot("tooltip", tooltip);
    return tooltip;
  }

  start(): void {
    const { element } = this;
    this.details = new Rendering(element, this.items.keys);
    element.setProperty("pageSize", this.items.pageSize);
    this.useModel(new Selection("SINGLE").serve(this));
    this.pager = new Pager(this.items, {
      row: (item, key) => this.row(nonNull(item, "Cannot provide an id for a null item."), key),
      release: (key) =>
        [this.details, ...this.columns.map(({ rendering }) => rendering)].forEach((each) =>
          each.release(key),
        ),
      showsAll: () => element.getProperty("allRowsVisible") === true,
    });
  }

  protected override attached(): void {
    this.element.beforeResponse(() => this.callOverride("initConnector"));
  }

  redraw(): void {
    this.pager.reset();
  }

  nextColumnId(isTaken = true): string {
    return `col${isTaken ? this.columnCount++ : this.columnCount}`;
  }

  /** `factory` is Java's function from a renderer and an id to a column. */
  addColumn(renderer: Value, factory: Value = null): Column {
    const { machine } = this;
    const id = this.nextColumnId();
    factory ??= this.callOverride("getDefaultColumnFactory") ?? null;
    const made =
      factory === null
        ? (this.callOverride("createColumn", renderer, id) ??
          machine.create(COLUMN, this, id, renderer))
        : machine.call(factory, renderer, id);
    const column = known(made) as Column;
    column.noticeCall(machine, "new", []);
    this.columns.push(column);
    this.element.append(column.element);
    this.bands.rearrange();
    this.redraw();
    return column;
  }

  removeColumn(column: Column): void {
    this.columns.splice(this.columns.indexOf(column), 1);
    column.element.remove();
    this.bands.rearrange();
    this.sort([], false);
  }

  /** Gives up where code that was passed over may have added columns, or removed them. */
  get knownColumns(): Column[] {
    const cause = ["column", "componentColumn"].map((name) => this.doubts?.get(name)).find(Boolean);
    if (cause) throw new GiveUp(cause);
    return this.columns;
  }

  useModel(selection: GridSelection): void {
    (this.selection as GridSelection | undefined)?.end();
    this.selection = selection;
    selection.begin();
  }

  sort(orders: SortOrder[], fromClient: boolean): void {
    const plain = (list: SortOrder[]): { path: string; direction: string }[] =>
      list.map(({ sorted, descending }) => ({
        path: (nonNull(sorted) as Column).id,
        direction: descending ? "desc" : "asc",
      }));
    if (JSON.stringify(plain(orders)) === JSON.stringify(plain(this.orders))) return;
    this.orders = orders;
    this.element.setProperty("sortOrders", plain(orders));
    this.items.orderings = orders.flatMap(({ sorted, descending }) => {
      const { ordering } = sorted as Column;
      return ordering ? { ...ordering, descending } : [];
    });
    this.items.sortOrders = orders.flatMap(({ sorted, descending }) =>
      (sorted as Column).sortOrders(descending),
    );
    this.items.reset();
    this.fire(SORT_EVENT, fromClient, { getSortOrder: listOf(this.machine, orders) });
  }

  showDetails(item: Value, visible: boolean): void {
    const key = this.items.keys.keyOf(item);
    if (visible === this.detailed.has(key)) return;
    if (visible) this.detailed.set(key, item);
    else this.detailed.delete(key);
    this.element.setProperty("detailedKeys", [...this.detailed.keys()]);
    this.pager.refresh(item);
  }

  private restart(isNew: boolean): void {
    this.redraw();
    if (!isNew) return;
    this.editor?.stop();
    this.selection.drop(this.selection.items);
    this.selection.show();
  }

  /** What scripts and templates find on a row's item, beside its cells. */
  private dataOf(item: Value, key: string): JsonObject {
    const { machine } = this;
    const ofRenderers = [this.details, ...this.columns.map(({ rendering }) => rendering)].map(
      ({ generator }) => generator,
    );
    const generators = [...this.generators, ...ofRenderers].filter((each) => each !== null);
    if (generators.length === 0 || item instanceof Unknown) return {};
    const data = machine.attempt(() =>
      encode(machine, generatedData(machine, generators, item, key)),
    );
    return data instanceof Unknown ? {} : (data as JsonObject);
  }

  private row(item: Value, key: string): Row {
    const { machine, columns, editor } = this;
    const ask = (generator: Value): Value =>
      generator === null || item instanceof Unknown ? null : machine.call(generator, item);
    const texts = (pick: (owner: Grid | Column) => Value): Record<string, string> | undefined => {
      const given = [
        ["row", ask(pick(this))],
        ...columns.map((column) => [column.id, ask(pick(column))]),
      ].filter(([, text]) => typeof text === "string");
      return given.length > 0 ? (Object.fromEntries(given) as Record<string, string>) : undefined;
    };
    const isEdited =
      editor !== undefined && editor.item !== null && this.items.keys.keyOf(editor.item) === key;
    const row: Row = { ...this.dataOf(item, key), key, cells: {} };
    for (const { id, rendering, editor: field } of columns) {
      const shown =
        isEdited && field !== null
          ? machine.attempt(() =>
              rendering.show(field instanceof Component ? field : ask(field), key),
            )
          : rendering.cell(item, key);
      row.cells[id] = shown instanceof Unknown ? null : shown;
    }
    if (this.detailed.has(key) && this.details.renderer !== null)
      row.cells.details = this.details.cell(item, key);
    else this.details.release(key);
    const parts = texts((owner) => owner.partNames);
    const classes = texts((owner) => owner.classNames);
    const tooltips = texts((owner) => owner.tooltips);
    return {
      ...row,
      ...(parts && { parts }),
      ...(classes && { classes }),
      ...(tooltips && { tooltips }),
      ...(this.items.isTree && {
        children: machine.invoke(this.items.provider, "hasChildren", item) === true,
      }),
      ...(ask(this.selectable) === false && { unselectable: true }),
      ...(ask(this.dragFilter) === false && { undraggable: true }),
      ...(ask(this.dropFilter) === false && { undroppable: true }),
    };
  }
}
