import type { FrameName } from "../scripts/frame-name";

/** The parts that run in the page itself, as scripts that its policy names by their hashes. */
export type ScriptPart = "viewer" | "editor";

/** What an export holds, each gzipped and in Base64 in an element of its own. */
export type PartName =
  ScriptPart | "styles" | "data" | "player" | "audit" | "javadoc" | `frame-${FrameName}`;

export function partId(name: PartName): string {
  return `part-${name}`;
}
