export interface Span {
  /** `string` is any text in which a comment cannot start. */
  kind: "line-comment" | "block-comment" | "string";
  start: number;
  end: number;
}

export function kindOf(found: string): Span["kind"] {
  if (found.startsWith("//")) return "line-comment";
  return /^(\{?\/\*|<!--)/.test(found) ? "block-comment" : "string";
}
