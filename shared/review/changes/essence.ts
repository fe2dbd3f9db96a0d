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

/** The code of a layout that lists demos, taken apart. */
export interface Tabs {
  /** What it does besides listing them. */
  rest: string;
  /** By a demo's simple name, the statements that name it or use what such a statement made. */
  byDemo: Map<string, string>;
}

export function splitTabs(java: string, demoNames: ReadonlySet<string>): Tabs {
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
  /** For a demo's name, and for a variable that was made with it, that name. */
  const owners = new Map([...demoNames].map((name) => [name, name]));
  const byDemo = new Map<string, string>();
  const kept: typeof statements = [];
  for (const statement of statements.filter(({ words }) => words[0] !== "import")) {
    const { text, words, assigns } = statement;
    const demos = new Set(
      text.endsWith("{") ? [] : words.flatMap((word) => owners.get(word) ?? []),
    );
    for (const name of demos) {
      byDemo.set(name, (byDemo.get(name) ?? "") + text);
      if (assigns) owners.set(assigns, name);
    }
    if (demos.size === 0) kept.push(statement);
  }
  // An import that only a tab needed comes and goes with it.
  const used = new Set(kept.flatMap(({ words }) => words));
  const imports = statements.filter(
    ({ words }) => words[0] === "import" && used.has(words.at(-1) ?? ""),
  );
  const sorted = imports.map(({ text }) => text).sort();
  return { rest: [...sorted, ...kept.map(({ text }) => text)].join(""), byDemo };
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
