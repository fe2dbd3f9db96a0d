import type { CharacterTest } from "./characters";

/** `Pattern`'s flags, with the JDK's values. */
export const FLAGS = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  CANON_EQ: 128,
  UNICODE_CHARACTER_CLASS: 256,
} as const;

export type Anchor = "start" | "end" | "lastLineEnd" | "lineStart" | "lineEnd" | "word" | "notWord";

export interface Repeat {
  readonly kind: "repeat";
  readonly body: RegexNode;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export type RegexNode =
  | { readonly kind: "character"; readonly test: CharacterTest }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly RegexNode[] }
  | { readonly kind: "group"; readonly body: RegexNode; readonly index: number }
  | { readonly kind: "atomic"; readonly body: RegexNode }
  | { readonly kind: "ahead" | "behind"; readonly body: RegexNode; readonly negated: boolean }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "reference"; readonly index: number; readonly ignoreCase: boolean }
  | Repeat;

export interface Regex {
  readonly source: string;
  readonly flags: number;
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly names: ReadonlyMap<string, number>;
}
