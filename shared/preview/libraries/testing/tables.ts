import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";

export const HOME = import.meta.dirname;
const ANSWER = "\n  => ";

export interface Snippet {
  /** An expression, or a method's body in braces. */
  code: string;
  /** What the JDK gave when the table was last updated. */
  recorded?: string;
}

export interface Table {
  name: string;
  /** The JDKs that can judge it: `17` for that release alone, `21+` for all from there on. */
  releases: string;
  imports: string;
  snippets: Snippet[];
}

export interface WrittenTable extends Table {
  file: string;
  /** The list of the snippets to which the interpreter answers "unknown". */
  gapsFile: string;
  /** The file's text with these answers in the place of the recorded ones. */
  withAnswers: (answer: (snippet: Snippet) => string) => string;
}

export function filesIn(folder: string): [name: string, text: string][] {
  const names = readdirSync(path.join(HOME, folder)).toSorted();
  return names.map((name) => [
    name,
    readFileSync(path.join(HOME, folder, name), "utf8").replaceAll("\r\n", "\n"),
  ]);
}

/**
 * A table has one snippet a line, and an indented line continues the one before. `=>` starts its
 * recorded answer. Other lines are `import …`, `jdk …` and comments.
 */
function readTable([name, text]: [string, string]): WrittenTable {
  const entries = text.trimEnd().split(/\n(?! )/);
  const snippets = new Map<number, Snippet>();
  for (const [index, entry] of entries.entries()) {
    if (/^(\/\/|import |jdk |$)/.test(entry)) continue;
    const [code = "", recorded] = entry.split(ANSWER);
    snippets.set(index, { code, recorded });
  }
  const rewritten = (entry: string, answer: string) => entry.split(ANSWER)[0] + ANSWER + answer;
  return {
    name: path.basename(name, ".txt"),
    file: path.join(HOME, "snippets", name),
    gapsFile: path.join(HOME, "gaps", name),
    releases: /^jdk (.*)/m.exec(text)?.[1] ?? "17+",
    imports: entries.filter((entry) => entry.startsWith("import ")).join(" "),
    snippets: [...snippets.values()],
    withAnswers: (answer) =>
      entries
        .map((entry, index) => {
          const snippet = snippets.get(index);
          return `${snippet ? rewritten(entry, answer(snippet)) : entry}\n`;
        })
        .join(""),
  };
}

export function readTables(): WrittenTable[] {
  return filesIn("snippets").map(readTable);
}

export function isJudgedBy({ releases }: Table, version: number): boolean {
  return releases.endsWith("+") ? version >= parseInt(releases) : version === Number(releases);
}
