import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaObject, type Value } from "../../../language/values/value";
import { fixed, nonNull, streamOf } from "../../core/java-values";
import { refuse } from "../../core/refusals";
import { both, holds, orderingsOf, sorted } from "./functions";
import { IN_MEMORY, MEMORY_STATE, MemoryProvider } from "./in-memory";
import { ItemKeys } from "./item-keys";
import { inHierarchy } from "./names";
import { ABSTRACT_PROVIDER, DATA_PROVIDER } from "./provider";
import type { Query } from "./query";

export const HIERARCHICAL = inHierarchy("HierarchicalDataProvider");
export const TREE_DATA = inHierarchy("TreeData");
export const TREE_PROVIDER = inHierarchy("TreeDataProvider");
const ABSTRACT_TREE = inHierarchy("AbstractHierarchicalDataProvider");

interface Branch {
  item: Value;
  parent: Branch | undefined;
  children: Branch[];
}

class TreeData extends JavaObject {
  private readonly root: Branch = { item: null, parent: undefined, children: [] };
  private readonly branches = new Map<string, Branch>();
  private readonly keys: ItemKeys;

  constructor(readonly machine: Machine) {
    super(TREE_DATA);
    this.keys = new ItemKeys(machine, (item) => item);
  }

  find(item: Value): Branch | undefined {
    return item === null ? this.root : this.branches.get(this.keys.keyOf(item));
  }

  branch(item: Value): Branch {
    return this.find(item) ?? refuse(`Item '${this.machine.text(item)}' not in the hierarchy`);
  }

  add(parentItem: Value, item: Value): void {
    nonNull(item, "Item cannot be null");
    const parent =
      this.find(parentItem) ??
      refuse(
        "Parent needs to be added before children. To add root items, call with parent as null",
      );
    if (this.find(item))
      refuse(`Cannot add the same item multiple times: ${this.machine.text(item)}`);
    const branch = { item, parent, children: [] };
    parent.children.push(branch);
    this.branches.set(this.keys.keyOf(item), branch);
  }

  addAll(parent: Value, items: Iterable<Value>, childrenOf?: Value): void {
    for (const item of items) {
      this.add(parent, item);
      if (childrenOf)
        this.addAll(item, this.machine.iterate(this.machine.call(childrenOf, item)), childrenOf);
    }
  }

  remove(branch: Branch): void {
    for (const child of branch.children.slice()) this.remove(child);
    branch.parent?.children.splice(branch.parent.children.indexOf(branch), 1);
    if (branch.parent) this.branches.delete(this.keys.keyOf(branch.item));
  }

  move(branch: Branch, parent: Branch, place: (siblings: Branch[]) => number): void {
    branch.parent?.children.splice(branch.parent.children.indexOf(branch), 1);
    parent.children.splice(place(parent.children), 0, branch);
    branch.parent = parent;
  }
}

const itemsOf = (branches: readonly Branch[]): Value[] => branches.map(({ item }) => item);

/** An item stays if it passes the filter, or one below it does. */
function childrenFor({ self, machine }: Call<MemoryProvider>, query: Query): Value[] {
  const data = self.source as TreeData;
  machine.trust(data);
  const test = both(machine, self.filter, query.filter);
  const stays = (branch: Branch): boolean =>
    holds(machine, test, branch.item) || branch.children.some(stays);
  const children = itemsOf(data.branch(query.parent).children.filter(stays));
  return sorted(machine, children, orderingsOf(machine, query.sorting, self.comparator));
}

/** Follows `TreeData` and `TreeDataProvider`, as in Flow 24.9 and 25.3. */
export const TREES: NativeClass[] = [
  nativeClass<TreeData>(TREE_DATA, {
    allocate: (machine) => new TreeData(machine),
    methods: {
      "this addItem(T, T)": ({ self }, parent: Value, item: Value) => self.add(parent, item),
      "this addRootItems(T...)": ({ self }, items: Value[]) => self.addAll(null, items),
      "this addRootItems(Collection)": ({ self, machine }, items: Value) =>
        self.addAll(null, machine.iterate(items)),
      "this addRootItems(Stream)": ({ self, machine }, items: Value) =>
        self.addAll(null, machine.iterate(items)),
      "this addItems(T, T...)": ({ self }, parent: Value, items: Value[]) =>
        self.addAll(parent, items),
      "this addItems(T, Collection)": ({ self, machine }, parent: Value, items: Value) =>
        self.addAll(parent, machine.iterate(items)),
      "this addItems(T, Stream)": ({ self, machine }, parent: Value, items: Value) =>
        self.addAll(parent, machine.iterate(items)),
      "this addItems(Collection, ValueProvider)": (
        { self, machine },
        roots: Value,
        children: Value,
      ) => self.addAll(null, machine.iterate(roots), children),
      "this addItems(Stream, ValueProvider)": ({ self, machine }, roots: Value, children: Value) =>
        self.addAll(null, machine.iterate(roots), children),
      "this removeItem(T)": ({ self }, item: Value) => self.remove(self.branch(item)),
      "this clear()": ({ self }) => self.remove(self.branch(null)),
      "getRootItems()": ({ self, machine }) => fixed(machine, itemsOf(self.branch(null).children)),
      "getChildren(T)": ({ self, machine }, item: Value) =>
        fixed(machine, itemsOf(self.branch(item).children)),
      "T getParent(T)": ({ self }, item: Value) => self.branch(item).parent?.item ?? null,
      "boolean contains(T)": ({ self }, item: Value) => self.find(item) !== undefined,
      "setParent(T, T)": ({ self }, item: Value, parent: Value) => {
        const [branch, target] = [self.branch(nonNull(item)), self.branch(parent)];
        for (let above: Branch | undefined = target; above; above = above.parent)
          if (above === branch)
            refuse("Item cannot be the parent of itself, or of an item above it");
        if (branch.parent !== target) self.move(branch, target, (siblings) => siblings.length);
      },
      "moveAfterSibling(T, T)": ({ self }, item: Value, sibling: Value) => {
        const [branch, before] = [self.branch(item), self.branch(sibling)];
        if (item === null) return;
        if (sibling !== null && branch.parent !== before.parent)
          refuse("The items don't have the same parent");
        if (branch.parent)
          self.move(branch, branch.parent, (siblings) => siblings.indexOf(before) + 1);
      },
    },
  }),
  nativeClass(HIERARCHICAL, {
    kind: "interface",
    implements: [DATA_PROVIDER],
    methods: {
      "fetch(Query)": ({ self, machine }, query: Query) =>
        machine.invoke(self, "fetchChildren", query),
      "int size(Query)": ({ self, machine }, query: Query) =>
        machine.invoke(self, "getChildCount", query),
    },
  }),
  nativeClass(ABSTRACT_TREE, { extends: ABSTRACT_PROVIDER, implements: [HIERARCHICAL] }),
  nativeClass(inHierarchy("AbstractBackEndHierarchicalDataProvider"), {
    extends: ABSTRACT_TREE,
    methods: {
      "boolean isInMemory()": () => false,
      "fetchChildren(Query)": ({ self, machine }, query: Query) =>
        machine.invoke(self, "fetchChildrenFromBackEnd", query),
    },
  }),
  nativeClass<MemoryProvider>(TREE_PROVIDER, {
    extends: ABSTRACT_TREE,
    implements: [IN_MEMORY],
    allocate: () => new MemoryProvider(TREE_PROVIDER),
    constructors: {
      "(TreeData)": ({ self }, data: Value) =>
        void (self.source = nonNull(data, "treeData cannot be null")),
    },
    methods: {
      ...MEMORY_STATE,
      "getTreeData()": ({ self }) => self.source,
      "boolean hasChildren(T)": ({ self }, item: Value) =>
        Boolean((self.source as TreeData).find(item)?.children.length),
      "int getChildCount(Query)": (call, query: Query) => childrenFor(call, query).length,
      "fetchChildren(Query)": (call, query: Query) =>
        streamOf(
          call.machine,
          childrenFor(call, query).slice(query.offset, query.offset + query.limit),
        ),
    },
  }),
];
