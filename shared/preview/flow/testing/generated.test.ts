import { readFileSync } from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { FLOWS, HOME } from "./cases";
import { readRecording } from "./recording";
import { replay } from "./replay";

const recorded = readFileSync(path.join(HOME, "generated.txt"), "utf8").replaceAll("\r\n", "\n");

// `npm run test:jdk` checks the recorded answers against real Flow. See `docs/judges.md`.
test.for(FLOWS)(
  "the tables give the answers of Flow $version to its generated cases",
  { timeout: 240_000 },
  async (flow) => {
    const subjects = readRecording(recorded, flow.major);
    const verdicts = replay(flow, subjects).map((verdict, index) => ({
      ...subjects[index],
      ...verdict,
    }));
    const lines = verdicts
      .filter(({ gaps }) => gaps.size > 0)
      .map(
        ({ type, maker, gaps }) => `${maker || type}: ${[...gaps.keys()].toSorted().join(" ")}\n`,
      );
    expect(subjects.length).toBeGreaterThan(0);
    expect.soft(verdicts.flatMap(({ wrong }) => wrong)).toEqual([]);
    await expect(lines.join("")).toMatchFileSnapshot(
      path.join(HOME, "known-gaps", `generated-${flow.major}.txt`),
    );
  },
);
