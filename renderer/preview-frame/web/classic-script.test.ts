import { createContext, runInContext } from "node:vm";
import { expect, test } from "vitest";
import { forEval } from "./classic-script";

test.each([
  "class Kite {}; const { a, b: [c = 2, ...d] } = { a: 1, b: [] }; let n = 0; function up() { n++; } // end",
  "'use strict'; class Kite {}; var a = 1, c = 2, d = [], n = 0; function up() { n++; }",
])("a later script sees what an evaluated one declares: %s", (code) => {
  const page = createContext({ text: forEval(code, "https://demo.invalid/kite.js") });
  runInContext("(0, eval)(text)", page);
  expect(runInContext("n = 4; up(); JSON.stringify([Kite.name, a, c, d, n])", page)).toBe(
    '["Kite",1,2,[],5]',
  );
});
