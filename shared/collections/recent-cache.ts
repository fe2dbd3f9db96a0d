/** Keeps the values that were used last. */
export class RecentCache<V> {
  private readonly entries = new Map<string, V>();

  constructor(
    private readonly capacity: number,
    private readonly onDrop: (value: V) => void = () => {},
  ) {}

  get(key: string): V | undefined {
    const value = this.entries.get(key);
    if (value !== undefined && this.entries.delete(key)) this.entries.set(key, value);
    return value;
  }

  set(key: string, value: V): V {
    this.delete(key);
    this.entries.set(key, value);
    for (const oldest of this.entries.keys()) {
      if (this.entries.size <= this.capacity) break;
      this.delete(oldest);
    }
    return value;
  }

  delete(key: string): void {
    const value = this.entries.get(key);
    if (value !== undefined && this.entries.delete(key)) this.onDrop(value);
  }

  clear(): void {
    for (const key of this.entries.keys()) this.delete(key);
  }
}
