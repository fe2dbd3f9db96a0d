import { expect, test } from "vitest";
import { lineOf } from "./testing/answer";
import { askInterpreter } from "./testing/ask-interpreter";
import { readTables } from "./testing/tables";

// `npm run test:jdk` checks the recorded answers against a real JDK, and with `-- -u` writes them.
test.for(readTables())("the table $name has its recorded answers and gaps", async (table) => {
  const answers = [...(await askInterpreter(table))];
  const wrong = answers.flatMap(([{ code, recorded }, answer]) =>
    typeof answer === "string" || lineOf(answer) === recorded
      ? []
      : { code, recorded, ours: lineOf(answer) },
  );
  const gaps = answers.flatMap(([{ code }, answer]) =>
    typeof answer === "string" ? `${code}\n` : [],
  );
  expect(answers.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
  const reasons = answers.flatMap(([, answer]) => (typeof answer === "string" ? answer : []));
  await expect(gaps.join("")).toMatchFileSnapshot(table.gapsFile, reasons.join("\n"));
});
