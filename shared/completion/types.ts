import type { Doc } from "../api/types";
import type { TextChange } from "../preview/protocol/controls";
import type { Javadoc, Topic } from "./find-javadoc";

export interface Suggestion {
  name: string;
  kind: "method" | "field" | "constant" | "variable" | "class";
  /** What follows the name in the list: a method's parameters, a variable's type, a class's package. */
  detail: string;
  signature: string;
  /** What the repository's own source says. */
  doc: Doc | null;
  /** Where to look if that says nothing. */
  topic?: Topic | undefined;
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

/** Null if the sources say nothing or cannot be had. A word names the reason why none were read. */
export type JavadocAnswer = Javadoc | "no-consent" | "no-jdk" | null;
