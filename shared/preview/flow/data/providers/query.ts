import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaObject, type EnumConstant, type Value } from "../../../language/values/value";
import { listOf, optionalOf } from "../../core/java-values";
import { vaadinMajor } from "../../core/turn";
import { isDescending } from "./functions";
import { inHierarchy, inProvider } from "./names";

export const NO_LIMIT = 2 ** 31 - 1;
export const SORT_ORDER = inProvider("SortOrder");
export const QUERY_SORT_ORDER = inProvider("QuerySortOrder");
const DIRECTION = inProvider("SortDirection");

export class Query extends JavaObject {
  offset = 0;
  limit = NO_LIMIT;
  /** Null where Java gave null. */
  sortOrders: Value[] | null = [];
  sorting: Value = null;
  filter: Value = null;
  parent: Value = null;

  constructor(isHierarchical = false) {
    super(isHierarchical ? inHierarchy("HierarchicalQuery") : inProvider("Query"));
  }

  /** A page must start at the offset, so Flow makes it larger until one does. */
  get pageSize(): number {
    let size = this.limit;
    if (size > 0 && this.offset > size) while (this.offset % size !== 0) size++;
    return size;
  }

  withFilter(filter: Value): Query {
    return Object.assign(new Query(), this, { filter });
  }
}

export class SortOrder extends JavaObject {
  constructor(
    className: string,
    public sorted: Value = null,
    public descending = false,
  ) {
    super(className);
  }
}

export function directionOf(machine: Machine, descending: boolean): Value {
  return machine.classNamed(DIRECTION).constant(descending ? "DESCENDING" : "ASCENDING");
}

class OrderBuilder extends JavaObject {
  readonly orders: SortOrder[] = [];

  constructor(readonly orderClass: string) {
    super(`${orderClass}Builder`);
  }
}

/** A kind of sort order, with its builder. */
export function sortOrderClasses(name: string): NativeClass[] {
  const then = (builder: OrderBuilder, called: string, sorted: Value): OrderBuilder => {
    builder.orders.push(new SortOrder(name, sorted, /desc/i.test(called)));
    return builder;
  };
  return [
    nativeClass<SortOrder>(name, {
      ...(name !== SORT_ORDER && { extends: SORT_ORDER }),
      changes: "never",
      allocate: () => new SortOrder(name),
      constructors: {
        "(T, SortDirection)": ({ self }, sorted: Value, direction: EnumConstant) =>
          void Object.assign(self, { sorted, descending: isDescending(direction) }),
      },
      statics: {
        "asc|desc(T)": ({ name: called }, sorted: Value) =>
          then(new OrderBuilder(name), called, sorted),
      },
      methods: {
        "T getSorted()": ({ self }) => self.sorted,
        "getDirection()": ({ self, machine }) => directionOf(machine, self.descending),
      },
    }),
    nativeClass<OrderBuilder>(`${name}Builder`, {
      allocate: () => new OrderBuilder(name),
      methods: {
        "thenAsc|thenDesc(T)": ({ self, name: called }, sorted: Value) =>
          then(self, called, sorted),
        "build()": ({ self, machine }) => listOf(machine, self.orders),
      },
    }),
  ];
}

function fill(
  { self, machine }: Call<Query>,
  offset: number,
  limit: number,
  orders: Value,
  sorting: Value,
  filter: Value,
  parent: Value = null,
): void {
  Object.assign(self, {
    offset,
    limit,
    sorting,
    filter,
    parent,
    sortOrders:
      orders === null ? (vaadinMajor(machine) < 25 ? null : []) : [...machine.iterate(orders)],
  });
}

/** Follows `Query` and `SortOrder`, as in Flow 24.9 and 25.3. */
export const QUERIES: NativeClass[] = [
  nativeClass<EnumConstant>(DIRECTION, {
    enumConstants: ["ASCENDING", "DESCENDING"],
    methods: {
      "getOpposite()": ({ self, machine }) => directionOf(machine, !isDescending(self)),
      "getShortName()": ({ self }) => (isDescending(self) ? "desc" : "asc"),
    },
  }),
  ...sortOrderClasses(SORT_ORDER),
  ...sortOrderClasses(QUERY_SORT_ORDER),
  nativeClass<Query>(inProvider("Query"), {
    changes: "never",
    allocate: () => new Query(),
    constructors: {
      "()": () => undefined,
      "(F)": ({ self }, filter: Value) => void (self.filter = filter),
      "(int, int, List, Comparator, F)": fill,
    },
    methods: {
      "int getOffset()": ({ self }) => self.offset,
      "int getLimit()": ({ self }) => self.limit,
      "int getPageSize()": ({ self }) => self.pageSize,
      "int getPage()": ({ self }) => Math.floor(self.offset / Math.max(1, self.pageSize)),
      "int getRequestedRangeEnd()": ({ self }) => (self.offset + self.limit) | 0,
      "getSortOrders()": ({ self, machine }) => self.sortOrders && listOf(machine, self.sortOrders),
      "getFilter()": ({ self, machine }) => optionalOf(machine, self.filter),
      "getInMemorySorting()": ({ self }) => self.sorting,
      "getSortingComparator()": ({ self, machine }) => optionalOf(machine, self.sorting),
    },
  }),
  nativeClass<Query>(inHierarchy("HierarchicalQuery"), {
    extends: inProvider("Query"),
    constructors: {
      "(F, T)": ({ self }, filter: Value, parent: Value) =>
        void Object.assign(self, { filter, parent }),
      "(int, int, List, Comparator, F, T)": fill,
    },
    methods: {
      "T getParent()": ({ self }) => self.parent,
      "getParentOptional()": ({ self, machine }) => optionalOf(machine, self.parent),
    },
  }),
];
