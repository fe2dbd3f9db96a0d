import { describe, expect, test } from "vitest";
import { type Answer, comparable, lineOf } from "./answer";
import { askInterpreter } from "./ask-interpreter";
import { askJdk, findJudges, libraryPath } from "./ask-jdk";
import { GENERATED } from "./generated";
import { isJudgedBy, readTables, type Snippet, type Table } from "./tables";

/** A generated expression may ask for what is not modelled, but few may. */
const LEAST_KNOWN_SHARE = 0.95;
const MOST_SHOWN = 12;

const tables = readTables();
const all = [...tables, ...GENERATED];
const judges = await findJudges();
const libraries = await libraryPath(judges[0]);
const ours = new Map<Snippet, Answer | string>();
const [answers] = await Promise.all([
  Promise.all(
    judges.map((jdk) =>
      askJdk(
        jdk,
        libraries,
        all.filter((table) => isJudgedBy(table, jdk.version)),
      ),
    ),
  ),
  (async () => {
    for (const table of all) for (const entry of await askInterpreter(table)) ours.set(...entry);
  })(),
]);

for (const table of all.filter(
  (each) => !judges.some(({ version }) => isJudgedBy(each, version)),
)) {
  console.warn(`"${table.name}" is not judged, because JDK ${table.releases} is not installed.`);
}

function unknownIn({ snippets }: Table): Snippet[] {
  return snippets.filter((snippet) => typeof ours.get(snippet) === "string");
}

function listed(snippets: readonly Snippet[]): string {
  return snippets.map((each) => `${each.code}\n  unknown: ${ours.get(each) as string}`).join("\n");
}

describe.for(judges.map((jdk, index) => ({ ...jdk, right: answers[index] })))(
  "JDK $version",
  ({ version, right }) => {
    const rightLine = (snippet: Snippet) =>
      lineOf(comparable(right.get(snippet)!, ours.get(snippet)!));
    const differences = ({ snippets }: Table) =>
      snippets.flatMap((snippet) => {
        const answer = ours.get(snippet)!;
        if (typeof answer === "string" || lineOf(answer) === rightLine(snippet)) return [];
        return `${snippet.code}\n  JDK:  ${rightLine(snippet)}\n  ours: ${lineOf(answer)}`;
      });

    test.for(tables.filter((table) => isJudgedBy(table, version)))(
      "gives what the interpreter gives for the table $name",
      async (table) => {
        expect.soft(differences(table).join("\n")).toBe("");
        await expect(table.withAnswers(rightLine)).toMatchFileSnapshot(table.file);
      },
    );

    test.for(GENERATED.filter((table) => isJudgedBy(table, version)))(
      "gives what the interpreter gives for generated $name",
      (table) => {
        const [wrong, unknown] = [differences(table), unknownIn(table)];
        expect(wrong.slice(0, MOST_SHOWN).join("\n"), `${wrong.length} differ`).toBe("");
        const share = 1 - unknown.length / table.snippets.length;
        expect(share, listed(unknown.slice(0, MOST_SHOWN))).toBeGreaterThanOrEqual(
          LEAST_KNOWN_SHARE,
        );
      },
    );
  },
);
