import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { chance } from "../basics/chance";
import { fail, illegalArgument, noSuchElement, required, unsupported } from "../basics/failures";
import { asNumber, compareBy, elementsOf, gather, stateOf } from "../basics/objects";
import { cursorOf, readOnlyCursor, ReadOnlyCollection } from "./collection";
import { addTo, containedIn, remaining } from "./collection-classes";
import { reversed } from "./comparators";
import { immutableList, ListView, newList } from "./list";
import { asList, rewrite } from "./list-classes";
import { immutableMap, immutableSet, JavaMap, StoreCollection } from "./map";

/** The first of the least or the greatest elements. */
function extreme(machine: Machine, name: string, source: Value, comparator: Value): Value {
  const items = elementsOf(machine, source);
  const direction = name === "max" ? 1 : -1;
  if (items.length === 0) noSuchElement();
  return items.reduce((best, item) =>
    direction * compareBy(machine, comparator, item, best) > 0 ? item : best,
  );
}

export function binarySearch(
  machine: Machine,
  items: readonly Value[],
  key: Value,
  comparator: Value,
): number {
  let [low, high] = [0, items.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const order = compareBy(machine, comparator, items[middle] ?? null, key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

function swap(machine: Machine, target: Value, left: number, right: number): void {
  const list = asList(machine, target);
  if (list.readOnly) unsupported();
  const moved = list.at(list.checkIndex(left));
  list.put(left, list.at(list.checkIndex(right)));
  list.put(right, moved);
}

function shuffle(machine: Machine, list: Value, below: (bound: number) => number): void {
  for (let count = asList(machine, list).size; count > 1; count--) {
    machine.step();
    swap(machine, list, count - 1, below(count));
  }
}

/** Follows java.util.Collections, of JDK 17. */
export const COLLECTIONS = nativeClass("java.util.Collections", {
  constants: { EMPTY_LIST: immutableList, EMPTY_SET: immutableSet, EMPTY_MAP: immutableMap },
  statics: {
    "emptyList()": ({ machine }) => immutableList(machine),
    "emptySet()": ({ machine }) => immutableSet(machine),
    "emptyMap()": ({ machine }) => immutableMap(machine),
    "emptyIterator|emptyEnumeration()": () => readOnlyCursor([]),
    "singletonList(T?)": ({ machine }, item: Value) => immutableList(machine, [item]),
    "singleton(T)": ({ machine }, item: Value) => immutableSet(machine, [item]),
    "singletonMap(K, V?)": ({ machine }, key: Value, value: Value) =>
      immutableMap(machine, [[key, value]]),
    "nCopies(int, T?)": ({ machine }, count: number, item: Value) => {
      if (count < 0) illegalArgument(`List length = ${count}`);
      machine.allocate(count);
      return immutableList(
        machine,
        Array.from({ length: count }, () => item),
      );
    },
    "unmodifiableList(List)": ({ machine }, list: Value) =>
      Object.assign(new ListView(asList(machine, list), "java.util.Collections.UnmodifiableList"), {
        readOnly: true,
      }),
    "unmodifiableSet(Set)": ({ machine }, set: Value) =>
      new ReadOnlyCollection(machine, "java.util.Collections.UnmodifiableSet", required(set)),
    "unmodifiableCollection(Collection)": ({ machine }, items: Value) =>
      new ReadOnlyCollection(
        machine,
        "java.util.Collections.UnmodifiableCollection",
        required(items),
      ),
    "unmodifiableMap(Map)": ({ machine }, source: Value) => {
      const map = stateOf(source, JavaMap);
      const view = new JavaMap(machine, "java.util.Collections.UnmodifiableMap", map.store, map);
      return Object.assign(view, { readOnly: true });
    },
    "unmodifiableSortedMap|unmodifiableNavigableMap(Map)": ({ machine }, source: Value) => {
      const map = stateOf(source, JavaMap);
      return Object.assign(new JavaMap(machine, "java.util.TreeMap", map.store, map), {
        readOnly: true,
      });
    },
    "synchronizedList|synchronizedSet|synchronizedMap|synchronizedCollection|synchronizedSortedMap|synchronizedSortedSet(Object)":
      (_, same: Value) => required(same),
    "newSetFromMap(Map)": ({ machine }, source: Value) => {
      const map = stateOf(source, JavaMap);
      return new StoreCollection(
        machine,
        "java.util.AbstractMap.KeySet",
        map.store,
        "members",
        map,
      );
    },
    "addAll(Collection, T?...)": ({ machine }, target: Value, items: Value[]) =>
      addTo(machine, target, items),
    "sort(List)": ({ machine }, list: Value) => void machine.invoke(required(list), "sort", null),
    "sort(List, Comparator/2)": ({ machine }, list: Value, comparator: Value) =>
      void machine.invoke(required(list), "sort", comparator),
    "reverse(List)": ({ machine }, list: Value) =>
      rewrite(asList(machine, list), (items) => items.reverse()),
    "fill(List, T?)": ({ machine }, list: Value, item: Value) =>
      rewrite(asList(machine, list), (items) => items.fill(item)),
    "replaceAll(List, T, T?)": ({ machine }, list: Value, old: Value, item: Value) => {
      const isOld = (each: Value): boolean => machine.equals(old, each);
      const found = elementsOf(machine, list).some(isOld);
      if (found)
        rewrite(asList(machine, list), (items) => items.map((each) => (isOld(each) ? item : each)));
      return found;
    },
    "copy(List, List)": ({ machine }, target: Value, source: Value) => {
      const items = elementsOf(machine, source);
      if (items.length > asList(machine, target).size)
        fail("IndexOutOfBoundsException", "Source does not fit in dest");
      rewrite(asList(machine, target), () => items);
    },
    "rotate(List, int)": ({ machine }, list: Value, distance: number) =>
      rewrite(asList(machine, list), (items) => {
        const cut = -(distance % items.length);
        return [...items.slice(cut), ...items.slice(0, cut)];
      }),
    "swap(List, int, int)": ({ machine }, list: Value, left: number, right: number) =>
      swap(machine, list, left, right),
    "shuffle(List)": ({ machine }, list: Value) =>
      shuffle(machine, list, (bound) => chance(machine).below(bound)),
    "shuffle(List, Random)": ({ machine }, list: Value, random: Value) =>
      shuffle(machine, list, (bound) => asNumber(machine.invoke(random, "nextInt", bound))),
    "T min|max(Collection)": ({ machine, name }, items: Value) =>
      extreme(machine, name, items, null),
    "T min|max(Collection, Comparator/2)": ({ machine, name }, items: Value, comparator: Value) =>
      extreme(machine, name, items, comparator),
    "frequency(Collection, Object)": ({ machine }, items: Value, item: Value) =>
      elementsOf(machine, items).filter((each) => machine.equals(item, each)).length,
    "disjoint(Collection, Collection)": ({ machine }, left: Value, right: Value) =>
      !elementsOf(machine, left).some((item) => containedIn(machine, right, item)),
    "binarySearch(List, T)": ({ machine }, list: Value, key: Value) =>
      binarySearch(machine, elementsOf(machine, list), key, null),
    "binarySearch(List, T, Comparator/2)": (
      { machine },
      list: Value,
      key: Value,
      comparator: Value,
    ) => binarySearch(machine, elementsOf(machine, list), key, comparator),
    "reverseOrder()": ({ machine }) => reversed(machine, null),
    "reverseOrder(Comparator/2)": ({ machine }, comparator: Value) => reversed(machine, comparator),
    "enumeration(Collection)": ({ machine }, items: Value) => cursorOf(machine, items),
    "list(Enumeration)": ({ machine }, items: Value) =>
      newList(machine, gather(machine, remaining(machine, items))),
  },
});
