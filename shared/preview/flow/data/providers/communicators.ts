import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { GiveUp, known } from "../../../language/values/signals";
import { JavaFunction, JavaObject, numberOf, type Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { fixed, listOf, nonNull, streamOf } from "../../core/java-values";
import { encode, jsonValue } from "../../core/json-values";
import { FLOW } from "../../core/names";
import { ELEMENT } from "../../dom/element";
import type { Undo } from "../../dom/state-node";
import { itemAt } from "./data-views";
import { comparatorOf, orderingsOf } from "./functions";
import { ItemKeys } from "./item-keys";
import { Items } from "./items";
import { inHierarchy, inProvider } from "./names";
import { NO_LIMIT } from "./query";

const COMMUNICATOR = inProvider("DataCommunicator");
export const TREE_COMMUNICATOR = inHierarchy("HierarchicalDataCommunicator");
export const DATA_GENERATOR = inProvider("DataGenerator");
const KEY_MAPPER = inProvider("KeyMapper");
const HIERARCHY_MAPPER = inHierarchy("HierarchyMapper");

export class KeyMapper extends JavaObject {
  constructor(readonly keys: ItemKeys) {
    super(KEY_MAPPER);
  }
}

class HierarchyMapper extends JavaObject {
  constructor(readonly items: Items) {
    super(HIERARCHY_MAPPER);
  }
}

/** The JSON object that generators fill for an item, of the library that this Vaadin uses. */
export function generatedData(
  machine: Machine,
  generators: readonly Value[],
  item: Value,
  key: string,
): Value {
  const data = jsonValue(machine, { key });
  for (const generator of generators) machine.attempt(() => machine.call(generator, item, data));
  return data;
}

/** The communicator of an add-on's own component, which hands the rows to the add-on's `ArrayUpdater`. */
class OwnItems extends Items {
  private range = { start: 0, length: 0 };
  private sent: Value[] = [];
  private updates = 0;
  private cancel: Undo | undefined;

  constructor(
    owner: Component,
    private readonly generator: Value,
    private readonly updater: Value,
    tell: Value,
  ) {
    super(
      owner,
      { reset: () => this.schedule(), refresh: (item) => this.refreshOne(tell, item) },
      "",
    );
    this.schedule();
  }

  request(start: number, length: number): void {
    this.range = { start, length };
    this.schedule();
  }

  private dataOf(item: Value): Value {
    return generatedData(this.owner.machine, [this.generator], item, this.keys.keep(item));
  }

  private refreshOne(tell: Value, item: Value): void {
    const { machine, element } = this.owner;
    machine.invoke(this.generator, "refreshData", item);
    element.beforeResponse(() =>
      machine.call(tell, jsonValue(machine, [encode(machine, this.dataOf(item))])),
    );
  }

  private schedule(): void {
    const { machine, element } = this.owner;
    this.cancel?.();
    this.cancel = element.beforeResponse(() => {
      if (this.updates === 0) machine.invoke(this.updater, "initialize");
      const { start, length } = this.range;
      const { items, size } = this.page(start, length);
      const update = machine.invoke(this.updater, "startUpdate", size);
      for (const old of this.sent)
        if (!items.includes(old)) machine.invoke(this.generator, "destroyData", old);
      this.sent = items;
      if (items.length > 0)
        machine.invoke(
          update,
          "set",
          start,
          listOf(
            machine,
            items.map((item) => this.dataOf(item)),
          ),
        );
      machine.invoke(update, "commit", this.updates++);
      this.announceCount(size);
    });
  }
}

function create(
  { machine, type }: Call<Items>,
  generator: Value,
  updater: Value,
  tell: Value,
  node: Value,
): Items {
  const owner = componentOf(elementOf(machine, machine.invokeStatic(ELEMENT, "get", node)));
  if (owner && type.origin === "library") return new OwnItems(owner, generator, updater, tell);
  throw new GiveUp(
    "The preview knows only Flow's own DataCommunicator, for a component's element.",
  );
}

const COMMUNICATING: Methods<Items> = {
  "reset()": ({ self }) => self.reset(),
  "refresh(T)": ({ self }, item: Value) => self.refresh(nonNull(item)),
  "int getItemCount|getDataProviderSize()": ({ self }) => self.count(),
  "T getItem(int)": ({ self }, index: number) => itemAt({ items: self }, index),
  "getDataProvider()": ({ self }) => self.provider,
  "setDataProvider(DataProvider, F)": ({ self }, provider: Value, initial: Value) => {
    const filter = (value: Value = null): null => (
      Object.assign(self, { filter: value }).reset(),
      null
    );
    self.setProvider(nonNull(provider, "data provider cannot be null"));
    filter(initial);
    return new JavaFunction(`${FLOW}.function.SerializableConsumer`, filter);
  },
  "setRequestedRange|setViewportRange(int, int)": ({ self }, start: number, length: number) => {
    if (!(self instanceof OwnItems))
      throw new GiveUp("In the preview the browser asks for a component's rows.");
    self.request(start, length);
  },
  // Rows are not kept until the browser confirms them, so there is nothing to let go of.
  "confirmUpdate(int)": () => {},
  "Object getFilter()": ({ self }) => self.filter,
  "getInMemorySorting()": ({ self }) => comparatorOf(self.orderings),
  "setInMemorySorting(SerializableComparator)": ({ self, machine }, comparator: Value) =>
    Object.assign(self, { orderings: orderingsOf(machine, comparator) }).reset(),
  "getBackEndSorting()": ({ self, machine }) => fixed(machine, self.sortOrders),
  "setBackEndSorting(List)": ({ self, machine }, orders: Value) =>
    Object.assign(self, { sortOrders: [...machine.iterate(orders)] }).reset(),
  "buildQuery(int, int)": ({ self }, offset: number, limit: number) =>
    self.query(offset, limit, null, null),
  "Stream fetchFromProvider(int, int)": ({ self, machine }, offset: number, limit: number) =>
    streamOf(machine, self.page(offset, limit).items),
  "boolean isDefinedSize()": ({ self }) => self.isCounted,
  "int getPageSize()": ({ self }) => self.pageSize,
  "getKeyMapper()": ({ self }) => new KeyMapper(self.keys),
};

function indexOf({ self }: Call<Items>, item: Value): number | null {
  const index = self.shown().findIndex((each) => self.keys.keyOf(each) === self.keys.keyOf(item));
  return index < 0 ? null : index;
}

/** Flow knows the parents of only the rows that show. */
function parentOf(items: Items, item: Value): Value {
  const isIt = (each: Value): boolean => items.keys.keyOf(each) === items.keys.keyOf(item);
  const holdsIt = (parent: Value): boolean =>
    items.page(0, NO_LIMIT, null, parent).items.some(isIt);
  return [...items.expanded.values()].find(holdsIt) ?? null;
}

const depthOf = (items: Items, item: Value): number =>
  item === null ? -1 : depthOf(items, parentOf(items, item)) + 1;

/** Follows `DataCommunicator` and `KeyMapper`, as in Flow 24.9 and 25.3. */
export const COMMUNICATORS: NativeClass[] = [
  nativeClass<Items>(COMMUNICATOR, {
    changes: "by-property",
    constructors: { "(DataGenerator, Object, SerializableConsumer, StateNode)": create },
    methods: COMMUNICATING,
  }),
  nativeClass<Items>(TREE_COMMUNICATOR, {
    extends: COMMUNICATOR,
    methods: {
      "boolean hasChildren(T)": ({ self, machine }, item: Value) =>
        machine.invoke(self.provider, "hasChildren", item),
      "boolean isExpanded(T)": ({ self, machine }, item: Value) =>
        machine.invoke(self.owner, "isExpanded", item),
      "Integer getIndex(T)": indexOf,
      "T getParentItem(T)": ({ self }, item: Value) => parentOf(self, item),
      "int getDepth(T)": ({ self }, item: Value) => depthOf(self, item),
      "getHierarchyMapper()": ({ self }) => new HierarchyMapper(self),
    },
  }),
  nativeClass<HierarchyMapper>(HIERARCHY_MAPPER, {
    changes: "never",
    methods: {
      "int getTreeSize()": ({ self }) => self.items.shown().length,
      "Stream fetchHierarchyItems(Object)": ({ self, machine }, range: Value) => {
        const [start, end] = ["getStart", "getEnd"].map((name) =>
          numberOf(known(machine.invoke(range, name))),
        );
        return streamOf(machine, self.items.shown().slice(start, end));
      },
    },
  }),
  nativeClass(inProvider("ArrayUpdater"), { kind: "interface" }),
  nativeClass(inProvider("ArrayUpdater.Update"), { kind: "interface" }),
  nativeClass(inProvider("HasDataGenerators"), { kind: "interface" }),
  nativeClass(DATA_GENERATOR, {
    functional: "void generateData(T, Object)",
    methods: { "destroyData|refreshData(T)": () => {}, "destroyAllData()": () => {} },
  }),
  nativeClass(inProvider("DataKeyMapper"), { kind: "interface" }),
  nativeClass<KeyMapper>(KEY_MAPPER, {
    implements: [inProvider("DataKeyMapper")],
    allocate: (machine) => new KeyMapper(new ItemKeys(machine, (item) => item)),
    constructors: {
      "()": () => {},
      "(ValueProvider)": ({ self, machine }, idOf: Value) =>
        self.keys.identifyBy((item) => machine.call(idOf, item)),
    },
    methods: {
      "String key(T)": ({ self }, item: Value) => (item === null ? "null" : self.keys.keyOf(item)),
      "T get(String)": ({ self }, key: string) => self.keys.itemOf(key),
      "boolean has(T)": ({ self }, item: Value) => self.keys.has(item),
      "boolean containsKey(String)": ({ self }, key: string) => self.keys.itemOf(key) !== undefined,
      "refresh(T)": ({ self: { keys } }, item: Value) => {
        if (keys.has(item)) keys.keep(item);
      },
      "remove(T)": ({ self: { keys } }, item: Value) => {
        const key = keys.has(item) ? keys.keyOf(item) : undefined;
        keys.forget((each) => each === key);
      },
      "removeAll()": ({ self }) => self.keys.forget(() => true),
      "setIdentifierGetter(ValueProvider)": ({ self: { keys }, machine }, idOf: Value) =>
        keys.identifyBy((item) => machine.call(idOf, item)),
    },
  }),
];
