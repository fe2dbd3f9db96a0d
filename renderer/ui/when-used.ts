import { getOwner, runWithOwner } from "solid-js";

/** Makes a piece of state when it is first read. It lives as long as the caller, not the reader. */
export function whenUsed<T extends object>(create: () => T): () => T {
  const owner = getOwner();
  let made: T | undefined;
  return () => (made ??= runWithOwner(owner, create) as T);
}
