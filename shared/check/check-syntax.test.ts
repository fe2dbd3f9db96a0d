import { expect, test } from "vitest";
import { brief, oneDemo } from "../testing/catalog";
import { demoOf, problemsOf } from "../testing/check";

const SOURCES = oneDemo(demoOf(["a();", "int b = ;"]), { Idle: "class Idle {\nint a = 1\n}" });

test("every file of a small repository is checked, to its last line", async () => {
  expect(brief(await problemsOf(SOURCES))).toEqual([
    "Demo.java:4 warning java-syntax",
    "Idle.java:3 warning java-syntax",
  ]);
});

test("in a large one, the demos' files are", async () => {
  const Large = `class Large {}${" ".repeat(2_000_000)}`;
  expect(brief(await problemsOf({ ...SOURCES, Large }))).toEqual([
    "Demo.java:4 warning java-syntax",
  ]);
});
