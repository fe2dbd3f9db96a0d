/** For one turn. They count work, not time, so that a replay ends at the same place. */
export const TURN_LIMITS = {
  steps: 6_000_000,
  /** Elements of arrays and collections, and characters of strings. */
  allocation: 24_000_000,
  /** Well below what the host's own stack holds. */
  nestedCalls: 200,
} as const;
