import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { giveUp, noSuchElement, unsupported } from "../basics/failures";
import { elementsOf, forEachOf } from "../basics/objects";
import { addTo } from "./collection-classes";
import { entriesOf, immutableEntry, JavaMap, StoreCollection } from "./map";
import { viewOf } from "./map-classes";
import { type Bound, SortedStore } from "./sorted-store";
import type { Entry } from "./store";

type Sorted = JavaMap | StoreCollection;

const TREE_MAP = "java.util.TreeMap";
const TREE_SET = "java.util.TreeSet";

const NEIGHBOURS = [
  { name: "lower", after: false, inclusive: false },
  { name: "floor", after: false, inclusive: true },
  { name: "ceiling", after: true, inclusive: true },
  { name: "higher", after: true, inclusive: false },
];
const ENDS = [
  { end: "first", poll: "pollFirst" },
  { end: "last", poll: "pollLast" },
] as const;

function treeOf({ store }: Sorted): SortedStore {
  return store instanceof SortedStore ? store : giveUp("this sorted collection is not modelled");
}

export function comparatorOf(source: Value): Value {
  const isSorted = source instanceof JavaMap || source instanceof StoreCollection;
  return isSorted && source.own instanceof SortedStore ? source.own.order : null;
}

function polled(self: Sorted, end: "first" | "last"): Entry | undefined {
  if (self.readOnly) unsupported();
  const entry = treeOf(self).end(end);
  if (entry) self.own.delete(entry);
  return entry;
}

function snapshot(entry: Entry | undefined): Value {
  return entry ? immutableEntry(entry.key, entry.value) : null;
}

function viewMethods<Self extends Sorted>(
  noun: "Map" | "Set",
  wrap: (self: Self, store: SortedStore) => Sorted,
): Methods<Self> {
  const part = (self: Self, from?: Bound, to?: Bound): Sorted =>
    wrap(self, treeOf(self).range(from, to));
  return {
    "comparator()": ({ self }) => comparatorOf(self),
    [`descending${noun}|reversed()`]: ({ self }) => wrap(self, treeOf(self).reversed()),
    [`head${noun}(K)`]: ({ self }, key: Value) => part(self, undefined, { key, inclusive: false }),
    [`head${noun}(K, boolean)`]: ({ self }, key: Value, inclusive: boolean) =>
      part(self, undefined, { key, inclusive }),
    [`tail${noun}(K)`]: ({ self }, key: Value) => part(self, { key, inclusive: true }),
    [`tail${noun}(K, boolean)`]: ({ self }, key: Value, inclusive: boolean) =>
      part(self, { key, inclusive }),
    [`sub${noun}(K, K)`]: ({ self }, from: Value, to: Value) =>
      part(self, { key: from, inclusive: true }, { key: to, inclusive: false }),
    [`sub${noun}(K, boolean, K, boolean)`]: (
      { self },
      from: Value,
      first: boolean,
      to: Value,
      last: boolean,
    ) => part(self, { key: from, inclusive: first }, { key: to, inclusive: last }),
  };
}

function mapView(map: JavaMap, store: SortedStore): JavaMap {
  return Object.assign(new JavaMap(map.machine, TREE_MAP, store, map), { readOnly: map.readOnly });
}

function setView(set: StoreCollection, store: SortedStore): StoreCollection {
  return new StoreCollection(set.machine, TREE_SET, store, set.part, set);
}

/** Follows TreeMap, TreeSet and their interfaces, of JDK 17. */
export const SORTED_CLASSES = [
  ...["Map", "Set"].flatMap((noun) => [
    nativeClass(`java.util.Sorted${noun}`, {
      kind: "interface",
      implements: [`java.util.${noun}`],
    }),
    nativeClass(`java.util.Navigable${noun}`, {
      kind: "interface",
      implements: [`java.util.Sorted${noun}`],
    }),
  ]),
  nativeClass<JavaMap>(TREE_MAP, {
    extends: "java.util.AbstractMap",
    implements: ["java.util.NavigableMap"],
    allocate: (machine) => new JavaMap(machine, TREE_MAP, new SortedStore(machine)),
    constructors: {
      "()": () => {},
      "(Comparator/2)": ({ machine, self }, comparator: Value) =>
        void (self.own = new SortedStore(machine, comparator)),
      "(Map)": ({ machine, self }, other: Value) => self.putAll(entriesOf(machine, other)),
      "(SortedMap)": ({ machine, self }, other: Value) => {
        self.own = new SortedStore(machine, comparatorOf(other));
        self.putAll(entriesOf(machine, other));
      },
    },
    methods: {
      ...viewMethods("Map", mapView),
      "keySet|navigableKeySet()": ({ self }) => viewOf(self, "keys", TREE_SET),
      "descendingKeySet()": ({ self }) =>
        viewOf(mapView(self, treeOf(self).reversed()), "keys", TREE_SET),
      ...forEachOf(ENDS, ({ end, poll }): Methods<JavaMap> => ({
        [`K ${end}Key()`]: ({ self }) => (treeOf(self).end(end) ?? noSuchElement(null)).key,
        [`${end}Entry()`]: ({ self }) => snapshot(treeOf(self).end(end)),
        [`${poll}Entry()`]: ({ self }) => snapshot(polled(self, end)),
      })),
      ...forEachOf(NEIGHBOURS, ({ name, after, inclusive }): Methods<JavaMap> => ({
        [`K ${name}Key(K)`]: ({ self }, key: Value) =>
          treeOf(self).nearest(key, after, inclusive)?.key ?? null,
        [`${name}Entry(K)`]: ({ self }, key: Value) =>
          snapshot(treeOf(self).nearest(key, after, inclusive)),
      })),
    },
  }),
  nativeClass<StoreCollection>(TREE_SET, {
    extends: "java.util.AbstractSet",
    implements: ["java.util.NavigableSet"],
    allocate: (machine) => new StoreCollection(machine, TREE_SET, new SortedStore(machine)),
    constructors: {
      "()": () => {},
      "(Comparator/2)": ({ machine, self }, comparator: Value) =>
        void (self.own = new SortedStore(machine, comparator)),
      "(Collection)": ({ machine, self }, items: Value) =>
        void addTo(machine, self, elementsOf(machine, items)),
      "(SortedSet)": ({ machine, self }, items: Value) => {
        self.own = new SortedStore(machine, comparatorOf(items));
        addTo(machine, self, elementsOf(machine, items));
      },
    },
    methods: {
      ...viewMethods("Set", setView),
      "descendingIterator()": ({ self }) => setView(self, treeOf(self).reversed()).cursor(),
      ...forEachOf(ENDS, ({ end, poll }): Methods<StoreCollection> => ({
        [`E ${end}|${poll.replace("poll", "get")}()`]: ({ self }) =>
          (treeOf(self).end(end) ?? noSuchElement(null)).key,
        [`E ${poll}()`]: ({ self }) => polled(self, end)?.key ?? null,
      })),
      ...forEachOf(NEIGHBOURS, ({ name, after, inclusive }): Methods<StoreCollection> => ({
        [`E ${name}(E)`]: ({ self }, key: Value) =>
          treeOf(self).nearest(key, after, inclusive)?.key ?? null,
      })),
    },
  }),
];
