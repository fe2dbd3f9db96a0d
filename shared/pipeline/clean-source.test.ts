import { describe, expect, test } from "vitest";
import { LIMITS } from "../files/limits";
import { clean } from "../testing/pipeline";
import cases from "./clean-source.cases.json";

test.for(cases)("$name", ({ file, vars, input, shown, problemLines, sourceLines, fragments }) => {
  const cleaned = clean(input, file, vars);
  expect(cleaned.lines).toEqual(shown);
  expect(cleaned.problems.map(({ line }) => line)).toEqual(problemLines);
  expect(cleaned.fragments).toEqual(fragments ?? []);
  expect(cleaned).toMatchObject(sourceLines ? { sourceLines } : {});
});

describe("blank lines", () => {
  test("those that the author wrote together stay", () => {
    expect(clean(["a();", "", "", "b();"]).lines).toEqual(["a();", "", "", "b();"]);
  });

  test("the text neither starts nor ends with one", () => {
    expect(clean(["", " ", "a();", "", "b(); // hide-source", "\t"]).lines).toEqual(["a();"]);
  });

  test("an empty file has no lines", () => {
    expect(clean([""])).toMatchObject({ lines: [], sourceLines: [], problems: [] });
  });
});

describe("synthetic source", () => {
  test("exactly one space goes", () => {
    expect(clean(["  // show-source   a();"]).lines).toEqual(["    a();"]);
  });

  test("a bare marker shows an empty line", () => {
    expect(clean(["a();", "  // show-source", "b();"]).lines).toEqual(["a();", "", "b();"]);
  });

  test("it works in the comments of other languages", () => {
    expect(clean(["/* show-source a {} */"], "a.css").lines).toEqual(["a {}"]);
    expect(clean(["<!-- show-source <b></b> -->"], "a.html").lines).toEqual(["<b></b>"]);
  });

  test("after code, it is an ordinary comment", () => {
    expect(clean(["a(); // show-source b();"]).lines).toEqual(["a(); // show-source b();"]);
  });
});

describe("limits", () => {
  test("a line may be as long as the limit, and no longer", () => {
    const line = "x".repeat(LIMITS.lineLength);
    expect(clean(["a", line]).lines).toHaveLength(2);
    expect(() => clean(["a", `${line}x`])).toThrow(/Line 2 of A.java .* 100,000 characters/);
  });

  test("millions of lines are refused by name", () => {
    expect(() => clean(["\n".repeat(5_000_000)])).toThrow("limit of 500,000 lines");
  });
});
