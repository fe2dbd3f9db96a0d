import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import { JavaObject } from "../../language/values/value";

/** Undoes the call that returned it. */
export type Undo = () => void;

export function subscribe<Item>(items: Item[], item: Item): Undo {
  items.push(item);
  return () => {
    const index = items.indexOf(item);
    if (index >= 0) items.splice(index, 1);
  };
}

/** Told what happens to a node. A component watches its element. */
export interface Watcher {
  attached?(initial: boolean): void;
  detached?(): void;
  enabledChanged?(enabled: boolean): void;
}

interface Task {
  node: StateNode;
  work: () => void;
  /** It waits until no other task is due. */
  last: boolean;
}

/** A run's nodes: gives them their ids, and knows which have changed since the last response. */
export class StateTree {
  readonly changed = new Set<StateNode>();
  /** By id. */
  readonly attached = new Map<number, StateNode>();
  private tasks: Task[] = [];
  private count = 0;

  nextId(): number {
    return this.count++;
  }

  putOff(task: Task): Undo {
    this.tasks.push(task);
    return () => {
      task.work = () => {};
    };
  }

  /** The tasks of attached nodes, in the order in which they were put off. The others wait. */
  takeDueTasks(): (() => void)[] {
    const last = !this.tasks.some((task) => task.node.attached && !task.last);
    const isDue = (task: Task): boolean => task.node.attached && task.last === last;
    const due = this.tasks.filter(isDue);
    if (due.length > 0) this.tasks = this.tasks.filter((task) => !isDue(task));
    return due.map((task) => () => task.work());
  }
}

const makeTree = (): StateTree => new StateTree();

export function treeOf(machine: Machine): StateTree {
  return machine.state(makeTree);
}

/** What a node weighs against the limit on memory. */
const NODE_SIZE = 1000;
const DEEPEST = 256;

/** A node's place in the tree, and its life there. `Element` adds what it holds. */
export abstract class StateNode extends JavaObject {
  readonly id: number;
  readonly tree: StateTree;
  parent: this | null = null;
  /** Read these; change them through the methods. */
  readonly children: this[] = [];
  readonly virtualChildren: this[] = [];
  /** The browser has been sent it since it was last attached. */
  answered = false;
  readonly watchers: Watcher[] = [];
  private inTree = false;
  private everAttached = false;
  private announced = false;
  private ownVisible = true;
  private ownEnabled = true;

  constructor(
    readonly machine: Machine,
    className: string,
  ) {
    super(className);
    machine.allocate(NODE_SIZE);
    this.tree = treeOf(machine);
    this.id = this.tree.nextId();
  }

  get attached(): boolean {
    return this.inTree;
  }

  /** Only the root is attached by hand. */
  set attached(attached: boolean) {
    this.inTree = attached;
    this.answered = false;
    this.tree.changed.add(this);
    if (attached) this.tree.attached.set(this.id, this);
    else this.tree.attached.delete(this.id);
  }

  touch(): void {
    if (this.attached) this.tree.changed.add(this);
  }

  /** Itself, then its parent, and so on. */
  lineage(): this[] {
    const nodes = [this];
    for (let node = this.parent; node; node = node.parent) nodes.push(node);
    return nodes;
  }

  /** Itself and all below it, virtual children too. Children come before their parents. */
  subtree(nodes: this[] = []): this[] {
    for (const child of this.children) child.subtree(nodes);
    for (const child of this.virtualChildren) child.subtree(nodes);
    nodes.push(this);
    return nodes;
  }

  get isVirtual(): boolean {
    return this.parent?.virtualChildren.includes(this) ?? false;
  }

  append(...children: this[]): void {
    for (const child of children) this.insert(this.children.length, child);
  }

  /** Takes the child from where it was. `index` counts it, if it is a child already. */
  insert(index: number, child: this): void {
    if (index < 0 || index > this.children.length) {
      const message = `Cannot insert to index ${index} when there are ${this.children.length} children`;
      throw javaError("IllegalArgumentException", message);
    }
    const before = child.parent === this ? this.children.indexOf(child) : -1;
    if (before === index) return;
    this.adopt(child, this.children, before >= 0 && before < index ? index - 1 : index);
  }

  /** Puts a child in the place of the one at `index`, or after the last. */
  setChild(index: number, child: this): void {
    if (this.children[index] === child) return;
    this.children[index]?.remove();
    this.insert(index, child);
  }

  appendVirtual(child: this): void {
    if (child.parent === this && child.isVirtual) return;
    this.adopt(child, this.virtualChildren, this.virtualChildren.length);
  }

  /** Takes it from its parent, whose child or virtual child it is. */
  remove(): void {
    const { parent } = this;
    if (!parent) return;
    const wasEnabled = this.enabledInTree;
    if (this.attached) this.detach();
    // A detach listener may have moved it.
    if (this.parent !== parent) return;
    for (const list of [parent.children, parent.virtualChildren]) {
      const index = list.lastIndexOf(this);
      if (index >= 0) list.splice(index, 1);
    }
    this.parent = null;
    parent.touch();
    if (wasEnabled !== this.enabledInTree) this.tellEnabled();
  }

  removeChildren(): void {
    for (const child of this.children.toReversed()) child.remove();
  }

  get visible(): boolean {
    return this.ownVisible;
  }

  set visible(visible: boolean) {
    if (visible === this.ownVisible) return;
    this.ownVisible = visible;
    for (const node of this.subtree()) node.touch();
  }

  get enabled(): boolean {
    return this.ownEnabled;
  }

  set enabled(enabled: boolean) {
    this.ownEnabled = enabled;
    this.tellEnabled();
  }

  /** It hears nothing more from the browser, but its components are not told and keep their look. */
  disableQuietly(): void {
    this.ownEnabled = false;
  }

  get visibleInTree(): boolean {
    return this.ownVisible && (this.parent?.visibleInTree ?? true);
  }

  get enabledInTree(): boolean {
    return this.ownEnabled && (this.parent?.enabledInTree ?? true);
  }

  watch(watcher: Watcher): Undo {
    return subscribe(this.watchers, watcher);
  }

  /** Runs `work` once: now if it is attached, or else when it is. */
  whenAttached(work: () => void): void {
    if (this.attached) return work();
    const undo = this.watch({ attached: () => (undo(), work()) });
  }

  /** Flow's `beforeClientResponse`: runs once, at the end of a turn in which it is attached. */
  beforeResponse(work: () => void, { last = false } = {}): Undo {
    const trace = this.machine.trace();
    return this.tree.putOff({ node: this, last, work: () => this.machine.at(trace, work) });
  }

  /** Tells the watchers, unless the node is attached and they know it. */
  protected announce(): void {
    if (!this.attached || this.announced) return;
    const initial = !this.everAttached;
    this.announced = this.everAttached = true;
    this.tell((watcher) => watcher.attached?.(initial));
  }

  private adopt(child: this, list: this[], index: number): void {
    const lineage = this.lineage();
    if (lineage.includes(child)) {
      throw javaError("IllegalStateException", "Can't set own child as parent");
    }
    if (lineage.length > DEEPEST) throw javaError("StackOverflowError");
    child.remove();
    const wasEnabled = child.enabledInTree;
    list.splice(index, 0, child);
    child.parent = this;
    this.touch();
    if (wasEnabled !== child.enabledInTree) child.tellEnabled();
    if (!this.attached) return;
    const nodes = child.subtree();
    this.machine.step(nodes.length);
    for (const node of nodes) node.attached = true;
    for (const node of nodes) node.announce();
  }

  private detach(): void {
    for (const node of this.subtree()) {
      if (!node.announced) continue;
      node.announced = false;
      node.tell((watcher) => watcher.detached?.());
    }
    for (const node of this.subtree()) node.attached = node.announced = false;
  }

  private tellEnabled(): void {
    const enabled = this.enabledInTree;
    this.touch();
    this.tell((watcher) => watcher.enabledChanged?.(enabled));
    for (const child of [...this.children, ...this.virtualChildren]) {
      child.tellEnabled();
    }
  }

  private tell(message: (watcher: Watcher) => void): void {
    for (const watcher of this.watchers.slice()) this.machine.attempt(() => message(watcher));
  }
}
