import { known } from "../../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../../language/values/value";
import { PAGE_SIZE } from "../../../protocol/rows";
import { Component } from "../../core/component";
import { listOf } from "../../core/java-values";
import { both, comparatorOf, orderingsOf, type Ordering } from "./functions";
import { MemoryProvider } from "./in-memory";
import { ItemKeys } from "./item-keys";
import { inProvider } from "./names";
import { CallbackProvider, LIST_PROVIDER, listenTo, Wrapper } from "./provider";
import { NO_LIMIT, Query } from "./query";

export const COUNT_EVENT = inProvider("ItemCountChangeEvent");
const FIRST_ESTIMATE = 200;

export interface Page {
  items: Value[];
  /** Of the whole level. Without a count callback it is an estimate, until the end is found. */
  size: number;
}

/** What a component is told of its items. */
export interface ItemWatcher {
  /** With `isNew`, the provider itself is another one. */
  reset(isNew: boolean): void;
  refresh(item: Value): void;
  /** The provider has announced a change, of one item or of all. Told before the other two. */
  announced?(ofAll: boolean): void;
}

export interface HoldsItems extends Component {
  readonly items: Items;
}

/** A component's way to its items: Flow's `DataCommunicator`. */
export class Items extends JavaObject {
  readonly keys: ItemKeys;
  /** The data view's own filter, order, identifiers and count. */
  filter: Value = null;
  comparator: Value = null;
  identifier: Value = null;
  counter: Value | undefined;
  estimate = FIRST_ESTIMATE;
  /** The order that the reader or the demo has chosen, for items in memory and for a back end. */
  orderings: Ordering[] = [];
  sortOrders: Value[] = [];
  isTree = false;
  isSet = false;
  /** By key: the items of a tree whose children show. */
  readonly expanded = new Map<string, Value>();
  pageSize = PAGE_SIZE;
  private own: Value = null;
  private stopListening: (() => void) | undefined;
  private listed: { filter: Value; items: Value[] } | undefined;
  private reported: number | undefined;

  constructor(
    readonly owner: Component,
    private readonly watcher: ItemWatcher,
    /** The package and first word of its data views' classes, such as `grid.dataview.Grid`. */
    readonly viewName: string,
  ) {
    super(inProvider("DataCommunicator"));
    this.keys = new ItemKeys(owner.machine, (item) => this.idOf(item));
  }

  get provider(): Value {
    const { machine } = this.owner;
    if (this.own === null) this.listenTo(machine.create(LIST_PROVIDER, listOf(machine, [])));
    return this.own;
  }

  setProvider(provider: Value): void {
    Object.assign(this, {
      filter: null,
      comparator: null,
      identifier: null,
      counter: undefined,
      estimate: FIRST_ESTIMATE,
      listed: undefined,
      isSet: true,
    });
    this.listenTo(provider);
    this.watcher.reset(true);
  }

  /** The items that have keys already are found by their new ids too. */
  identifyBy(identifier: Value): void {
    this.identifier = identifier;
    this.keys.identifyBy((item) =>
      item === null || item instanceof Unknown ? item : this.idOf(item),
    );
  }

  reset(): void {
    this.listed = undefined;
    this.watcher.reset(false);
  }

  refresh(item: Value): void {
    const key = this.keys.keep(item);
    const index =
      this.listed?.items.findIndex((each) => each === item || this.keys.keyOf(each) === key) ?? -1;
    if (index >= 0) this.listed?.items.splice(index, 1, item);
    this.watcher.refresh(item);
  }

  /** All of them, as they are now. */
  all(): Value[] {
    return this.inMemory(null, true) ?? this.fetched(this.query(0, NO_LIMIT, null, null));
  }

  count(filter: Value = null, parent: Value = null): number {
    const { machine } = this.owner;
    const query = this.query(0, NO_LIMIT, filter, parent);
    if (this.counter) return known(machine.call(this.counter, query)) as number;
    return (
      this.inMemory(filter, true)?.length ??
      (known(
        machine.invoke(this.provider, this.isTree ? "getChildCount" : "size", query),
      ) as number)
    );
  }

  /** `filter` is the component's own, such as a combo box's text. It may give up. */
  page(offset: number, limit: number, filter: Value = null, parent: Value = null): Page {
    const listed = this.inMemory(filter, false);
    if (listed) return { items: listed.slice(offset, offset + limit), size: listed.length };
    const size = this.isCounted ? this.count(filter, parent) : undefined;
    const items =
      size !== undefined && offset >= size
        ? []
        : this.fetched(this.query(offset, limit, filter, parent));
    if (size !== undefined) return { items, size };
    if (items.length < limit) this.estimate = offset + items.length;
    else if (offset + limit >= this.estimate) this.estimate += FIRST_ESTIMATE;
    return { items, size: this.estimate };
  }

  announceCount(count: number): void {
    if (count === this.reported) return;
    this.reported = count;
    this.owner.fire(COUNT_EVENT, false, {
      getItemCount: count,
      isItemCountEstimated: !this.isCounted,
    });
  }

  /** The provider inside any that only change its filter. */
  get source(): Value {
    let provider = this.provider;
    while (provider instanceof Wrapper) provider = provider.inner;
    return provider;
  }

  /** The rows of a tree from top to bottom, with the children of what is expanded. */
  shown(parent: Value = null): Value[] {
    if (!this.isTree) return this.all();
    return this.page(0, NO_LIMIT, null, parent).items.flatMap((item) =>
      this.expanded.has(this.keys.keyOf(item)) ? [item, ...this.shown(item)] : [item],
    );
  }

  get isCounted(): boolean {
    const provider = this.source;
    return this.counter === undefined
      ? !(provider instanceof CallbackProvider) || provider.count !== null
      : this.counter !== null;
  }

  private idOf(item: Value): Value {
    const { machine } = this.owner;
    if (this.identifier !== null) return machine.call(this.identifier, item);
    return this.own instanceof JavaObject ? machine.invoke(this.own, "getId", item) : item;
  }

  private listenTo(provider: Value): void {
    this.stopListening?.();
    this.own = provider;
    if (provider instanceof JavaObject)
      this.stopListening = listenTo(this.owner.machine, provider, (item) => {
        this.watcher.announced?.(item === undefined);
        if (item === undefined) this.reset();
        else this.refresh(item);
      });
  }

  /** A plain list is filtered and sorted once, and not again for each page. */
  private inMemory(filter: Value, afresh: boolean): Value[] | undefined {
    const { machine } = this.owner;
    const provider = known(this.provider);
    const isPlain =
      provider instanceof MemoryProvider &&
      !this.isTree &&
      !machine.hasMethod(provider, "fetch", 1, true);
    if (!isPlain) return undefined;
    if (!afresh && this.listed?.filter === filter) return this.listed.items;
    const orderings = [...this.orderings, ...orderingsOf(machine, this.comparator)];
    const items = provider.pick(
      machine,
      machine.iterate(provider.source),
      both(machine, this.filter, filter),
      orderings,
    );
    if (!afresh) this.listed = { filter, items };
    return items;
  }

  query(offset: number, limit: number, filter: Value, parent: Value): Query {
    const { machine } = this.owner;
    const sorting = comparatorOf([...this.orderings, ...orderingsOf(machine, this.comparator)]);
    return Object.assign(new Query(this.isTree), {
      offset,
      limit,
      parent,
      sorting,
      sortOrders: this.sortOrders,
      filter: both(machine, this.filter, filter),
    });
  }

  fetched(query: Query): Value[] {
    const { machine } = this.owner;
    const items: Value[] = [];
    for (const item of machine.iterate(
      machine.invoke(this.provider, this.isTree ? "fetchChildren" : "fetch", query),
    ))
      if (items.push(item) >= query.limit) break;
    return items;
  }
}
