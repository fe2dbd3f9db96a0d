import { expect, test } from "vitest";
import { lineOf } from "./testing/answer";
import { askInterpreter } from "./testing/ask-interpreter";
import { readTables } from "./testing/tables";

// `npm run test:jdk` checks the recorded answers against a real JDK, and with `-- -u` writes them.
test.for(readTables())("the table $name gives its recorded answers", async (table) => {
  const answers = await askInterpreter(table);
  const lines = [...answers].map(([{ code, recorded, mayBeUnknown }, answer]) => {
    if (typeof answer !== "string") return [code, lineOf(answer)];
    return [code, mayBeUnknown ? recorded : `unknown: ${answer}`];
  });
  expect(lines.length).toBeGreaterThan(0);
  expect(lines).toEqual(table.snippets.map(({ code, recorded }) => [code, recorded]));
});
