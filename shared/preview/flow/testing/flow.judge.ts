import * as path from "node:path";
import { expect, test } from "vitest";
import { findJudges } from "../../libraries/testing/ask-jdk";
import { askFlow } from "./ask-flow";
import { FLOWS, HOME, readCaseFiles } from "./cases";
import { writeRecording, type Recording } from "./recording";

const jdks = await findJudges();
const files = readCaseFiles();
const recording: Recording = new Map(
  await Promise.all(
    FLOWS.map(async (flow) => {
      const jdk = jdks.find(({ version }) => version >= flow.jdk);
      if (!jdk) throw new Error(`Flow ${flow.major} needs JDK ${flow.jdk} or later. Install one.`);
      const cases = files.flatMap((file) => file.cases).filter((c) => c.answers.has(flow.major));
      const { written, subjects } = await askFlow(jdk, flow, cases);
      cases.forEach(({ answers }, index) => answers.set(flow.major, written[index]));
      return [flow.major, subjects] as const;
    }),
  ),
);

// `written.test.ts` and `generated.test.ts` hold the tables to these answers.
test.for(files)("Flow gives the recorded answers to $name", async ({ file, text }) => {
  await expect(text()).toMatchFileSnapshot(file);
});

test("Flow gives the recorded answers to the generated cases", async () => {
  await expect(writeRecording(recording)).toMatchFileSnapshot(path.join(HOME, "generated.txt"));
});
