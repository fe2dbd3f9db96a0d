import {
  type ClassTable,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { fail, giveUp, illegalArgument, noSuchElement } from "../basics/failures";
import { asNumber, combinedHash, elementsOf, sortedBy, stateOf } from "../basics/objects";
import { CURSOR_CLASS } from "./collection";
import { changing } from "./collection-classes";
import {
  ArrayList,
  CopyOnWriteList,
  JavaList,
  LIST_CURSOR_CLASS,
  ListCursor,
  ListView,
  ReversedList,
  SourceList,
  strictList,
} from "./list";

const RANDOM_ACCESS = ["java.util.RandomAccess", "java.lang.Cloneable"];

/** Any `List`, also one that the repository implements. */
export function asList(machine: Machine, value: Value): JavaList {
  const list = stateOf(value, JavaObject);
  machine.trust(list);
  return list instanceof JavaList ? list : new SourceList(machine, list);
}

export function rewrite(list: JavaList, change: (items: Value[]) => readonly Value[]): void {
  change([...list]).forEach((item, index) => list.put(index, item));
}

function sublist(list: JavaList, from: number, to: number): JavaList {
  if (from < 0 || to > list.size) fail("IndexOutOfBoundsException");
  if (from > to) {
    if (list.className.includes("Immutable")) fail("IndexOutOfBoundsException");
    illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  }
  return new ListView(list, "java.util.AbstractList.SubList", { from, size: to - from });
}

function endIndex(list: JavaList, name: string): number {
  return list.size === 0 ? noSuchElement() : name.endsWith("Last") ? list.size - 1 : 0;
}

const REMOVING: Methods<JavaList> = {
  "E remove(int)": ({ self }, index: number) => self.removeAt(self.checkIndex(index)),
};

/** What lists and deques both have. */
export const END_METHODS: Methods<JavaList> = {
  "E getFirst|getLast()": ({ self, name }) => self.at(endIndex(self, name)),
  ...changing<JavaList>({
    "E removeFirst|removeLast()": ({ self, name }) => self.removeAt(endIndex(self, name)),
    "addFirst(E?)": ({ self }, item: Value) => self.splice(0, 0, [item]),
    "addLast(E?)": ({ self }, item: Value) => void self.add(item),
  }),
};

/** The constructors and `clone` of a class whose state is an `ArrayList`. */
export function growable(make: (machine: Machine) => ArrayList): ClassTable<ArrayList> {
  return {
    allocate: make,
    constructors: {
      "()": () => {},
      "(int)": (_, capacity: number) => {
        if (capacity < 0) illegalArgument();
      },
      "(Collection)": ({ machine, self }, items: Value) =>
        self.splice(0, 0, elementsOf(machine, items)),
    },
  };
}

function listClass(name: string, table: ClassTable<ArrayList> = {}, kind = ArrayList): NativeClass {
  const make = (machine: Machine, items?: Value[]): ArrayList => new kind(machine, name, items);
  return nativeClass<ArrayList>(name, {
    extends: "java.util.AbstractList",
    ...growable((machine) => make(machine)),
    ...table,
    methods: {
      "clone()": ({ machine, self }) => make(machine, [...self.items]),
      // Unlike `AbstractCollection`'s, it does not go through a subclass's `add`.
      "addAll(Collection)": ({ machine, self }, others: Value) => {
        const items = elementsOf(machine, others);
        self.splice(self.size, 0, items);
        return items.length > 0;
      },
      "trimToSize()": () => {},
      "ensureCapacity(int)": () => {},
      ...table.methods,
    },
  });
}

function top(stack: JavaList): number {
  return stack.size > 0 ? stack.size - 1 : fail("java.util.EmptyStackException", null);
}

/** Follows List and its classes, of JDK 17, with the sequenced methods of JDK 21. */
export const LIST_CLASSES = [
  nativeClass<JavaList>("java.util.List", {
    kind: "interface",
    implements: ["java.util.Collection"],
    statics: {
      "of(E?...)": ({ machine }, items: Value[]) => strictList(machine, items),
      "copyOf(Collection)": ({ machine }, items: Value) =>
        strictList(machine, elementsOf(machine, items)),
    },
    methods: {
      ...changing<JavaList>(REMOVING),
      "sort(Comparator/2)": ({ machine, self }, comparator: Value) => {
        const list = asList(machine, self);
        if (list.readOnly && list.size < 2 && !list.rejectsNull) return;
        rewrite(list, (items) => sortedBy(machine, comparator, items));
      },
      "replaceAll(UnaryOperator/1)": ({ machine, self }, change: Value) =>
        rewrite(asList(machine, self), (items) => items.map((item) => machine.call(change, item))),
    },
  }),
  nativeClass<JavaList>("java.util.AbstractList", {
    extends: "java.util.AbstractCollection",
    implements: ["java.util.List"],
    allocate: (machine) => new SourceList(machine),
    fields: { modCount: (self) => self.version },
    setters: {
      modCount: (self, count) =>
        self instanceof ArrayList || self instanceof SourceList
          ? void (self.version = asNumber(count))
          : giveUp("the changes of this list cannot be counted"),
    },
    methods: {
      ...END_METHODS,
      "E get(int)": ({ self }, index: number) => self.at(self.checkIndex(index)),
      "indexOf(Object)": ({ machine, self }, item: Value) =>
        [...self].findIndex((each) => machine.equals(item, each)),
      "lastIndexOf(Object)": ({ machine, self }, item: Value) =>
        [...self].findLastIndex((each) => machine.equals(item, each)),
      "subList(int, int)": ({ self }, from: number, to: number) => sublist(self, from, to),
      "reversed()": ({ self }) => new ReversedList(self, "java.util.AbstractList.SubList"),
      "listIterator()": ({ self }) => new ListCursor(self, 0),
      "listIterator(int)": ({ self }, index: number) =>
        new ListCursor(self, self.checkIndex(index, true)),
      "hashCode()": ({ machine, self }) => combinedHash(machine, self),
      "equals(Object)": ({ machine, self }, other: Value) => {
        if (!machine.isInstance(other, "java.util.List")) return false;
        const others = elementsOf(machine, other);
        const same = (item: Value, index: number): boolean => machine.equals(self.at(index), item);
        return others.length === self.size && others.every(same);
      },
      ...changing<JavaList>({
        "E set(int, E?)": ({ self }, index: number, item: Value) => {
          const old = self.at(self.checkIndex(index));
          self.put(index, item);
          return old;
        },
        "add(int, E?)": ({ self }, index: number, item: Value) =>
          self.splice(self.checkIndex(index, true), 0, [item]),
        "addAll(int, Collection)": ({ machine, self }, index: number, others: Value) => {
          const items = elementsOf(machine, others);
          self.splice(self.checkIndex(index, true), 0, items);
          return items.length > 0;
        },
        ...REMOVING,
      }),
    },
  }),
  nativeClass("java.util.RandomAccess", { kind: "interface" }),
  nativeClass("java.util.ListIterator", { kind: "interface", implements: ["java.util.Iterator"] }),
  nativeClass<ListCursor>(LIST_CURSOR_CLASS, {
    extends: CURSOR_CLASS,
    implements: ["java.util.ListIterator"],
    methods: {
      "hasPrevious()": ({ self }) => self.position > 0,
      "E previous()": ({ self }) => self.previous(),
      "nextIndex()": ({ self }) => self.position,
      "previousIndex()": ({ self }) => self.position - 1,
      "set(E?)": ({ self }, item: Value) => self.set(item),
      "add(E?)": ({ self }, item: Value) => self.add(item),
    },
  }),
  listClass("java.util.ArrayList", { implements: RANDOM_ACCESS }),
  listClass("java.util.LinkedList", { implements: ["java.util.Deque"] }),
  listClass("java.util.Vector", {
    implements: RANDOM_ACCESS,
    methods: {
      "addElement(E?)": ({ self }, item: Value) => void self.add(item),
      "E elementAt(int)": ({ self }, index: number) => self.at(self.checkIndex(index)),
      "E firstElement()": ({ self }) => self.at(endIndex(self, "First")),
      "E lastElement()": ({ self }) => self.at(endIndex(self, "Last")),
      "removeElement(Object)": ({ self }, item: Value) => self.remove(item),
      "removeAllElements()": ({ self }) => self.clear(),
      "removeElementAt(int)": ({ self }, index: number) =>
        void self.removeAt(self.checkIndex(index)),
      "insertElementAt(E?, int)": ({ self }, item: Value, index: number) =>
        self.splice(self.checkIndex(index, true), 0, [item]),
      "setElementAt(E?, int)": ({ self }, item: Value, index: number) =>
        self.put(self.checkIndex(index), item),
      "elements()": ({ self }) => self.cursor(),
    },
  }),
  listClass("java.util.Stack", {
    extends: "java.util.Vector",
    methods: {
      "E push(E?)": ({ self }, item: Value) => (self.add(item) ? item : null),
      "E pop()": ({ self }) => self.removeAt(top(self)),
      "E peek()": ({ self }) => self.at(top(self)),
      "search(Object)": ({ machine, self }, item: Value) =>
        [...self].reverse().findIndex((each) => machine.equals(item, each)) + 1 || -1,
      "empty()": ({ self }) => self.size === 0,
    },
  }),
  listClass(
    "java.util.concurrent.CopyOnWriteArrayList",
    {
      implements: RANDOM_ACCESS,
      methods: {
        "addIfAbsent(E)": ({ self }, item: Value) => !self.contains(item) && self.add(item),
      },
    },
    CopyOnWriteList,
  ),
  ...[
    "java.util.AbstractList.SubList",
    "java.util.Arrays.ArrayList",
    "java.util.Collections.UnmodifiableList",
    "java.util.ImmutableCollections.ListN",
  ].map((name) =>
    nativeClass(name, {
      extends: "java.util.AbstractList",
      implements: ["java.util.RandomAccess"],
    }),
  ),
];
