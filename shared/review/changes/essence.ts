import { JAVA_NON_CODE } from "../../java/non-code";

const HEADER = /^\s*(?:\/\*[^]*?\*\/|<!--[^]*?-->|(?:(?:\/\/|#).*\n)+)/;
const YEARS = /\b(?:19|20)\d\d(?:[ \t]*[-–,][ \t]*(?:(?:19|20)\d\d|present))*\b/gi;

/** A text without what no reader would call a change: its header's years, and its last line end. */
export function essenceOf(text: string): string {
  return withoutYears(text).trimEnd();
}

/** The same lines, without the years of a licence header. */
export function withoutYears(text: string): string {
  return text.replace(HEADER, (header) =>
    /copyright|licen[cs]e|©/i.test(header) ? header.replace(YEARS, "") : header,
  );
}

/**
 * What a class around a demo, such as its layout, does besides listing demos. The statements that
 * name one are left out, and so are those that use the link or tab which such a statement made.
 */
export function withoutTabs(java: string, demoNames: ReadonlySet<string>): string {
  const statements = java
    .replace(JAVA_NON_CODE, (text) =>
      text.startsWith("/") ? " " : encodeURI(text.replace(/[;\p{Cs}]/gu, ",")),
    )
    .split(/(?<=[;{}])/)
    .map((text) => {
      const words =
        text.replace(/%22.*?%22/g, " ").match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? ([] as string[]);
      return {
        text: text.replace(/\s+/g, ""),
        words,
        assigns: /([\w$]+)\s*=(?!=)/.exec(text.slice(0, 500))?.[1],
      };
    });
  const tabWords = new Set(["import", "addDemo", ...demoNames]);
  const isAboutTabs = ({ text, words }: (typeof statements)[number]): boolean =>
    !text.endsWith("{") && words.some((word) => tabWords.has(word));
  for (const statement of statements) {
    if (statement.assigns && isAboutTabs(statement)) tabWords.add(statement.assigns);
  }
  return statements
    .filter((statement) => !isAboutTabs(statement))
    .map(({ text }) => text)
    .join("");
}

/** FNV-1a, twice over. It tells versions apart, and guards nothing. */
export function hashOf(content: string | Uint8Array): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (const byte of typeof content === "string" ? new TextEncoder().encode(content) : content) {
    first = Math.imul(first ^ byte, 0x01000193);
    second = Math.imul(second ^ byte, 0x5bd1e995) ^ (second >>> 15);
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
