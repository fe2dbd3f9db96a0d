function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash ^ (hash >>> 16);
}

/** The order in which Java's `HashMap` gives these keys, once it has held `most` of them. */
export function hashOrder(keys: Iterable<string>, most: number, firstCapacity = 16): string[] {
  let capacity = firstCapacity;
  while (most > capacity * 0.75) capacity *= 2;
  return [...keys].toSorted((a, b) => (hashOf(a) & (capacity - 1)) - (hashOf(b) & (capacity - 1)));
}

/** An element's attributes, properties or styles. Java lists their names as a small `HashMap` does. */
export class NodeMap<Item> extends Map<string, Item> {
  private most = 0;

  override set(name: string, item: Item): this {
    if (this.size === 0) this.most = 0;
    super.set(name, item);
    this.most = Math.max(this.most, this.size - Number(this.has("class")));
    return this;
  }

  names(): string[] {
    return hashOrder(this.keys(), this.most, 1);
  }
}
