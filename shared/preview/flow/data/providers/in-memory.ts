import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import type { EnumConstant, JavaObject, Value } from "../../../language/values/value";
import { nonNull, streamOf } from "../../core/java-values";
import { notNull } from "../../core/refusals";
import {
  both,
  byValue,
  comparatorOf,
  holds,
  isDescending,
  orderingsOf,
  predicate,
  sorted,
  type Ordering,
} from "./functions";
import { inProvider } from "./names";
import { ABSTRACT_PROVIDER, DATA_PROVIDER, LIST_PROVIDER, Provider, Wrapper } from "./provider";
import type { Query } from "./query";

export const IN_MEMORY = inProvider("InMemoryDataProvider");

/** A provider that filters and sorts its items itself. */
export class MemoryProvider extends Provider {
  filter: Value = null;
  comparator: Value = null;
  /** A collection, or a tree's data. */
  source: Value = null;

  /** The items that pass its own filter and the given one, in the given order and then its own. */
  pick(
    machine: Machine,
    items: Iterable<Value>,
    filter: Value,
    orderings: readonly Ordering[],
  ): Value[] {
    const test = both(machine, this.filter, filter);
    const kept = [...items].filter((item) => holds(machine, test, item));
    return sorted(machine, kept, [...orderings, ...orderingsOf(machine, this.comparator)]);
  }
}

export const MEMORY_STATE: Methods<MemoryProvider> = {
  "boolean isInMemory()": () => true,
  "getFilter()": ({ self }) => self.filter,
  "getSortComparator()": ({ self }) => self.comparator,
  "setFilter(SerializablePredicate)": ({ self, machine }, filter: Value) => {
    self.filter = filter;
    machine.invoke(self, "refreshAll");
  },
  "setSortComparator(SerializableComparator)": ({ self, machine }, comparator: Value) => {
    self.comparator = comparator;
    machine.invoke(self, "refreshAll");
  },
};

type Change = (call: Call<JavaObject>, value: Value) => void;

/** The ways to filter and sort, for all that have `setFilter` and `setSortComparator`. */
export function refining(
  current: (call: Call<JavaObject>, what: "Filter" | "SortComparator") => Value,
  returns = "void",
): Methods<JavaObject> {
  const filter: Change = (call, test) => {
    const { self, machine, name } = call;
    machine.invoke(
      self,
      "setFilter",
      name.startsWith("add") ? both(machine, current(call, "Filter"), test) : test,
    );
  };
  const sort: Change = (call, comparator) => {
    const { self, machine, name } = call;
    const earlier = name.startsWith("add") ? current(call, "SortComparator") : null;
    machine.invoke(
      self,
      "setSortComparator",
      comparatorOf(orderingsOf(machine, earlier, comparator)),
    );
  };
  return {
    ...notNull({
      [`${returns} addFilter(SerializablePredicate)`]: filter,
      [`${returns} addSortComparator(SerializableComparator)`]: sort,
    }),
    [`${returns} setFilter|addFilter(ValueProvider, SerializablePredicate)`]: (
      call,
      value: Value,
      test: Value,
    ) =>
      filter(
        call,
        predicate((item) => holds(call.machine, test, call.machine.call(value, item))),
      ),
    [`${returns} setFilterByValue|addFilterByValue(ValueProvider, V)`]: (
      call,
      value: Value,
      wanted: Value,
    ) =>
      filter(
        call,
        predicate((item) => call.machine.equals(call.machine.call(value, item), wanted)),
      ),
    [`${returns} clearFilters|removeFilters()`]: (call) => filter(call, null),
    [`${returns} removeSorting()`]: (call) => sort(call, null),
    [`${returns} setSortOrder|addSortOrder(ValueProvider, SortDirection)`]: (
      call,
      value: Value,
      direction: EnumConstant,
    ) =>
      sort(
        call,
        comparatorOf([
          {
            ...byValue(call.machine, (item) => call.machine.call(value, item)),
            descending: isDescending(direction),
          },
        ]),
      ),
  };
}

function filtering(
  { self }: Call<JavaObject>,
  test: (item: Value, asked: Value) => boolean,
): Wrapper {
  return new Wrapper(self, (asked) =>
    asked === null ? null : predicate((item) => test(item, asked)),
  );
}

function filteringByText(call: Call<JavaObject>, value: Value, ...locale: Value[]): Wrapper {
  const { machine } = call;
  return filtering(call, (item, asked) => {
    const [text = "", part = ""] = [machine.call(value, item), asked].map((each) =>
      machine.text(machine.invoke(each, "toLowerCase", ...locale)),
    );
    return call.name.endsWith("Prefix") ? text.startsWith(part) : text.includes(part);
  });
}

function listed({ self, machine }: Call<MemoryProvider>, query: Query, sorting: Value): Value[] {
  return self.pick(
    machine,
    machine.iterate(self.source),
    query.filter,
    orderingsOf(machine, sorting),
  );
}

/** Follows `InMemoryDataProvider` and `ListDataProvider`, as in Flow 24.9 and 25.3. */
export const IN_MEMORY_PROVIDERS: NativeClass[] = [
  nativeClass(IN_MEMORY, {
    kind: "interface",
    implements: [DATA_PROVIDER],
    methods: {
      ...refining(({ self, machine }, what) => machine.invoke(self, `get${what}`)),
      "boolean isInMemory()": () => true,
      "filteringBy(SerializableBiPredicate)": (call, test: Value) =>
        filtering(call, (item, asked) => holds(call.machine, test, item, asked)),
      "filteringByEquals(ValueProvider)": (call, value: Value) =>
        filtering(call, (item, asked) =>
          call.machine.equals(call.machine.call(value, item), asked),
        ),
      ...notNull({
        "filteringBySubstring|filteringByPrefix(ValueProvider)": filteringByText,
        "filteringBySubstring(ValueProvider, Locale)": filteringByText,
      }),
      "filteringByPrefix(ValueProvider, Locale)": (call, value: Value, locale: Value) =>
        filteringByText(call, nonNull(value), locale),
    },
  }),
  nativeClass<MemoryProvider>(LIST_PROVIDER, {
    extends: ABSTRACT_PROVIDER,
    implements: [IN_MEMORY],
    allocate: () => new MemoryProvider(LIST_PROVIDER),
    constructors: {
      "(Collection?)": ({ self }, items: Value) =>
        void (self.source = nonNull(items, "items cannot be null")),
    },
    methods: {
      ...MEMORY_STATE,
      "getItems()": ({ self }) => known(self.source),
      "fetch(Query)": (call, query: Query) =>
        streamOf(
          call.machine,
          listed(call, query, query.sorting).slice(query.offset, query.offset + query.limit),
        ),
      "int size(Query)": (call, query: Query) => listed(call, query, null).length,
    },
  }),
];
