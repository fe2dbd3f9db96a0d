/** Choices that are the same in every run. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)] };
}
