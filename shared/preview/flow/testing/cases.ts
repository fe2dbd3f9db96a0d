import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";

export const HOME = import.meta.dirname;

/** The releases that judge the tables, by major version, with the oldest JDK that each runs on. */
export const FLOWS = [
  { major: "24", version: "24.9.14", jdk: 17 },
  { major: "25", version: "25.3.0", jdk: 21 },
] as const;

export type Flow = (typeof FLOWS)[number];

export function filesIn(folder: string): [name: string, text: string][] {
  return readdirSync(path.join(HOME, folder))
    .toSorted()
    .map((name) => [
      name,
      readFileSync(path.join(HOME, folder, name), "utf8").replaceAll("\r\n", "\n"),
    ]);
}

/** Flow makes up ids at random, and the tables by counting. */
export function withoutMadeUpIds(text: string): string {
  return text.replace(/(?<=(label|edby|tabsheet-tab)-)[\da-f-]+/g, "…");
}

/** On one line, and with no space at its end, which an editor would drop. */
export function oneLine(answer: string): string {
  return withoutMadeUpIds(answer)
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t")
    .replace(/ $/, "\\s");
}

export interface WrittenCase {
  /** An expression, or statements that end in `return`. */
  code: string;
  /** The simple name of the class whose method `run` it is. */
  className: string;
  source: string;
  /** By major version: those that it is written for. */
  answers: Map<string, string | undefined>;
}

export interface CaseFile {
  name: string;
  file: string;
  cases: WrittenCase[];
  /** The file's text with the answers that its cases have now. */
  text: () => string;
}

const ANSWER = /\n {2}(\d*) ?=> ?(.*)/g;

function withAnswers(entry: string, { answers }: WrittenCase): string {
  const agree = new Set(answers.values()).size === 1;
  const lines = agree
    ? [`=> ${[...answers.values()][0]}`]
    : [...answers].map(([major, answer]) => `${major} => ${answer}`);
  return [entry.replace(ANSWER, ""), ...lines.map((line) => line.trimEnd())].join("\n  ");
}

/** See `docs/judges.md` for the form of these files. */
function readCaseFile([fileName, text]: [string, string]): CaseFile {
  const name = path.basename(fileName, ".txt");
  const entries = text.trimEnd().split(/\n(?! )/);
  const imports = entries.filter((entry) => entry.startsWith("import ")).join(" ");
  const cases = new Map<number, WrittenCase>();
  for (const [index, entry] of entries.entries()) {
    if (/^(\/\/|import |flow |$)/.test(entry)) continue;
    const only = /^(\d+): /.exec(entry)?.[1] ?? /^flow (\d+)/m.exec(text)?.[1];
    const code = entry.replace(ANSWER, "").replace(/^\d+: /, "");
    const recorded = [...entry.matchAll(ANSWER)];
    const className = `Case_${name.replaceAll("-", "_")}_${index}`;
    const body = /[;}]$/.test(code) ? code : `return ${code};`;
    const method = `public static Object run() throws Throwable {\n${body}\n}`;
    cases.set(index, {
      code,
      className,
      source: `package judged; ${imports} public class ${className} { ${method} }`,
      answers: new Map(
        FLOWS.filter(({ major }) => major === (only ?? major)).map(({ major }) => [
          major,
          recorded.find(([, given]) => given === major || given === "")?.[2],
        ]),
      ),
    });
  }
  const written = (entry: string, index: number): string => {
    const found = cases.get(index);
    return `${found ? withAnswers(entry, found) : entry}\n`;
  };
  return {
    name,
    file: path.join(HOME, "cases", fileName),
    cases: [...cases.values()],
    text: () => entries.map(written).join(""),
  };
}

export function readCaseFiles(): CaseFile[] {
  return filesIn("cases").map(readCaseFile);
}
