import type { Update } from "./update";

export const MOST_OPENING_CHARACTERS = 1_000_000;

/** A demo's first update, which a later start can draw before its player has worked it out again. */
export interface Opening {
  /** As in the program that gave it. */
  scripts: boolean;
  /** The update, as JSON. */
  text: string;
}

/** Null for an update that is too large to be worth keeping, or that JSON would change. */
export function openingText(update: Update): string | null {
  let isExact = true;
  const text = JSON.stringify(update, (_, value: unknown) => {
    isExact &&= typeof value !== "number" || Number.isFinite(value);
    return value;
  });
  return isExact && text.length <= MOST_OPENING_CHARACTERS ? text : null;
}
