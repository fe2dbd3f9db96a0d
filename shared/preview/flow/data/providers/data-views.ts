import {
  nativeClass,
  type Call,
  type Method,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { javaError, known } from "../../../language/values/signals";
import { JavaFunction, JavaObject, numberOf, type Value } from "../../../language/values/value";
import { addListener, eventClass, startEvent } from "../../core/events";
import { listOf, nonNull, optionalOf, streamOf } from "../../core/java-values";
import { FLOW, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { functional } from "../../core/tables";
import { MemoryProvider, refining } from "./in-memory";
import { COUNT_EVENT, type HoldsItems, type Items } from "./items";
import { inData, inProvider, VALUE_PROVIDER } from "./names";
import { CallbackProvider, LIST_PROVIDER } from "./provider";
import type { Query } from "./query";

const [VIEW, LIST_VIEW, LAZY_VIEW] = ["DataView", "ListDataView", "LazyDataView"].map(
  inProvider,
) as [string, string, string];

class View extends JavaObject {
  constructor(
    readonly items: Items,
    kind: "" | "List" | "Lazy",
  ) {
    super(inComponent(`${items.viewName}${kind}DataView`));
  }
}

/** The classes of a component's data views, by `Items.viewName`. */
export function dataViewClasses(viewName: string): NativeClass[] {
  return Object.entries({ "": VIEW, List: LIST_VIEW, Lazy: LAZY_VIEW }).map(([kind, base]) =>
    nativeClass(inComponent(`${viewName}${kind}DataView`), { implements: [base] }),
  );
}

function indexIn(all: readonly Value[], { keys }: Items, item: Value): number {
  const index = all.indexOf(nonNull(item, "Item cannot be null"));
  return index >= 0 ? index : all.findIndex((each) => keys.keyOf(each) === keys.keyOf(item));
}

/** Changes the list behind a list's provider, and tells the provider's listeners. */
function edit({ self, machine }: Call<View>, change: (all: Value[]) => Value[]): void {
  const provider = known(self.items.provider) as MemoryProvider;
  const changed = listOf(machine, change([...machine.iterate(provider.source)]));
  machine.invoke(provider.source, "clear");
  machine.invoke(provider.source, "addAll", changed);
  machine.invoke(provider, "refreshAll");
}

function without(all: Value[], items: Items, gone: readonly Value[]): Value[] {
  const keys = new Set(gone.map((each) => items.keys.keyOf(nonNull(each))));
  return all.filter((each) => !keys.has(items.keys.keyOf(each)));
}

function place(call: Call<View>, added: readonly Value[], beside: Value): void {
  edit(call, (all) => {
    const { items } = call.self;
    added.forEach((each) => nonNull(each));
    if (/Item[AB]/.test(call.name) && indexIn(added, items, beside) === 0) return all;
    if (indexIn(items.all(), items, beside) < 0)
      throw javaError(
        "IllegalArgumentException",
        `Item to insert ${call.name.endsWith("After") ? "after" : "before"} is not available in the data`,
      );
    const movesIt = indexIn(added, items, beside) >= 0;
    const rest = without(all, items, without([...added], items, [beside]));
    const index = indexIn(rest, items, beside) + Number(!movesIt && call.name.endsWith("After"));
    return rest.toSpliced(index, Number(movesIt), ...added);
  });
}

function refine(what: "filter" | "comparator") {
  return ({ self: { items }, machine }: Call<View>, value: Value): void => {
    items[what] = value;
    machine.invoke(items.provider, "refreshAll");
  };
}

/** A grid's `setItems` calls its `setDataProvider`, which a subclass may have taken over. */
function handToOwner(items: Items, provider: Value): void {
  const { owner } = items;
  const isGrid = owner.machine.isInstance(owner, inComponent("grid.Grid")) && !items.isTree;
  if (!isGrid || owner.callOverride("setDataProvider", provider) === undefined)
    items.setProvider(provider);
}

export function setListItems(items: Items, collection: Value): View {
  handToOwner(items, items.owner.machine.create(LIST_PROVIDER, nonNull(collection)));
  return new View(items, "List");
}

export function setProvider(items: Items, provider: Value, isHandedOn = false): View {
  const { machine } = items.owner;
  nonNull(provider, "The data provider cannot be null");
  if (isHandedOn) handToOwner(items, provider);
  else items.setProvider(provider);
  return new View(
    items,
    provider instanceof MemoryProvider
      ? "List"
      : machine.isInstance(provider, inProvider("BackEndDataProvider"))
        ? "Lazy"
        : "",
  );
}

/** Spring Data's callbacks get a `Pageable`, and those of a combo box its text too. */
function setPageable({ self, machine }: Call<HoldsItems>, fetch: Value, count?: Value): View {
  const ask = (callback: Value, query: Value): Value => {
    const helpers = `${FLOW}.spring.data.VaadinSpringDataHelpers`;
    const text = self.items.viewName.includes("ComboBox") ? [(query as Query).filter ?? ""] : [];
    return machine.call(
      callback,
      machine.invokeStatic(helpers, "toSpringPageRequest", query),
      ...text,
    );
  };
  const callback = (name: string, run: (query: Value) => Value): Value =>
    new JavaFunction(inProvider(`CallbackDataProvider.${name}Callback`), (query = null) =>
      run(query),
    );
  const provider = new CallbackProvider(
    callback("Fetch", (query) => machine.invoke(ask(fetch, query), "stream")),
    count === undefined
      ? null
      : callback("Count", (query) => numberOf(known(ask(count, query))) ?? 0),
  );
  return setProvider(self.items, provider);
}

export const PAGING: Methods<HoldsItems> = {
  "int getPageSize()": ({ self }) => self.items.pageSize,
  "setPageSize(int)": ({ self }, size: number) => {
    if (size < 1) refuse(`The pageSize should be greater than zero. Was ${size}`);
    self.element.setProperty("pageSize", (self.items.pageSize = size));
    self.items.reset();
  },
};

/** What every component with items has. */
export const ITEM_METHODS: Methods<HoldsItems> = {
  "setItems(Collection?)": ({ self }, items: Value) => setListItems(self.items, items),
  "setItems(T?...)": ({ self, machine }, items: Value[]) =>
    setListItems(self.items, listOf(machine, items)),
  "setItems(Stream)": ({ self, machine }, items: Value) =>
    setListItems(self.items, listOf(machine, machine.iterate(items))),
  "setItems|setDataProvider(DataProvider?)": ({ self, name }, provider: Value) =>
    setProvider(self.items, provider, name === "setItems"),
  "setItems(FetchCallback)": ({ self }, fetch: Value) =>
    setProvider(self.items, new CallbackProvider(fetch), true),
  "setItems(FetchCallback, CountCallback)": ({ self }, fetch: Value, count: Value) =>
    setProvider(self.items, new CallbackProvider(fetch, count), true),
  "setItemsPageable(Object)": setPageable,
  "setItemsPageable(Object, Object)": setPageable,
  "getDataProvider()": ({ self }) => self.items.provider,
  "getDataCommunicator()": ({ self }) => self.items,
  "getGenericDataView()": ({ self }) => new View(self.items, ""),
  "getLazyDataView()": ({ self: { items }, machine }) => {
    if (!items.isSet || machine.isInstance(known(items.source), inProvider("BackEndDataProvider")))
      return new View(items, "Lazy");
    throw javaError("IllegalStateException", "A lazy data view needs a BackEndDataProvider.");
  },
  "getListDataView()": ({ self }) => {
    if (known(self.items.provider) instanceof MemoryProvider) return new View(self.items, "List");
    throw javaError("IllegalStateException", "A list data view needs a ListDataProvider.");
  },
};

/** A default method, which hands its items on in another form. */
function handsOn(
  method: string,
  make: (machine: Machine, ...args: never[]) => Value,
): Method<JavaObject> {
  return ({ self, machine }, ...args) => machine.invoke(self, method, make(machine, ...args));
}

const listProvider = (machine: Machine, items: Value): Value =>
  machine.create(LIST_PROVIDER, items);
const lazyProvider = (_: Machine, fetch: Value, count: Value = null): Value =>
  new CallbackProvider(fetch, count);

/** What an add-on's own component gets from the interfaces. */
const DEFAULTS: Readonly<Record<string, Methods<JavaObject>>> = {
  [inProvider("HasListDataView")]: {
    "setItems(Collection)": handsOn("setItems", listProvider),
    "setItems(T...)": handsOn("setItems", (machine, items: Value[]) =>
      listProvider(machine, listOf(machine, items)),
    ),
  },
  [inProvider("HasDataView")]: {},
  [inProvider("HasLazyDataView")]: {
    "setItems(FetchCallback)": handsOn("setItems", lazyProvider),
    "setItems(FetchCallback, CountCallback)": handsOn("setItems", lazyProvider),
  },
  [inData("binder.HasItems")]: {
    "setItems(T...)": handsOn("setItems", (machine, items: Value[]) => listOf(machine, items)),
    "setItems(Stream)": handsOn("setItems", (machine, items: Value) =>
      listOf(machine, machine.iterate(items)),
    ),
  },
  [inData("binder.HasDataProvider")]: {
    "setItems(Collection)": handsOn("setDataProvider", listProvider),
  },
};

export const HAS_ITEMS = Object.keys(DEFAULTS);

export function itemAt({ items }: { items: Items }, index: number): Value {
  const [item] =
    index < 0
      ? []
      : items.provider instanceof MemoryProvider
        ? items.all().slice(index)
        : items.page(index, 1).items;
  if (item === undefined)
    throw javaError(
      "IndexOutOfBoundsException",
      `Given index ${index} is outside of the accepted range '0 - ${items.count() - 1}'`,
    );
  return item;
}

/** Follows `AbstractListDataView` and `AbstractLazyDataView`, as in Flow 24.9 and 25.3. */
export const DATA_VIEWS: NativeClass[] = [
  ...Object.entries(DEFAULTS).map(([name, methods]) =>
    nativeClass(name, {
      kind: "interface",
      implements: name.endsWith("HasDataProvider") ? [inData("binder.HasItems")] : [],
      methods,
    }),
  ),
  nativeClass(inData("binder.HasFilterableDataProvider"), {
    kind: "interface",
    implements: [inData("binder.HasItems")],
    methods: {
      "setDataProvider(DataProvider)": ({ self, machine }, provider: Value) =>
        machine.invoke(
          self,
          "setDataProvider",
          provider,
          machine.invokeStatic(VALUE_PROVIDER, "identity"),
        ),
    },
  }),
  functional(inProvider("IdentifierProvider"), "R apply(T)", VALUE_PROVIDER),
  eventClass(COUNT_EVENT, {
    getters: { "int getItemCount()": null, "boolean isItemCountEstimated()": null },
    constructors: {
      "(Component, int, boolean)": (
        call,
        source: Value,
        getItemCount: number,
        isItemCountEstimated: boolean,
      ) => {
        startEvent(call, source);
        call.self.facts = { getItemCount, isItemCountEstimated };
      },
    },
  }),
  nativeClass<View>(VIEW, {
    kind: "interface",
    changes: "by-property",
    methods: {
      "T getItem(int)": ({ self }, index: number) => itemAt(self, index),
      "getItems()": ({ self, machine }) => streamOf(machine, self.items.all()),
      "getItemIndex(T)": ({ self: { items }, machine }, item: Value) => {
        const index = indexIn(items.all(), items, item);
        return optionalOf(machine, index < 0 ? null : index);
      },
      "refreshItem(T)": ({ self, machine }, item: Value) =>
        machine.invoke(self.items.provider, "refreshItem", nonNull(item)),
      "refreshAll()": ({ self, machine }) => machine.invoke(self.items.provider, "refreshAll"),
      "setIdentifierProvider(IdentifierProvider)": ({ self }, idOf: Value) =>
        self.items.identifyBy(nonNull(idOf)),
      "addItemCountChangeListener(ComponentEventListener)": ({ self }, listener: Value) =>
        addListener(self.items.owner, COUNT_EVENT, nonNull(listener)),
    },
  }),
  nativeClass<View>(LIST_VIEW, {
    kind: "interface",
    implements: [VIEW],
    methods: {
      ...refining(
        ({ self }, what) => (self as View).items[what === "Filter" ? "filter" : "comparator"],
        "this",
      ),
      "this setFilter(SerializablePredicate)": refine("filter"),
      "this setSortComparator(SerializableComparator)": refine("comparator"),
      "int getItemCount()": ({ self }) => self.items.count(),
      "boolean contains(T)": ({ self: { items } }, item: Value) =>
        indexIn(items.all(), items, item) >= 0,
      "getNextItem|getPreviousItem(T)": ({ self: { items }, machine, name }, item: Value) => {
        const all = items.all();
        const index = indexIn(all, items, item);
        return optionalOf(
          machine,
          index < 0 ? null : all[index + (name === "getNextItem" ? 1 : -1)],
        );
      },
      "this addItem(T)": (call, item: Value) =>
        edit(call, (all) =>
          indexIn(call.self.items.all(), call.self.items, item) < 0 ? [...all, item] : all,
        ),
      "this addItems(Collection)": (call, given: Value) => {
        const added = [...call.machine.iterate(given)];
        edit(call, (all) => [...without(all, call.self.items, added), ...added]);
      },
      "this addItemAfter|addItemBefore(T, T)": (call, item: Value, beside: Value) =>
        place(call, [item], beside),
      "this addItemsAfter|addItemsBefore(Collection, T)": (call, added: Value, beside: Value) =>
        place(call, [...call.machine.iterate(added)], beside),
      "this removeItem(T)": (call, item: Value) =>
        edit(call, (all) => without(all, call.self.items, [item])),
      "this removeItems(Collection)": (call, gone: Value) =>
        edit(call, (all) => without(all, call.self.items, [...call.machine.iterate(gone)])),
      "this setItems(Collection)": (call, given: Value) =>
        edit(call, () => [...call.machine.iterate(given)]),
    },
  }),
  nativeClass<View>(LAZY_VIEW, {
    kind: "interface",
    implements: [VIEW],
    methods: {
      "setItemCountCallback(CountCallback)": ({ self: { items } }, counter: Value) =>
        Object.assign(items, { counter }).reset(),
      "setItemCountFromDataProvider()": ({ self: { items } }) =>
        Object.assign(items, { counter: undefined }).reset(),
      "setItemCountUnknown()": ({ self: { items } }) =>
        Object.assign(items, { counter: null }).reset(),
      "setItemCountEstimate(int)": ({ self: { items } }, estimate: number) =>
        Object.assign(items, { counter: null, estimate }).reset(),
      "int getItemCountEstimate()": ({ self }) => self.items.estimate,
      // These change how a server looks ahead, and nothing that a reader sees.
      "setItemCountEstimateIncrease|setItemIndexProvider(Object)": () => undefined,
    },
  }),
];
