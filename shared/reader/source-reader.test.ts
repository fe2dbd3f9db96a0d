import { expect, test } from "vitest";
import { SourceReader, type Budget } from "./source-reader";

const request = { path: "A.java", language: "java", variables: { vaadin: "24" }, original: false };
const readerOf = (text: string, budget: Budget = (work) => work()) =>
  new SourceReader(async () => text, budget);

test("the original marks the lines that the cleaned text drops or changes", async () => {
  const reader = readerOf(
    "package a;\nint a;\n// #if vaadin lt 24\nint b;\n// #endif\nint c;\n// show-source int d;\n",
  );
  expect(await reader.view(request)).toMatchObject({
    text: "int a;\nint c;\nint d;",
    sourceLines: [2, 6, 7],
    hidden: [],
  });
  expect((await reader.view({ ...request, original: true })).hidden).toEqual([
    { from: 1, to: 1 },
    { from: 3, to: 5 },
    { from: 7, to: 7 },
  ]);
});

test("a long file comes with its first colours, and the rest on request", async () => {
  const reader = readerOf(`${"int a;\n".repeat(900)}/*\n${"int b;\n".repeat(99)}*/`);
  const { tokens, sourceLines } = await reader.view(request);
  expect(sourceLines).toHaveLength(1001);
  expect(tokens.length).toBeLessThan(500);
  expect(await reader.tokens({ ...request, from: 950, to: 950 })).toEqual([
    [{ text: "int b;", kind: "comment" }],
  ]);
});

test("when Prism runs out of time, the text is plain", async () => {
  expect((await readerOf("int a;", () => null).view(request)).tokens).toEqual([
    [{ text: "int a;" }],
  ]);
});
