import * as path from "node:path";
import { expect, test } from "vitest";
import { Unknown } from "../../language/values/value";
import { askTables } from "./ask-tables";
import { FLOWS, HOME, readCaseFiles } from "./cases";

// `npm run test:jdk` checks the recorded answers against real Flow. See `docs/judges.md`.
test.for(readCaseFiles())("the tables give Flow's answers to $name", async ({ name, cases }) => {
  const [wrong, gaps]: string[][] = [[], []];
  for (const each of cases) {
    for (const flow of FLOWS.filter(({ major }) => each.answers.has(major))) {
      const [ours, right] = [askTables(flow, each), each.answers.get(flow.major)];
      const code = `${flow.major} ${each.code.replace(/\s+/g, " ")}`;
      if (ours instanceof Unknown) gaps.push(`${code}\n`);
      else if (ours !== right) wrong.push(`${code}\n  Flow: ${right}\n  ours: ${ours}`);
    }
  }
  expect.soft(wrong.join("\n")).toBe("");
  await expect(gaps.join("")).toMatchFileSnapshot(path.join(HOME, "known-gaps", `${name}.txt`));
});
