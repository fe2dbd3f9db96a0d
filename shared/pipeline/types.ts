import type { Problem } from "../errors/problem";

/** The values that `#if` and `condition` compare, such as `{ vaadin: "24.4.6" }`. */
export type Variables = Readonly<Record<string, string>>;

/** Inclusive; lines start at 1. */
export interface LineRange {
  from: number;
  to: number;
}

/** `from` and `to` count shown lines. */
export interface Fragment extends LineRange {
  id: string;
}

/** A fragment in the file's own line numbers, whether or not any of its lines is shown. */
export interface Block extends LineRange {
  id: string;
  markerLine: number;
  nested: boolean;
}

/** The licence's name within the shown text, and where its terms are. */
export interface LicenceLink {
  shownLine: number;
  name: string;
  url: string;
}

export interface CleanedSource {
  lines: string[];
  /** For each shown line, its line in the file. Never falls. */
  sourceLines: number[];
  fragments: Fragment[];
  blocks: Block[];
  licence: LicenceLink | null;
  problems: Problem[];
}

export type TokenKind =
  | "comment"
  | "keyword"
  | "string"
  | "number"
  | "type"
  | "function"
  | "annotation"
  | "property"
  | "tag"
  | "operator"
  | "punctuation";

/** The tokens of a line spell that line exactly. One with no kind is plain text. */
export interface Token {
  text: string;
  kind?: TokenKind;
}
