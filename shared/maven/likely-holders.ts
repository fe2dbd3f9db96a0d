import type { Artifact, ArtifactName } from "./artifact";

/** These say nothing of who made a class. */
const COMMON_WORDS = new Set(["com", "org", "net", "io", "in", "github", "component", "addons"]);

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => word !== "" && !COMMON_WORDS.has(word));
}

/** How much an artifact's name says that it holds a class. Zero where it says nothing. */
export function likeness({ group, name }: ArtifactName, className: string): number {
  const words = wordsOf(className.replace(/\.[A-Z*].*/, ""));
  const joined = words.join("");
  const isThere = (word: string): boolean =>
    word.length > 3 ? joined.includes(word) : words.includes(word);
  const share = (parts: string[]): number => parts.filter(isThere).length / (parts.length || 1);
  const own = wordsOf(name);
  return share(wordsOf(group)) + share(own) + own.filter(isThere).length / 2;
}

/** Orders a class path so that few jars must be looked into before a class is found. */
export function likelyHolders<Each extends Artifact & { depth: number }>(
  classPath: readonly Each[],
  className: string,
): Each[] {
  const isVaadins = className.startsWith("com.vaadin.");
  return classPath
    .filter(({ group }) => isVaadins || group !== "com.vaadin")
    .map((artifact) => ({ artifact, score: likeness(artifact, className) }))
    .filter(({ score, artifact }) => !isVaadins || score > 0 || artifact.depth === 1)
    .toSorted((a, b) => b.score - a.score || a.artifact.depth - b.artifact.depth)
    .map(({ artifact }) => artifact);
}
