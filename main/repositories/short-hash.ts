/** A name of any length, case or alphabet becomes one that every file system takes. */
export function shortHash(text: string): string {
  // Not imported, since it is slow to load and the worker mostly starts without hashing anything.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
