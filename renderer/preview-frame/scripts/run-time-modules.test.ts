import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { moduleAsScript } from "./module-text";
import { RunTimeModules } from "./run-time-modules";

const BASE = "https://demo.invalid/";

function importing(files: Record<string, string>) {
  const modules = new RunTimeModules(async (url) => files[url.slice(BASE.length)] ?? null);
  return modules.import("/js/main.js", BASE);
}

test("every form of import and export works, and an imported name stays up to date", async () => {
  const main = await importing({
    "js/main.js": `import half, { count, add as raise } from "./count.js"
      import * as all from "../all.js";
      import data from "./data.json" with { type: "json" };
      export * from "../all.js"; export * as whole from "./count.js";
      raise();
      export const { a = 1, b: [b] } = { b: [2] }, seen = [count, half(8), all.Named.name, data.x];
      export default (await import("./late.js")).url;`,
    "js/count.js":
      "export let count = 0; export function add() { count++ }\nexport default function (n) { return n / 2 }\n(() => {})()",
    "all.js":
      'export { count as "the count", default as half } from "/js/count.js"; export { default as Named } from "/js/named.js";',
    "js/named.js": "export default class Named {}",
    "js/late.js": "const url = import.meta.url; export { url };",
    "js/data.json": '{ "x": 5 }',
  });
  expect({ ...main }).toMatchObject({
    a: 1,
    b: 2,
    seen: [1, 4, "Named", 5],
    "the count": 1,
    default: `${BASE}js/late.js`,
  });
  expect(main.whole).toHaveProperty("count", 1);
});

test("in a circle, a function can be called before its module has run", async () => {
  const main = await importing({
    "js/main.js":
      'export { early } from "./other.js"; export function word() { return "hoisted"; }',
    "js/other.js": 'import { word } from "./main.js"; export const early = await word();',
  });
  expect(main.early).toBe("hoisted");
});

test.for([
  ['import "./none.js";', /js\/none\.js was not loaded/],
  ['import "lit";', /imports "lit"/],
  ["\nlet = = 1;", /js\/main\.js: .*\(2:/],
] as const)("%s is refused by name", async ([code, message]) => {
  await expect(importing({ "js/main.js": code })).rejects.toThrow(message);
});

test("a worker's module runs as a classic script", async () => {
  const code = moduleAsScript(
    "export const a = await 1; postMessage([a, import.meta.url].join());",
    `${BASE}w.js`,
  );
  const posted = new Promise((postMessage, reportError) =>
    runInNewContext(code, { postMessage, reportError }),
  );
  expect(await posted).toBe(`1,${BASE}w.js`);
});
