import { giveUp } from "../basics/failures";

interface Binned {
  /** The key's hash with its high half folded in. */
  readonly hash: number;
  /** Its place within its bin. */
  rank: number;
}

const LONGEST_CHAIN = 8;
const LEAST_CAPACITY_FOR_TREES = 64;

function powerOfTwoFrom(size: number): number {
  return size <= 1 ? 1 : 2 ** Math.min(30, Math.ceil(Math.log2(size)));
}

/**
 * Follows the growth of a `HashMap`'s or `ConcurrentHashMap`'s table, which decides the order of
 * iteration: bin by bin, where a key's bin is its hash modulo the capacity.
 */
export class Bins<Item extends Binned> {
  /** The capacity, or the planned one while the table is not `started`. */
  private capacity: number;
  private started = false;
  private hasTree = false;
  private ranks = 0;
  private readonly lengths = new Map<number, number>();

  constructor(
    private readonly items: Set<Item>,
    private readonly concurrent: boolean,
    private readonly asked?: number,
    private readonly loadFactor = 0.75,
  ) {
    const room = concurrent && asked !== undefined ? Math.floor(1 + asked / loadFactor) : asked;
    this.capacity = powerOfTwoFrom(room ?? 16);
  }

  add(item: Item, computed: boolean): void {
    this.started = true;
    // HashMap's compute methods grow the table first, and put the key at the front of its bin.
    const inFront = computed && !this.concurrent;
    if (inFront && this.items.size > this.threshold) this.grow();
    item.rank = inFront ? -++this.ranks : ++this.ranks;
    this.items.add(item);
    if (this.count(item, 1) > LONGEST_CHAIN - Number(inFront)) {
      if (this.capacity < LEAST_CAPACITY_FOR_TREES && !this.concurrent) this.grow();
      else this.hasTree = true;
    }
    if (!inFront && this.items.size > this.threshold - Number(this.concurrent)) this.grow();
  }

  expect(count: number): void {
    if (count === 0) return;
    if (this.concurrent) {
      const wanted = powerOfTwoFrom(count + (count >> 1) + 1);
      if (!this.started) this.capacity = Math.max(wanted, this.asked ? this.capacity : 0);
      while (wanted > this.threshold) this.grow();
    } else if (this.started) {
      while (count > this.threshold) this.grow();
    } else {
      const wanted = powerOfTwoFrom(Math.floor(count / this.loadFactor) + 1);
      this.capacity = Math.max(wanted, this.asked ? this.capacity : 0);
    }
  }

  forget(item: Item): void {
    this.count(item, -1);
  }

  clear(): void {
    this.lengths.clear();
    this.hasTree = false;
  }

  ordered(): Item[] {
    if (this.hasTree) giveUp("so many keys collide that the order of the map is not modelled");
    return this.sorted();
  }

  private get threshold(): number {
    if (this.concurrent) return this.capacity - (this.capacity >> 2);
    return Math.floor(this.capacity * this.loadFactor);
  }

  private binOf(item: Item): number {
    return item.hash & (this.capacity - 1);
  }

  private sorted(): Item[] {
    return [...this.items].sort((a, b) => this.binOf(a) - this.binOf(b) || a.rank - b.rank);
  }

  private count(item: Item, change: number): number {
    const length = (this.lengths.get(this.binOf(item)) ?? 0) + change;
    this.lengths.set(this.binOf(item), length);
    return length;
  }

  private grow(): void {
    if (this.concurrent) this.reverseBeforeLastRuns();
    this.capacity *= 2;
    this.lengths.clear();
    for (const item of this.items) this.count(item, 1);
  }

  /** A concurrent map moves a bin's last run of keys that stay together, then prepends the rest. */
  private reverseBeforeLastRuns(): void {
    const moved: Item[] = [];
    let last: Item | undefined;
    let inRun = true;
    for (const item of this.sorted().reverse()) {
      if (!last || this.binOf(last) !== this.binOf(item)) [last, inRun] = [item, true];
      inRun &&= (item.hash & this.capacity) === (last.hash & this.capacity);
      if (!inRun) moved.push(item);
    }
    for (const item of moved.reverse()) item.rank = -++this.ranks;
  }
}
