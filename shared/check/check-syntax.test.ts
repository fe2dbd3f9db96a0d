import { expect, test } from "vitest";
import { checked } from "./testing/checked";

const others = { Idle: "class Idle {\n\nint a = 1\n}" };
const IN_THE_DEMO = expect.stringMatching(/^3 error java-syntax: Syntax error in Demo.java/);

test("every file of a small repository is checked, and one that a demo uses is an error", async () => {
  expect(await checked("int b = ;", { others })).toEqual([
    IN_THE_DEMO,
    expect.stringMatching(/^4 warning java-syntax: Syntax error in Idle.java/),
  ]);
});

test("in a large one, the demos' files are", async () => {
  const Large = `class Large {}${" ".repeat(2_000_000)}`;
  expect(await checked("int b = ;", { others: { ...others, Large } })).toEqual([IN_THE_DEMO]);
});
