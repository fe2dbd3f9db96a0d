export interface Answer {
  /** A box's or a text's class, `throws X`, or `Object` for any other value. */
  type: string;
  /** The value's text or the exception's message. Undefined where only the message is unknown. */
  text: string | undefined;
}

/** On one line, with the characters that are hard to tell apart spelled out. */
export function lineOf({ type, text }: Answer): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const shown = text
    ?.replaceAll("\n", "\\n")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{M}]|[^\P{Z} ]| $/gu, escape);
  return shown ? `${type} ${shown}` : type;
}

/** The JDK's answer, as far as the interpreter claims to know it. Releases word exceptions differently. */
export function comparable(right: Answer, ours: Answer | string): Answer {
  const hasMessage = typeof ours !== "string" && ours.text !== undefined;
  return right.type.startsWith("throws") && !hasMessage ? { ...right, text: undefined } : right;
}
