import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, parseCondition } from "./condition";

const RUNS = { seed: 20_240_607, numRuns: 300 };
const OPERATORS = ["lt", "le", "eq", "ne", "ge", "gt"];

const evaluate = (text: string, vaadin: string) => holds(parseCondition(text)!, { vaadin });
const version = fc
  .array(fc.nat(30), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("."));

test.for([
  ["vaadin eq 23", "23.4.5", true],
  ["vaadin eq 23.4", "23.4.5", true],
  ["vaadin gt 23", "23.4.5", false],
  ["vaadin ge 24.5", "24", true],
  ["vaadin lt 24.10", "24.9", true],
  ["vaadin eq 24.5", "24.5-SNAPSHOT", true],
  ["vaadin ne 25.0.0", "25.0.0.beta4", false],
  ["vaadin ne 1", "latest", false],
] as const)("%s with %s is %s", ([text, value, expected]) => {
  expect(evaluate(text, value)).toBe(expected);
});

test.for([
  "",
  "vaadin",
  "vaadin ge",
  "vaadin >= 24",
  "vaadin GE 24",
  "vaadin ge 24.x",
  "vaadin ge 1.2.3.4",
  "vaadin ge 24 and more",
])('"%s" is malformed', (text) => expect(parseCondition(text)).toBeNull());

test.for(["other", "constructor", "__proto__"])(
  "the undefined %s holds under no operator",
  (name) => {
    expect(OPERATORS.filter((operator) => evaluate(`${name} ${operator} 1`, "24"))).toEqual([]);
  },
);

test("just one of lt, eq and gt holds, and the other three are their opposites", () => {
  fc.assert(
    fc.property(version, version, (value, bound) => {
      const [lt, le, eq, ne, ge, gt] = OPERATORS.map((op) =>
        evaluate(`vaadin ${op} ${bound}`, value),
      );
      expect([lt, eq, gt].filter(Boolean)).toHaveLength(1);
      expect([ge, ne, le]).toEqual([!lt, !eq, !gt]);
      expect(evaluate(`vaadin gt ${value}`, bound)).toBe(lt);
    }),
    RUNS,
  );
});

test("a suffix on the value, and spacing in the condition, change nothing", () => {
  const gap = fc.stringMatching(/^[ \t]{1,3}$/);
  const suffix = fc.constantFrom("-SNAPSHOT", "-beta4", ".rc1");
  fc.assert(
    fc.property(
      version,
      version,
      fc.constantFrom(...OPERATORS),
      gap,
      suffix,
      (value, bound, op, space, end) => {
        const spaced = ["", "vaadin", op, bound, ""].join(space);
        expect(evaluate(spaced, value + end)).toBe(evaluate(`vaadin ${op} ${bound}`, value));
      },
    ),
    RUNS,
  );
});

test("no text throws, as a condition or as a value", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(() => [parseCondition(text), evaluate("vaadin ge 1", text)]).not.toThrow();
    }),
    RUNS,
  );
});
