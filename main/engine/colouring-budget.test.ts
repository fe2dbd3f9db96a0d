import { expect, test } from "vitest";
import { tokenize } from "../../shared/pipeline/tokenize";
import { withinBudget } from "./colouring-budget";

const colourJava = () => tokenize(["class A {}"], "java");

test("work that ends in time gives its tokens", () => {
  expect(withinBudget(colourJava)).toEqual(colourJava());
});

test("Prism is stopped on text that takes it too long, and works afterwards", () => {
  const lines = Array<string>(40).fill("a.".repeat(45_000));
  expect(withinBudget(() => tokenize(lines, "java"), 50)).toBeNull();
  expect(withinBudget(colourJava)?.[0]?.[0]).toMatchObject({ kind: "keyword" });
});

test("a fault of another kind is not taken for slowness", () => {
  expect(() => withinBudget(() => JSON.parse("{"))).toThrow(SyntaxError);
});
