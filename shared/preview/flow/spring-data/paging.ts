import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { JavaObject, type EnumConstant, type Value } from "../../language/values/value";
import { listOf, streamOf } from "../core/java-values";

const IN = "org.springframework.data.domain";
const DIRECTION = `${IN}.Sort.Direction`;

export interface Order {
  property: string;
  descending: boolean;
  ignoresCase: boolean;
}

/** A `Sort`, or one `Sort.Order`. */
export class Sort extends JavaObject {
  constructor(
    readonly orders: readonly Order[] = [],
    className = `${IN}.Sort`,
  ) {
    super(className);
  }
}

export class Pageable extends JavaObject {
  /** With no size, it is unpaged. */
  constructor(
    readonly page = 0,
    readonly size = Infinity,
    readonly sort = new Sort(),
  ) {
    super(`${IN}.PageRequest`);
  }

  get offset(): number {
    return this.page && this.page * this.size;
  }
}

export class Page extends JavaObject {
  constructor(
    readonly items: readonly Value[],
    readonly request = new Pageable(),
    readonly total = items.length,
  ) {
    super(`${IN}.PageImpl`);
  }

  get size(): number {
    return this.request.size === Infinity ? this.items.length : this.request.size;
  }

  get pages(): number {
    return this.size === 0 ? 1 : Math.ceil(this.total / this.size);
  }
}

const single = (order: Order): Sort => new Sort([order], `${IN}.Sort.Order`);
const orderOf = ({ orders: [order] }: Sort): Order => order as Order;

function sortBy(properties: readonly string[], direction?: EnumConstant): Sort {
  const descending = direction?.name === "DESC";
  return new Sort(properties.map((property) => ({ property, descending, ignoresCase: false })));
}

function request(page: number, size: number, sort?: Sort): Pageable {
  if (page < 0)
    throw javaError("IllegalArgumentException", "Page index must not be less than zero");
  if (size < 1) throw javaError("IllegalArgumentException", "Page size must not be less than one");
  return new Pageable(page, size, sort);
}

function paged(self: Pageable): Pageable {
  if (self.size === Infinity) throw javaError("UnsupportedOperationException");
  return self;
}

function sortOfQuery(machine: Machine, query: Value): Sort {
  const orders = [...machine.iterate(machine.invoke(query, "getSortOrders"))].map((order) => ({
    property: machine.text(machine.invoke(order, "getSorted")),
    descending: machine.text(machine.invoke(order, "getDirection")) === "DESCENDING",
    ignoresCase: false,
  }));
  return new Sort(orders);
}

function requestOfQuery({ machine }: Pick<Call<null>, "machine">, query: Value): Pageable {
  const [page = 0, size = 0] = ["getPage", "getPageSize"].map((name) =>
    Number(known(machine.invoke(query, name))),
  );
  return request(page, size, sortOfQuery(machine, query));
}

/** What Spring Data's `Streamable` gives a sort and a page. */
function streamable<Self>(itemsOf: (self: Self) => readonly Value[]): Methods<Self> {
  return {
    "Iterator iterator()": ({ self, machine }) =>
      machine.invoke(listOf(machine, itemsOf(self)), "iterator"),
    "Stream stream|get()": ({ self, machine }) => streamOf(machine, itemsOf(self)),
    "List toList()": ({ self, machine }) => listOf(machine, itemsOf(self)),
    "boolean isEmpty()": ({ self }) => itemsOf(self).length === 0,
  };
}

const OF_PAGE: Methods<Page> = {
  ...streamable<Page>(({ items }) => items),
  "List getContent()": ({ self, machine }) => listOf(machine, self.items),
  "boolean hasContent()": ({ self }) => self.items.length > 0,
  "long getTotalElements()": ({ self }) => self.total,
  "int getTotalPages()": ({ self }) => self.pages,
  "int getNumber()": ({ self }) => self.request.page,
  "int getSize()": ({ self }) => self.size,
  "int getNumberOfElements()": ({ self }) => self.items.length,
  "boolean hasNext|isLast()": ({ self, name }) =>
    self.request.page + 1 < self.pages === (name === "hasNext"),
  "boolean hasPrevious|isFirst()": ({ self, name }) =>
    self.request.page > 0 === (name === "hasPrevious"),
  "Pageable getPageable()": ({ self }) => self.request,
  "Sort getSort()": ({ self }) => self.request.sort,
  "Page map(Function)": ({ self, machine }, convert: Value) =>
    new Page(
      self.items.map((item) => machine.call(convert, item)),
      self.request,
      self.total,
    ),
};

const OF_REQUEST: Methods<Pageable> = {
  "int getPageNumber()": ({ self }) => paged(self).page,
  "int getPageSize()": ({ self }) => paged(self).size,
  "long getOffset()": ({ self }) => paged(self).offset,
  "Sort getSort()": ({ self }) => self.sort,
  "boolean isPaged|isUnpaged()": ({ self, name }) =>
    (self.size === Infinity) === (name === "isUnpaged"),
  "boolean hasPrevious()": ({ self }) => self.page > 0,
  "next()": ({ self: { page, size, sort } }) => new Pageable(page + 1, size, sort),
  "previous|previousOrFirst()": ({ self: { page, size, sort } }) =>
    new Pageable(Math.max(0, page - 1), size, sort),
  "first()": ({ self: { size, sort } }) => new Pageable(0, size, sort),
  "withPage(int)": ({ self: { size, sort } }, page: number) => request(page, size, sort),
  "withSort(Sort)": ({ self: { page, size } }, sort: Sort) => request(page, size, sort),
};

/** Follow the `domain` package of Spring Data 3.5, and `VaadinSpringDataHelpers` of Vaadin 24.9. */
export const PAGING = [
  nativeClass<EnumConstant>(DIRECTION, {
    kind: "enum",
    enumConstants: ["ASC", "DESC"],
    methods: {
      "boolean isAscending|isDescending()": ({ self, name }) =>
        (self.name === "ASC") === (name === "isAscending"),
    },
  }),
  nativeClass<Sort>(`${IN}.Sort`, {
    implements: ["java.lang.Iterable"],
    changes: "never",
    statics: {
      "Sort unsorted|by()": () => new Sort(),
      "Sort by(String...)": (_, properties: string[]) => sortBy(properties),
      "Sort by(Direction, String...)": (_, direction: EnumConstant, properties: string[]) =>
        sortBy(properties, direction),
      "Sort by(Order...)": (_, all: Sort[]) => new Sort(all.map(orderOf)),
      "Sort by(List)": ({ machine }, all: Value) =>
        new Sort(([...machine.iterate(all)].map(known) as Sort[]).map(orderOf)),
    },
    methods: {
      ...streamable<Sort>(({ orders }) => orders.map(single)),
      "Sort ascending|descending()": ({ self, name }) =>
        new Sort(self.orders.map((order) => ({ ...order, descending: name === "descending" }))),
      "Sort and(Sort)": ({ self }, other: Sort) => new Sort([...self.orders, ...other.orders]),
      "boolean isSorted|isUnsorted()": ({ self, name }) =>
        self.orders.length > 0 === (name === "isSorted"),
    },
  }),
  nativeClass<Sort>(`${IN}.Sort.Order`, {
    changes: "never",
    constructors: {
      "(Direction, String)": (_, direction: EnumConstant, property: string) =>
        single(orderOf(sortBy([property], direction))),
    },
    statics: {
      "Order asc|desc|by(String)": ({ name }, property: string) =>
        single({ property, descending: name === "desc", ignoresCase: false }),
    },
    methods: {
      "String getProperty()": ({ self }) => orderOf(self).property,
      "getDirection()": ({ self, machine }) =>
        machine.classNamed(DIRECTION).constant(orderOf(self).descending ? "DESC" : "ASC"),
      "boolean isAscending|isDescending()": ({ self, name }) =>
        orderOf(self).descending === (name === "isDescending"),
      "Order ignoreCase()": ({ self }) => single({ ...orderOf(self), ignoresCase: true }),
    },
  }),
  nativeClass(`${IN}.Pageable`, {
    kind: "interface",
    statics: {
      "Pageable unpaged()": () => new Pageable(),
      "Pageable ofSize(int)": (_, size: number) => request(0, size),
    },
  }),
  nativeClass<Pageable>(`${IN}.PageRequest`, {
    implements: [`${IN}.Pageable`],
    changes: "never",
    statics: {
      "PageRequest of(int, int)": (_, page: number, size: number) => request(page, size),
      "PageRequest of(int, int, Sort)": (_, page: number, size: number, sort: Sort) =>
        request(page, size, sort),
      "PageRequest of(int, int, Direction, String...)": (
        _,
        page: number,
        size: number,
        direction: EnumConstant,
        properties: string[],
      ) => request(page, size, sortBy(properties, direction)),
      "PageRequest ofSize(int)": (_, size: number) => request(0, size),
    },
    methods: OF_REQUEST,
  }),
  nativeClass(`${IN}.Slice`, { kind: "interface", implements: ["java.lang.Iterable"] }),
  nativeClass(`${IN}.Page`, {
    kind: "interface",
    implements: [`${IN}.Slice`],
    statics: { "Page empty()": () => new Page([]) },
  }),
  nativeClass<Page>(`${IN}.PageImpl`, {
    implements: [`${IN}.Page`],
    changes: "never",
    constructors: {
      "(List)": ({ machine }, items: Value) => new Page([...machine.iterate(items)]),
      "(List, Pageable, long)": ({ machine }, list: Value, asked: Pageable, total: bigint) => {
        const items = [...machine.iterate(list)];
        const isLast =
          asked.size < Infinity && items.length > 0 && asked.offset + asked.size > total;
        return new Page(items, asked, isLast ? asked.offset + items.length : Number(total));
      },
    },
    methods: OF_PAGE,
  }),
  nativeClass("com.vaadin.flow.spring.data.VaadinSpringDataHelpers", {
    statics: {
      "Sort toSpringDataSort(Query)": ({ machine }, query: Value) => sortOfQuery(machine, query),
      "PageRequest toSpringPageRequest(Query)": requestOfQuery,
    },
  }),
];
