import { Handle, methods, statics } from "../java/method-table";
import type { Frame, Run } from "../java/run";
import {
  Instance,
  Lambda,
  LibraryObject,
  orUnknown,
  UNKNOWN,
  Unknown,
  type Value,
} from "../java/values";
import { itemsOf, passing, Sequence } from "../jdk/sequence";
import { extraState, type Component } from "./component";
import { registration } from "./listeners";
import { noEffect, type Method } from "./setters";

interface ListData {
  /** The demo's own collection, whose later changes show. */
  source: Value;
  filters: Value[];
  /** It is sorted in a way that is not followed. */
  reordered: boolean;
}

const PROVIDER_METHODS = methods<ListData>({
  getItems: ({ source }) => source,
  addFilter: ({ filters }, args) =>
    void filters.push(args.length === 1 ? orUnknown(args[0]) : UNKNOWN),
  setFilter: (data, args) =>
    void (data.filters = [args.length === 1 ? orUnknown(args[0]) : UNKNOWN]),
  "clearFilters removeFilters": (data) => void (data.filters = []),
  "setSortOrder setSortComparator addSortOrder": (data) => void (data.reordered = true),
  addItem: ({ source }, args, run) => void run.call(source, "add", ...args),
  "refreshAll refreshItem withConfigurableFilter setIdentifierProvider": () => undefined,
  "addDataProviderListener addItemCountChangeListener": registration,
  isInMemory: () => true,
});

class ListProvider extends Handle<ListData> {
  constructor(source: Value) {
    super("ListDataProvider", { source, filters: [], reordered: false }, PROVIDER_METHODS);
  }

  override isA(type: string): boolean {
    return /^(List|InMemory)?DataProvider$/.test(type);
  }
}

const LAZY_METHODS = methods<null>({
  "refreshAll refreshItem withConfigurableFilter setFilter": () => undefined,
  addDataProviderListener: registration,
  isInMemory: () => false,
});

/** Its items come from callbacks, and are never known. */
function lazyProvider(): Value {
  return new Handle("CallbackDataProvider", null, LAZY_METHODS);
}

function isLazyProvider(value: Value | undefined): boolean {
  return value instanceof Handle && value.type === "CallbackDataProvider";
}

function fetchesItems(value: Value): boolean {
  const held = value instanceof Instance ? value.base : value;
  return (
    value instanceof Lambda || (held instanceof LibraryObject && held.type.endsWith("Provider"))
  );
}

/** The provider for what `setItems` is given: a provider, a collection, a callback or the items. */
function providerOf(args: readonly Value[]): Value {
  const only = args.length === 1 ? args[0] : undefined;
  const held = only instanceof Instance ? only.base : only;
  if (held instanceof ListProvider) return held;
  if (isLazyProvider(held) || args[0] instanceof Lambda) return lazyProvider();
  if (held instanceof Sequence || held instanceof Unknown) return new ListProvider(held);
  return args.some(fetchesItems) ? UNKNOWN : new ListProvider(new Sequence("List", args));
}

const given = extraState<{ provider: Value; frames: Frame[] }>(() => ({
  provider: new ListProvider(new Sequence("List", [])),
  frames: [],
}));

export const setItems: Method = (self, args, run) => {
  Object.assign(given(self), { provider: providerOf(args), frames: run.bookmark() });
  return given(self).provider;
};

export const HAS_ITEMS: Record<string, Method> = {
  "setItems setDataProvider setItemsPageable": setItems,
  "getDataProvider getListDataView getGenericDataView": (self) => given(self).provider,
  setPageSize: noEffect,
};

/** Undefined where they are not known. */
export function itemsIn(run: Run, self: Component): Value[] | undefined {
  const { provider } = given(self);
  if (!(provider instanceof ListProvider) || provider.state.reordered) return undefined;
  let items = itemsOf(provider.state.source);
  for (const filter of provider.state.filters) {
    if (filter !== null) items &&= passing(items, (item) => run.apply(filter, item));
  }
  return items;
}

export function loadsLazily(self: Component): boolean {
  return isLazyProvider(given(self).provider);
}

/** Reports the statement that gave a component its items. */
export function skipItems(run: Run, self: Component, reason: string): void {
  const { frames } = given(self);
  run.attempt(frames.length > 0 ? frames : self.origin, () => run.skip(reason));
}

export const DATA_STATICS = [
  ...statics("DataProvider", {
    "ofCollection fromStream": ([source]) => new ListProvider(orUnknown(source)),
    ofItems: providerOf,
    "fromCallbacks fromFilteringCallbacks": lazyProvider,
  }),
  ...statics("CallbackDataProvider", { new: lazyProvider }),
  ...statics("ListDataProvider", { new: ([source]) => new ListProvider(orUnknown(source)) }),
];
