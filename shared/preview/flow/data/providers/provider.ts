import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../../language/values/value";
import { Facts, getters } from "../../core/facts";
import { listOf, nonNull, Registration } from "../../core/java-values";
import { functional } from "../../core/tables";
import { callListener, vaadinMajor } from "../../core/turn";
import { subscribe } from "../../dom/state-node";
import { inProvider } from "./names";
import { Query } from "./query";

export const DATA_PROVIDER = inProvider("DataProvider");
export const ABSTRACT_PROVIDER = inProvider("AbstractDataProvider");
export const BACK_END = inProvider("AbstractBackEndDataProvider");
export const LIST_PROVIDER = inProvider("ListDataProvider");
export const CHANGE_EVENT = inProvider("DataChangeEvent");
const REFRESH_EVENT = `${CHANGE_EVENT}.DataRefreshEvent`;
const CALLBACK = inProvider("CallbackDataProvider");
const CONFIGURABLE = inProvider("ConfigurableFilterDataProvider");

export class Provider extends JavaObject {
  readonly listeners: Value[] = [];
  sortOrders: Value[] = [];

  announce(machine: Machine, item?: Value): void {
    const event = new Facts(item === undefined ? CHANGE_EVENT : REFRESH_EVENT, {
      getSource: this,
      getItem: item ?? null,
    });
    for (const listener of this.listeners.slice()) callListener(machine, listener, event);
  }
}

export class CallbackProvider extends Provider {
  fetch: Value = null;
  /** Null where the number of items is found by fetching until a page is not full. */
  count: Value = null;
  idOf: Value = null;

  constructor(fetch: Value = null, count: Value = null) {
    super(CALLBACK);
    Object.assign(this, { fetch, count });
  }
}

/** A provider that gives another one a filter of its own making. */
export class Wrapper extends JavaObject {
  configured: Value = null;

  constructor(
    readonly inner: Value,
    readonly filterFor: (asked: Value, configured: Value) => Value,
  ) {
    super(CONFIGURABLE);
  }
}

export function converting(machine: Machine, provider: Value, converter: Value): Wrapper {
  return new Wrapper(provider, (asked) => (asked === null ? null : machine.call(converter, asked)));
}

/** Hears that all items, or the one that is given, have changed. */
export function listenTo(
  machine: Machine,
  provider: Value,
  listener: (item: Value | undefined) => void,
): () => void {
  const hear = new JavaFunction(inProvider("DataProviderListener"), (event) =>
    listener(
      event instanceof Facts && machine.isInstance(event, REFRESH_EVENT)
        ? event.facts.getItem
        : undefined,
    ),
  );
  const registration = machine.invoke(provider, "addDataProviderListener", hear);
  return () => {
    if (registration !== null) machine.invoke(registration, "remove");
  };
}

function withDefaultOrders(self: Provider, query: Query): Query {
  return Object.assign(query.withFilter(query.filter), {
    sortOrders: [...(query.sortOrders ?? []), ...self.sortOrders],
  });
}

function forward({ self, machine, name }: Call<Wrapper>, ...args: Value[]): Value {
  return machine.invoke(
    self.inner,
    name,
    ...args.map((each) =>
      each instanceof Query ? each.withFilter(self.filterFor(each.filter, self.configured)) : each,
    ),
  );
}

/** Follows `DataProvider` and `AbstractDataProvider`, as in Flow 24.9 and 25.3. */
export const PROVIDERS: NativeClass[] = [
  functional(inProvider("DataProviderListener"), "void onDataChange(DataChangeEvent)"),
  functional(`${CALLBACK}.FetchCallback`, "Stream fetch(Query)"),
  functional(`${CALLBACK}.CountCallback`, "int count(Query)"),
  nativeClass<Facts>(CHANGE_EVENT, {
    allocate: () => new Facts(CHANGE_EVENT),
    constructors: { "(Object)": ({ self }, source: Value) => void (self.facts.getSource = source) },
    methods: getters("getSource()"),
  }),
  nativeClass<Facts>(REFRESH_EVENT, {
    extends: CHANGE_EVENT,
    constructors: {
      "(Object, T, boolean...)": ({ self }, getSource: Value, getItem: Value) =>
        void Object.assign(self.facts, { getSource, getItem }),
    },
    methods: getters("T getItem()"),
  }),
  nativeClass(DATA_PROVIDER, {
    kind: "interface",
    statics: {
      "ListDataProvider ofCollection(Collection?)": ({ machine }, items: Value) =>
        machine.create(LIST_PROVIDER, items),
      "ListDataProvider ofItems(T?...)": ({ machine }, items: Value[]) =>
        machine.create(LIST_PROVIDER, listOf(machine, items)),
      "ListDataProvider fromStream(Stream)": ({ machine }, items: Value) =>
        machine.create(LIST_PROVIDER, listOf(machine, machine.iterate(items))),
      "CallbackDataProvider fromCallbacks|fromFilteringCallbacks(FetchCallback, CountCallback)": (
        _,
        fetch: Value,
        count: Value,
      ) => new CallbackProvider(fetch, count),
    },
    methods: {
      "Object getId(T)": (_, item: Value) => nonNull(item, "Cannot provide an id for a null item."),
      "refreshItem(T, boolean)": ({ self, machine }, item: Value) =>
        machine.invoke(self, "refreshItem", item),
      "DataProvider withConvertedFilter(SerializableFunction)": (
        { self, machine },
        converter: Value,
      ) => converting(machine, self, converter),
      "ConfigurableFilterDataProvider withConfigurableFilter()": ({ self }) =>
        new Wrapper(self, (_, configured) => configured),
      "ConfigurableFilterDataProvider withConfigurableFilter(SerializableBiFunction)": (
        { self, machine },
        combine: Value,
      ) =>
        new Wrapper(self, (asked, configured) =>
          asked === null && configured === null ? null : machine.call(combine, asked, configured),
        ),
    },
  }),
  nativeClass<Provider>(ABSTRACT_PROVIDER, {
    implements: [DATA_PROVIDER],
    changes: "by-property",
    allocate: () => new Provider(ABSTRACT_PROVIDER),
    methods: {
      "Registration addDataProviderListener(DataProviderListener)": ({ self }, listener: Value) =>
        new Registration(subscribe(self.listeners, listener)),
      "refreshAll()": ({ self, machine }) => self.announce(machine),
      "refreshItem(T)": ({ self, machine }, item: Value) =>
        self.announce(
          machine,
          vaadinMajor(machine) < 25 ? nonNull(item, "Refreshed item can't be null") : item,
        ),
      "fireEvent(Object)": ({ self, machine }, event: Value) =>
        self.listeners.slice().forEach((listener) => callListener(machine, listener, event)),
    },
  }),
  nativeClass(inProvider("BackEndDataProvider"), {
    kind: "interface",
    implements: [DATA_PROVIDER],
    methods: {
      "boolean isInMemory()": () => false,
      "setSortOrder(QuerySortOrder)": ({ self, machine }, order: Value) =>
        machine.invoke(self, "setSortOrders", listOf(machine, order === null ? [] : [order])),
    },
  }),
  nativeClass<Provider>(BACK_END, {
    extends: ABSTRACT_PROVIDER,
    implements: [inProvider("BackEndDataProvider")],
    methods: {
      "fetch(Query)": ({ self, machine }, query: Query) =>
        machine.invoke(self, "fetchFromBackEnd", withDefaultOrders(self, query)),
      "int size(Query)": ({ self, machine }, query: Query) =>
        machine.invoke(self, "sizeInBackEnd", withDefaultOrders(self, query)),
      "setSortOrders(List)": ({ self, machine }, orders: Value) => {
        self.sortOrders = [...machine.iterate(orders)];
        self.announce(machine);
      },
    },
  }),
  nativeClass<CallbackProvider>(CALLBACK, {
    extends: BACK_END,
    allocate: () => new CallbackProvider(),
    constructors: {
      "(FetchCallback, CountCallback)": ({ self }, fetch: Value, count: Value) =>
        void Object.assign(self, { fetch, count }),
      "(FetchCallback, CountCallback, ValueProvider)": (
        { self },
        fetch: Value,
        count: Value,
        idOf: Value,
      ) => void Object.assign(self, { fetch, count, idOf }),
    },
    methods: {
      "fetchFromBackEnd(Query)": ({ self, machine }, query: Query) =>
        machine.call(self.fetch, query),
      "int sizeInBackEnd(Query)": ({ self, machine }, query: Query) =>
        machine.call(self.count, query),
      "Object getId(T)": ({ self, machine }, item: Value) =>
        self.idOf === null ? item : machine.call(self.idOf, item),
    },
  }),
  nativeClass<Wrapper>(CONFIGURABLE, {
    kind: "interface",
    implements: [DATA_PROVIDER],
    changes: "by-property",
    methods: {
      "refreshAll|isInMemory()": forward,
      "fetch|size|fetchChildren|getChildCount(Query)": forward,
      "getId|refreshItem|hasChildren(T)": forward,
      "addDataProviderListener(DataProviderListener)": forward,
      "setFilter(F)": ({ self, machine }, filter: Value) => {
        self.configured = filter;
        machine.invoke(self.inner, "refreshAll");
      },
    },
  }),
];
