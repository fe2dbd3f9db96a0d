/** A file that a demo uses, and why. */
export interface Use {
  path: string;
  /**
   * A `resource` is read off the class path, and a `served` file is loaded by its address. Of
   * `settings`, only some facts are taken, and never the text.
   */
  kind: "java" | "resource" | "settings" | "served" | "stylesheet" | "script";
  /** Its name on the class path, or its address. */
  name?: string;
  /** Such as `Flags.java names "flags/…"`. */
  reason: string;
  /** The code could come to ask for it, but does not name it. An export leaves such a file out. */
  isGuess?: true;
  /** Only the add-on's scripts load it. */
  needsScripts?: true;
}

/** One use for each file, name and kind. A certain one wins over a guess, and then one that needs no scripts. */
export function distinctUses<T extends Use>(uses: readonly T[]): T[] {
  const found = new Map<string, T>();
  for (const use of uses) {
    const key = `${use.kind} ${use.name} ${use.path}`;
    const earlier = found.get(key);
    if (!earlier || doubtOf(use) < doubtOf(earlier)) found.set(key, use);
  }
  return [...found.values()];
}

function doubtOf({ isGuess, needsScripts }: Use): number {
  return (isGuess ? 2 : 0) + (needsScripts ? 1 : 0);
}
