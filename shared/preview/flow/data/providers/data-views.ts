import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import { JavaObject, type Value } from "../../../language/values/value";
import { addListener, eventClass } from "../../core/events";
import { listOf, nonNull, optionalOf, streamOf } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { functional } from "../../core/tables";
import { comparatorOf } from "./functions";
import { MemoryProvider, refining } from "./in-memory";
import { COUNT_EVENT, Items, type HoldsItems } from "./items";
import { inData, inProvider, VALUE_PROVIDER } from "./names";
import { CallbackProvider, LIST_PROVIDER } from "./provider";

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
  const index = all.indexOf(item);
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
  const keys = new Set(gone.map((each) => items.keys.keyOf(each)));
  return all.filter((each) => !keys.has(items.keys.keyOf(each)));
}

function place(call: Call<View>, added: readonly Value[], beside: Value): void {
  edit(call, (all) => {
    const { items } = call.self;
    if (indexIn(all, items, beside) < 0)
      throw javaError(
        "IllegalArgumentException",
        `Item to insert ${call.name.endsWith("After") ? "after" : "before"} is not available in the data`,
      );
    const rest = without(
      all,
      items,
      added.filter((each) => each !== beside),
    );
    return added.includes(beside)
      ? all
      : rest.toSpliced(
          indexIn(rest, items, beside) + Number(call.name.endsWith("After")),
          0,
          ...added,
        );
  });
}

function refine(what: "filter" | "comparator") {
  return ({ self: { items } }: Call<View>, value: Value): void => {
    items[what] = value;
    items.reset();
  };
}

export function setListItems(items: Items, collection: Value): View {
  items.setProvider(items.owner.machine.create(LIST_PROVIDER, nonNull(collection)));
  return new View(items, "List");
}

export function setProvider(items: Items, provider: Value): View {
  const { machine } = items.owner;
  items.setProvider(nonNull(provider, "The data provider cannot be null"));
  return new View(
    items,
    provider instanceof MemoryProvider
      ? "List"
      : machine.isInstance(provider, inProvider("BackEndDataProvider"))
        ? "Lazy"
        : "",
  );
}

/** What every component with items has. */
export const ITEM_METHODS: Methods<HoldsItems> = {
  "setItems(Collection?)": ({ self }, items: Value) => setListItems(self.items, items),
  "setItems(T?...)": ({ self, machine }, items: Value[]) =>
    setListItems(self.items, listOf(machine, items)),
  "setItems(Stream)": ({ self, machine }, items: Value) =>
    setListItems(self.items, listOf(machine, machine.iterate(items))),
  "setItems|setDataProvider(DataProvider?)": ({ self }, provider: Value) =>
    setProvider(self.items, provider),
  "setItems(FetchCallback)": ({ self }, fetch: Value) =>
    setProvider(self.items, new CallbackProvider(fetch)),
  "setItems(FetchCallback, CountCallback)": ({ self }, fetch: Value, count: Value) =>
    setProvider(self.items, new CallbackProvider(fetch, count)),
  "getDataProvider()": ({ self }) => self.items.provider,
  "getDataCommunicator()": ({ self }) => self.items,
  "getGenericDataView()": ({ self }) => new View(self.items, ""),
  "getLazyDataView()": ({ self }) => new View(self.items, "Lazy"),
  "getListDataView()": ({ self }) => {
    if (known(self.items.provider) instanceof MemoryProvider) return new View(self.items, "List");
    throw javaError("IllegalStateException", "A list data view needs a ListDataProvider.");
  },
};

export const HAS_ITEMS = [
  inProvider("HasListDataView"),
  inProvider("HasDataView"),
  inProvider("HasLazyDataView"),
  inData("binder.HasDataProvider"),
  inData("binder.HasItems"),
];

function itemAt({ items }: { items: Items }, index: number): Value {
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

export const DATA_VIEWS: NativeClass[] = [
  ...HAS_ITEMS.map((name) => nativeClass(name, { kind: "interface" })),
  functional(inProvider("IdentifierProvider"), "R apply(T)", VALUE_PROVIDER),
  eventClass(COUNT_EVENT, {
    getters: { "int getItemCount()": null, "boolean isItemCountEstimated()": null },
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
        machine.invoke(self.items.provider, "refreshItem", item),
      "refreshAll()": ({ self, machine }) => machine.invoke(self.items.provider, "refreshAll"),
      "setIdentifierProvider(IdentifierProvider)": ({ self }, idOf: Value) =>
        void (self.items.identifier = idOf),
      "addItemCountChangeListener(ComponentEventListener)": ({ self }, listener: Value) =>
        addListener(self.items.owner, COUNT_EVENT, listener),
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
        edit(call, (all) => (indexIn(all, call.self.items, item) < 0 ? [...all, item] : all)),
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
  nativeClass<Items>(inProvider("DataCommunicator"), {
    changes: "by-property",
    methods: {
      "reset()": ({ self }) => self.reset(),
      "refresh(T)": ({ self }, item: Value) => self.refresh(item),
      "int getItemCount|getDataProviderSize()": ({ self }) => self.count(),
      "T getItem(int)": ({ self }, index: number) => itemAt({ items: self }, index),
      "getDataProvider()": ({ self }) => self.provider,
      "getFilter()": ({ self }) => self.filter,
      "hasChildren(T)": ({ self, machine }, item: Value) =>
        machine.invoke(self.provider, "hasChildren", item),
      "getInMemorySorting()": ({ self }) => comparatorOf(self.orderings),
      "getBackEndSorting()": ({ self, machine }) => listOf(machine, self.sortOrders),
      "buildQuery(int, int)": ({ self }, offset: number, limit: number) =>
        self.query(offset, limit, null, null),
      // It is its own key mapper.
      "this getKeyMapper()": () => undefined,
      "String key(T)": ({ self }, item: Value) => self.keys.keyOf(item),
      "T get(String)": ({ self }, key: string) => self.keys.itemOf(key),
    },
  }),
];
