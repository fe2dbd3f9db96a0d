import { type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { illegalState, noSuchElement, required } from "../basics/failures";
import { compareBy, elementsOf } from "../basics/objects";
import { ListedCursor } from "./collection";
import { ArrayList, type JavaList } from "./list";
import { comparatorOf } from "./sorted-classes";
import { END_METHODS, growable } from "./list-classes";

/** A binary heap, laid out as the JDK's is, since iteration shows the layout. */
class Heap extends ArrayList {
  comparator: Value = null;

  override add(value: Value): boolean {
    super.add(required(value));
    this.raise(this.size - 1);
    return true;
  }

  override removeAt(index: number): Value {
    const removed = this.at(index);
    const last = super.removeAt(this.size - 1);
    if (index < this.size) {
      this.put(index, last);
      this.sink(index);
      if (this.at(index) === last) this.raise(index);
    }
    return removed;
  }

  sink(index: number): void {
    for (let child = 2 * index + 1; child < this.size; index = child, child = 2 * index + 1) {
      if (child + 1 < this.size && this.isAbove(child, child + 1)) child++;
      if (!this.isAbove(index, child)) return;
      this.swap(index, child);
    }
  }

  private raise(index: number): void {
    for (; index > 0 && this.isAbove((index - 1) >> 1, index); index = (index - 1) >> 1) {
      this.swap(index, (index - 1) >> 1);
    }
  }

  private isAbove(left: number, right: number): boolean {
    return compareBy(this.machine, this.comparator, this.at(left), this.at(right)) > 0;
  }

  private swap(left: number, right: number): void {
    [this.items[left], this.items[right]] = [this.at(right), this.at(left)];
  }
}

function queueClass(name: string, face: string): NativeClass {
  const make = (machine: Machine): ArrayList =>
    Object.assign(new ArrayList(machine, name), { rejectsNull: true });
  return nativeClass(name, {
    extends: "java.util.AbstractCollection",
    implements: [face],
    ...growable(make),
  });
}

/** Follows Queue, Deque and their classes, of JDK 17. */
export const QUEUE_CLASSES = [
  nativeClass<JavaList>("java.util.Queue", {
    kind: "interface",
    implements: ["java.util.Collection"],
    methods: {
      "offer(E?)": ({ self }, item: Value) => self.add(item),
      "E peek()": ({ self }) => self.at(0),
      "E poll()": ({ self }) => (self.size > 0 ? self.removeAt(0) : null),
      "E element()": ({ self }) => (self.size > 0 ? self.at(0) : noSuchElement(null)),
      "E remove()": ({ self }) => (self.size > 0 ? self.removeAt(0) : noSuchElement(null)),
    },
  }),
  nativeClass<JavaList>("java.util.Deque", {
    kind: "interface",
    implements: ["java.util.Queue"],
    methods: {
      ...END_METHODS,
      "push(E?)": ({ self }, item: Value) => self.splice(0, 0, [item]),
      "E pop()": ({ self }) => (self.size > 0 ? self.removeAt(0) : noSuchElement(null)),
      "offerLast(E?)": ({ self }, item: Value) => self.add(item),
      "offerFirst(E?)": ({ self }, item: Value) => {
        self.splice(0, 0, [item]);
        return true;
      },
      "E peekFirst()": ({ self }) => self.at(0),
      "E peekLast()": ({ self }) => self.at(self.size - 1),
      "E pollFirst()": ({ self }) => (self.size > 0 ? self.removeAt(0) : null),
      "E pollLast()": ({ self }) => (self.size > 0 ? self.removeAt(self.size - 1) : null),
      "removeFirstOccurrence(Object)": ({ self }, item: Value) => self.remove(item),
      "removeLastOccurrence(Object)": ({ machine, self }, item: Value) => {
        const index = [...self].findLastIndex((each) => machine.equals(item, each));
        if (index >= 0) self.removeAt(index);
        return index >= 0;
      },
      "descendingIterator()": ({ self }) =>
        new ListedCursor([...[...self].keys()].reverse(), {
          read: (index) => self.at(index),
          remove: (index) => self.removeAt(index),
          version: () => self.version,
          owner: self,
        }),
    },
  }),
  nativeClass("java.util.AbstractQueue", {
    extends: "java.util.AbstractCollection",
    implements: ["java.util.Queue"],
    methods: {
      "add(E?)": ({ machine, self }, item: Value) =>
        known(machine.invoke(self, "offer", item)) || illegalState("Queue full"),
      "E remove|element()": ({ machine, self, name }) =>
        machine.invoke(self, name === "remove" ? "poll" : "peek") ?? noSuchElement(null),
      "clear()": ({ machine, self }) => {
        while (known(machine.invoke(self, "poll")) !== null) machine.step();
      },
    },
  }),
  queueClass("java.util.ArrayDeque", "java.util.Deque"),
  queueClass("java.util.concurrent.ConcurrentLinkedQueue", "java.util.Queue"),
  queueClass("java.util.concurrent.ConcurrentLinkedDeque", "java.util.Deque"),
  nativeClass<Heap>("java.util.PriorityQueue", {
    extends: "java.util.AbstractCollection",
    implements: ["java.util.Queue"],
    allocate: (machine) => new Heap(machine, "java.util.PriorityQueue"),
    constructors: {
      "()": () => {},
      "(int)": () => {},
      "(Comparator/2)": ({ self }, comparator: Value) => void (self.comparator = comparator),
      "(int, Comparator/2)": ({ self }, _: number, comparator: Value) =>
        void (self.comparator = comparator),
      "(Collection)": ({ machine, self }, items: Value) => {
        self.comparator = items instanceof Heap ? items.comparator : comparatorOf(items);
        self.splice(0, 0, elementsOf(machine, items));
        for (let index = (self.size >> 1) - 1; index >= 0; index--) self.sink(index);
      },
    },
  }),
];
