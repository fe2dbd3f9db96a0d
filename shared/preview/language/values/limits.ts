/** For one turn. They count work, not time, so that a replay ends at the same place. */
export const TURN_LIMITS = {
  steps: 60_000_000,
  /** Elements of arrays and collections, and characters of strings. */
  allocation: 24_000_000,
  /** Below what the host's own stack holds. */
  nestedCalls: 400,
} as const;

/** What work costs in steps, roughly by the time that it takes. A statement is one. */
export const STEPS = {
  call: 4,
  jdkCall: 8,
  /** A component does far more in a call than a collection. */
  tableCall: 80,
  /** One unit of `Machine.step`. */
  tableWork: 6,
  /** An expression that is passed over. */
  walk: 20,
  /** Looking into an object for what passed-over code could change. */
  search: 200,
  /** Choosing a method by the values that it is given. */
  choice: 60,
  /** Throwing, and catching again. */
  signal: 1_000,
  /** Each call and block that an exception leaves. */
  unwinding: 200,
  /** Stopping a call into a library. */
  overrun: 200_000,
} as const;
