import { JavaIndex } from "../java/java-index";
import type { JavaParser } from "../java/syntax";
import { suggestionsFor } from "./complete";
import type { DocumentedClass } from "./find-javadoc";
import type { CompletionRequest, Suggestion } from "./types";

/** What an export holds of Vaadin's Javadoc, by the class's name. */
export type ExportedJavadoc = Record<string, DocumentedClass>;

/** An export has no engine, so it hands its texts to a player's worker. A later text wins. */
export interface SuggestRequest {
  kind: "suggest";
  java: [path: string, text: string][];
  request: CompletionRequest;
}

export interface SuggestAnswer {
  kind: "suggestions";
  suggestions: Suggestion[];
}

export function suggestionsIn(
  { java, request }: SuggestRequest,
  parser: JavaParser,
): SuggestAnswer {
  const index = new JavaIndex(new Map(java.filter(([path]) => path.endsWith(".java"))), parser);
  return { kind: "suggestions", suggestions: suggestionsFor(index, request, parser) };
}
