import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { required, unsupported } from "../basics/failures";
import { elementsOf, forEachOf, holds, joined, mapMethods, stateOf } from "../basics/objects";
import { JavaStream } from "../basics/stream";
import {
  type Cursor,
  CURSOR_CLASS,
  cursorOf,
  JavaCollection,
  removeWhere,
  SourceCollection,
} from "./collection";
import { ArrayList, CopyOnWriteList, ListView } from "./list";

/** The same methods, refused by a collection or a map that cannot be changed. */
export function changing<Self extends { readOnly: boolean }>(
  methods: Methods<Self>,
): Methods<Self> {
  return mapMethods(methods, (method) => (call, ...args) => {
    return call.self.readOnly ? unsupported() : method(call, ...args);
  });
}

export function containedIn(machine: Machine, collection: Value, item: Value): boolean {
  return known(machine.invoke(required(collection), "contains", item)) === true;
}

export function sizeOf(machine: Machine, collection: Value): number {
  return Number(known(machine.invoke(required(collection), "size")));
}

export function addTo(machine: Machine, collection: Value, items: Iterable<Value>): boolean {
  const direct =
    collection instanceof JavaCollection &&
    !(collection instanceof SourceCollection) &&
    !machine.hasMethod(collection, "add", 1, true);
  if (direct) machine.trust(collection);
  let changed = false;
  for (const item of items) {
    if (direct && collection.readOnly) unsupported();
    const added = direct ? collection.add(item) : machine.invoke(required(collection), "add", item);
    if (added === true) changed = true;
  }
  return changed;
}

function removeMatching(
  { machine, self }: Call<JavaObject>,
  test: (item: Value) => boolean,
): boolean {
  if (self instanceof JavaCollection && self.readOnly) unsupported();
  if (!(self instanceof CopyOnWriteList))
    return removeWhere(machine, cursorOf(machine, self), test);
  const before = self.size;
  self.splice(
    0,
    before,
    [...self].filter((item) => !test(item)),
  );
  return self.size < before;
}

/** An `ArrayList` asks about all its items before it changes, so `others` may be a part of it. */
function removeByMembership(call: Call<JavaObject>, others: Value, goes: boolean): boolean {
  const { machine, self } = call;
  const test = (item: Value): boolean => containedIn(machine, others, item) === goes;
  if (!(self instanceof ArrayList && others instanceof ListView)) return removeMatching(call, test);
  const verdicts = [...self].map(test).values();
  return removeMatching(call, () => verdicts.next().value === true);
}

function copyInto(items: Value[], target: JavaArray): JavaArray {
  if (target.items.length < items.length) return new JavaArray(target.elementType, items);
  items.forEach((item, index) => (target.items[index] = item));
  if (target.items.length > items.length) target.items[items.length] = null;
  return target;
}

export function streamOver(machine: Machine, iterable: Value): JavaStream {
  const stream = new JavaStream(() => machine.iterate(iterable), "", [iterable]);
  if (machine.isInstance(iterable, "java.util.Collection")) {
    stream.size = () => sizeOf(machine, iterable);
  }
  return stream;
}

export class Spliterator extends JavaObject {
  /** The rest of the stream, once `tryAdvance` has begun on it. */
  items: Iterator<Value> | undefined;
  taken = 0;

  constructor(readonly stream: JavaStream) {
    super("java.util.Spliterators.IteratorSpliterator");
  }
}

export function* remaining(machine: Machine, iterator: Value): Generator<Value> {
  while (known(machine.invoke(iterator, "hasNext")) === true)
    yield machine.invoke(iterator, "next");
}

/** Follows Iterable, Iterator, Collection and AbstractCollection, of JDK 17. */
export const COLLECTION_CLASSES = [
  nativeClass("java.lang.Iterable", {
    kind: "interface",
    functional: "Iterator iterator()",
    methods: {
      "forEach(Consumer/1)": ({ machine, self }, action: Value) => {
        for (const item of machine.iterate(self)) machine.call(action, item);
      },
      "spliterator()": ({ machine, self }) => new Spliterator(streamOver(machine, self)),
    },
  }),
  nativeClass("java.util.Iterator", {
    kind: "interface",
    methods: {
      "remove()": () => unsupported("remove"),
      "forEachRemaining(Consumer/1)": ({ machine, self }, action: Value) => {
        for (const item of remaining(machine, self)) machine.call(action, item);
      },
    },
  }),
  nativeClass("java.util.Enumeration", { kind: "interface" }),
  nativeClass<Cursor>(CURSOR_CLASS, {
    implements: ["java.util.Iterator", "java.util.Enumeration"],
    methods: {
      "hasNext|hasMoreElements()": ({ self }) => self.hasNext(),
      "E next|nextElement()": ({ self }) => self.next(),
      ...forEachOf(["Int", "Long", "Double"], (shape): Methods<Cursor> => ({
        [`${shape.toLowerCase()} next${shape}()`]: ({ self }) => self.next(),
      })),
      "remove()": ({ self }) => self.remove(),
      "this asIterator()": () => {},
    },
  }),
  nativeClass("java.util.Collection", {
    kind: "interface",
    implements: ["java.lang.Iterable"],
    methods: {
      // It is declared here too, so that `remove(1)` on a `Collection` is never the list's `remove(int)`.
      "remove(Object)": ({ self }, item: Value) => stateOf(self, JavaCollection).remove(item),
      "stream|parallelStream()": ({ machine, self }) => streamOver(machine, self),
      "removeIf(Predicate/1)": (call, test: Value) =>
        removeMatching(call, (item) => holds(call.machine, test, item)),
      "toArray(IntFunction/1)": ({ machine, self }, make: Value) =>
        copyInto(elementsOf(machine, self), stateOf(machine.call(make, 0), JavaArray)),
    },
  }),
  nativeClass<JavaCollection>("java.util.AbstractCollection", {
    implements: ["java.util.Collection", "java.io.Serializable"],
    allocate: (machine, type) => new SourceCollection(machine, type.name),
    methods: {
      "size()": ({ self }) => self.size,
      "isEmpty()": ({ self }) => self.size === 0,
      "iterator()": ({ self }) => self.cursor(),
      "contains(Object)": ({ self }, item: Value) =>
        self.contains(self.rejectsNull && self.readOnly ? required(item) : item),
      "containsAll(Collection)": ({ machine, self }, others: Value) =>
        elementsOf(machine, others).every((item) => containedIn(machine, self, item)),
      "Object[] toArray()": ({ machine, self }) => elementsOf(machine, self),
      "toArray(Object[])": ({ machine, self }, target: Value) =>
        copyInto(elementsOf(machine, self), stateOf(target, JavaArray)),
      "toString()": ({ machine, self }) => {
        const texts = [...self].map((item) =>
          item === self ? "(this Collection)" : machine.text(item),
        );
        return `[${joined(machine, texts, ", ")}]`;
      },
      "removeAll(Collection)": (call, others: Value) => removeByMembership(call, others, true),
      "retainAll(Collection)": (call, others: Value) => removeByMembership(call, others, false),
      ...changing<JavaCollection>({
        "add(E?)": ({ self }, item: Value) => self.add(item),
        "addAll(Collection)": ({ machine, self }, others: Value) =>
          addTo(machine, self, elementsOf(machine, others)),
        "remove(Object)": ({ self }, item: Value) => self.remove(item),
        "clear()": ({ self }) => self.clear(),
      }),
    },
  }),
  nativeClass("java.util.Collections.UnmodifiableCollection", {
    extends: "java.util.AbstractCollection",
  }),
];
