import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { EnumConstant, type Value } from "../../language/values/value";
import { giveUp, illegalArgument, noSuchElement } from "../basics/failures";
import { combinedHash, elementsOf, stateOf } from "../basics/objects";
import type { JavaCollection } from "./collection";
import { addTo, containedIn, sizeOf } from "./collection-classes";
import { type HashOrder, HashStore } from "./hash-store";
import { CopyOnWriteList } from "./list";
import { StoreCollection, strictSet } from "./map";
import { SortedStore } from "./sorted-store";

const AT_THE_ENDS: Methods<StoreCollection> = {
  "E getFirst|getLast|removeFirst|removeLast()": ({ self, name }) => {
    const entry = self.store.entries().at(name.endsWith("Last") ? -1 : 0) ?? noSuchElement(null);
    if (name.startsWith("remove")) self.store.delete(entry);
    return entry.key;
  },
  "void addFirst|addLast(E?)": ({ self, name }, item: Value) => {
    self.add(item);
    const entry = self.store.find(item);
    if (entry) self.store.moveToEnd?.(entry, name === "addFirst" ? "first" : "last");
  },
};

function hashSetClass(name: string, order: HashOrder, parent: string): NativeClass {
  const make = (machine: Machine): StoreCollection =>
    new StoreCollection(machine, name, new HashStore(machine, order));
  const copy = (set: StoreCollection, items: Value[]): StoreCollection => {
    set.own = new HashStore(set.machine, order, Math.max(Math.floor(items.length / 0.75) + 1, 16));
    addTo(set.machine, set, items);
    return set;
  };
  return nativeClass<StoreCollection>(name, {
    extends: parent,
    allocate: make,
    constructors: {
      "()": () => {},
      "(int)": ({ machine, self }, capacity: number) =>
        void (self.own = new HashStore(machine, order, capacity)),
      "(int, float)": ({ machine, self }, capacity: number, load: number) =>
        void (self.own = new HashStore(machine, order, capacity, load)),
      "(Collection)": ({ machine, self }, items: Value) =>
        void copy(self, elementsOf(machine, items)),
    },
    statics: {
      [`new${name.slice("java.util.".length)}(int)`]: ({ machine }, count: number) =>
        machine.create(name, Math.ceil(count / 0.75)),
    },
    methods: {
      "clone()": ({ machine, self }) => copy(make(machine), [...self]),
      ...(order === "insertion" && AT_THE_ENDS),
    },
  });
}

class CopyOnWriteSet extends CopyOnWriteList {
  override add(value: Value): boolean {
    return !this.contains(value) && super.add(value);
  }
}

class EnumSet extends StoreCollection {
  constructor(
    machine: Machine,
    readonly universe: readonly EnumConstant[],
    items: Iterable<Value>,
  ) {
    super(machine, "java.util.EnumSet", new SortedStore(machine));
    for (const item of items) this.add(item);
  }

  override contains(value: Value): boolean {
    return value instanceof EnumConstant && this.universe.includes(value) && super.contains(value);
  }

  override remove(value: Value): boolean {
    return this.contains(value) && super.remove(value);
  }
}

function constantsOf(type: JavaClass): readonly EnumConstant[] {
  if (type.origin === "unknown") giveUp(`the constants of ${type.name} are not known`);
  return type.enumConstants();
}

function universeOf(machine: Machine, constant: Value): readonly EnumConstant[] {
  const { ancestry } = machine.classOf(stateOf(constant, EnumConstant));
  // A constant with a body is of a subclass of its enum.
  return ancestry.findLast((type) => type.kind === "enum")?.enumConstants() ?? [];
}

function enumSetCopy(machine: Machine, source: Value): EnumSet {
  const items = elementsOf(machine, source);
  if (source instanceof EnumSet) return new EnumSet(machine, source.universe, items);
  const first = items[0] ?? illegalArgument("Collection is empty");
  return new EnumSet(machine, universeOf(machine, first), items);
}

/** Follows Set and the sets that are not sorted, of JDK 17. */
export const SET_CLASSES = [
  nativeClass("java.util.Set", {
    kind: "interface",
    implements: ["java.util.Collection"],
    statics: {
      "of(E...)": ({ machine }, items: Value[]) => {
        const set = strictSet(machine, items);
        return set.size < items.length ? illegalArgument() : set;
      },
      "copyOf(Collection)": ({ machine }, items: Value) =>
        strictSet(machine, elementsOf(machine, items)),
    },
  }),
  nativeClass<JavaCollection>("java.util.AbstractSet", {
    extends: "java.util.AbstractCollection",
    implements: ["java.util.Set"],
    methods: {
      "hashCode()": ({ machine, self }) =>
        combinedHash(machine, self, 0, (sum, hash) => sum + hash),
      "equals(Object)": ({ machine, self }, other: Value) =>
        machine.isInstance(other, "java.util.Set") &&
        sizeOf(machine, other) === self.size &&
        elementsOf(machine, other).every((item) =>
          item === null ? [...self].includes(null) : containedIn(machine, self, item),
        ),
    },
  }),
  hashSetClass("java.util.HashSet", "hash", "java.util.AbstractSet"),
  hashSetClass("java.util.LinkedHashSet", "insertion", "java.util.HashSet"),
  nativeClass<CopyOnWriteList>("java.util.concurrent.CopyOnWriteArraySet", {
    extends: "java.util.AbstractSet",
    allocate: (machine, type) => new CopyOnWriteSet(machine, type.name),
    constructors: {
      "()": () => {},
      "(Collection)": ({ machine, self }, items: Value) =>
        void addTo(machine, self, elementsOf(machine, items)),
    },
  }),
  nativeClass<EnumSet>("java.util.EnumSet", {
    extends: "java.util.AbstractSet",
    methods: { "clone()": ({ machine, self }) => enumSetCopy(machine, self) },
    statics: {
      "noneOf(Class)": ({ machine }, type: JavaClass) =>
        new EnumSet(machine, constantsOf(type), []),
      "allOf(Class)": ({ machine }, type: JavaClass) =>
        new EnumSet(machine, constantsOf(type), constantsOf(type)),
      "of(E, E...)": ({ machine }, first: Value, rest: Value[]) =>
        new EnumSet(machine, universeOf(machine, first), [first, ...rest]),
      "range(E, E)": ({ machine }, from: EnumConstant, to: EnumConstant) => {
        const universe = universeOf(machine, from);
        if (from.ordinal > to.ordinal) illegalArgument();
        return new EnumSet(machine, universe, universe.slice(from.ordinal, to.ordinal + 1));
      },
      "copyOf(Collection)": ({ machine }, items: Value) => enumSetCopy(machine, items),
      "complementOf(EnumSet)": ({ machine }, set: EnumSet) => {
        machine.trust(set);
        return new EnumSet(
          machine,
          set.universe,
          set.universe.filter((each) => !set.contains(each)),
        );
      },
    },
  }),
  ...[
    "java.util.Collections.UnmodifiableSet",
    "java.util.ImmutableCollections.SetN",
    "java.util.AbstractMap.KeySet",
  ].map((name) => nativeClass(name, { extends: "java.util.AbstractSet" })),
];
