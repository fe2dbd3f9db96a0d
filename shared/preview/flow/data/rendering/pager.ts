import { Unknown, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { pageName, type Row, type RowPage, type RowPages } from "../../../protocol/rows";
import type { Items } from "../providers/items";

/** Beyond this many rows, the pages that were asked for longest ago are dropped. */
const MOST_ROWS = 400;
/** How many rows stand for items that are not known. */
const UNKNOWN_ROWS = 3;

export interface RowMaker {
  row(item: Value, key: string): Row;
  release(key: string): void;
  /** Whether the browser shows every row at once. */
  showsAll(): boolean;
}

interface Wanted {
  parentKey: string | null;
  index: number;
  page?: RowPage;
}

/** Makes the rows that the browser asks for as they scroll into view, and keeps them up to date. */
export class Pager {
  private wanted = new Map<string, Wanted>();
  private readonly stale = new Set<string>();
  private revision = 0;
  private isDue = false;

  constructor(
    private readonly items: Items,
    private readonly maker: RowMaker,
  ) {
    items.owner.element.serve("showRows", (parentKey, index) => this.want(parentKey, index), true);
    this.reset();
  }

  /** Fetches again the pages that the reader has seen last. */
  reset(): void {
    const last = [...this.wanted.values()].filter(({ parentKey }) => parentKey === null).slice(-2);
    for (const name of this.wanted.keys()) this.drop(name);
    this.wanted = new Map(
      (last.length > 0 ? last : [{ index: 0 }]).map(({ index }) => [
        pageName(null, index),
        { parentKey: null, index },
      ]),
    );
    this.schedule();
  }

  refresh(item: Value): void {
    this.stale.add(this.items.keys.keyOf(item));
    this.schedule();
  }

  private want(parentKey: Json | undefined, index: Json | undefined): void {
    if (typeof index !== "number" || !Number.isInteger(index) || index < 0) return;
    const parent = this.items.keys.itemOf(parentKey) === undefined ? null : (parentKey as string);
    const name = pageName(parent, index);
    if (!this.wanted.has(name)) this.wanted.set(name, { parentKey: parent, index });
    this.schedule();
  }

  private drop(name: string): void {
    for (const { key } of this.wanted.get(name)?.page?.rows.toReversed() ?? [])
      this.maker.release(key);
    if (this.wanted.delete(name)) this.revision++;
  }

  private schedule(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.items.owner.element.beforeResponse(() => {
      this.isDue = false;
      try {
        this.fill();
      } finally {
        const pages = [...this.wanted].map(
          ([name, { page }]) => [name, page ?? { size: 0, rows: [] }] as const,
        );
        const property: RowPages = { revision: this.revision, pages: Object.fromEntries(pages) };
        this.items.owner.element.setProperty("rowPages", property);
      }
    });
  }

  private fill(): void {
    const { items, maker } = this;
    const stale = new Set(this.stale);
    this.stale.clear();
    if (stale.size > 0) this.revision++;
    const count = (): number =>
      [...this.wanted.values()].reduce((sum, { page }) => sum + (page?.rows.length ?? 0), 0);
    for (const name of this.wanted.keys())
      if (!maker.showsAll() && count() > MOST_ROWS) this.drop(name);
    for (const wanted of this.wanted.values()) {
      if (!wanted.page) wanted.page = this.fetch(wanted);
      else
        wanted.page.rows = wanted.page.rows.map((row) =>
          stale.has(row.key) ? maker.row(items.keys.itemOf(row.key) ?? null, row.key) : row,
        );
    }
  }

  private fetch({ parentKey, index }: Wanted): RowPage {
    const { items, maker } = this;
    const { pageSize } = items;
    const page = items.owner.machine.attempt(() =>
      items.page(index * pageSize, pageSize, null, items.keys.itemOf(parentKey) ?? null),
    );
    if (page instanceof Unknown) {
      const rows = Array.from({ length: index === 0 ? UNKNOWN_ROWS : 0 }, (_, place) => ({
        key: `${parentKey}?${place}`,
        cells: {},
        unselectable: true,
      }));
      return { size: UNKNOWN_ROWS, rows };
    }
    if (parentKey === null) items.announceCount(page.size);
    return {
      size: page.size,
      rows: page.items.map((item) => maker.row(item, items.keys.keep(item))),
    };
  }
}
