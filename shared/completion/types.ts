import type { Doc } from "../api/types";
import type { TextChange } from "../preview/protocol/controls";

export interface Suggestion {
  name: string;
  kind: "method" | "field" | "constant" | "variable" | "class";
  /** What follows the name in the list: a method's parameters, a variable's type, a class's package. */
  detail: string;
  signature: string;
  /** Null where no source is at hand, or the source has none. */
  doc: Doc | null;
  isDeprecated: boolean;
  /** Counts the classes between the value's own and the one that declares it. */
  distance: number;
  /** What to write, if that is not the name. */
  text?: string;
  /** The import that it needs. */
  change?: TextChange;
}

/** `text` is the file as the editor has it, and the word to complete starts at `offset`. */
export interface CompletionRequest {
  path: string;
  text: string;
  offset: number;
}
