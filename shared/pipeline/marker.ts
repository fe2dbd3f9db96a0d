export type MarkerKind =
  "if" | "elif" | "else" | "endif" | "hide-source" | "show-source" | "begin-block" | "end-block";

export interface Marker {
  kind: MarkerKind;
  /** What follows the marker's own word. */
  argument: string;
  /** No code stands before it on its line. */
  leading: boolean;
}

const DIRECTIVES = ["if", "elif", "else", "endif"] as const;
const BLOCK_MARKERS = ["begin-block", "end-block"] as const;

/** The marker in a comment's text, which is given without its delimiters. */
export function readMarker(
  body: string,
  place: { leading: boolean; alone: boolean },
): Marker | null {
  const { leading, alone } = place;
  const [, word = "", rest = ""] = /^[ \t]*(#?[\w-]+)(.*)/s.exec(body) ?? [];
  const separate = /^(\s|$)/.test(rest);
  const directive = DIRECTIVES.find((name) => word === `#${name}`);
  if (alone && directive) return { kind: directive, argument: rest.trim(), leading };
  if (alone && separate && word === "show-source") {
    return { kind: word, argument: rest.slice(1), leading };
  }
  if (/(^|(?<![:/])\/\/)[ \t]*hide-source(\s|$)/.test(body)) {
    return { kind: "hide-source", argument: "", leading };
  }
  const block = BLOCK_MARKERS.find((name) => word === name);
  return block && separate ? { kind: block, argument: rest.trim(), leading } : null;
}

export function isBlockMarker(marker: Marker): boolean {
  return marker.kind === "begin-block" || marker.kind === "end-block";
}
