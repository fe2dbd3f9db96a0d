import { resolveObjectURL } from "node:buffer";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, vi } from "vitest";
import { isOthersCode, placesIn } from "../../shared/scripts/error-places";
import { exportsOf, FRONTEND, opened, test } from "./testing/bundle-test";

test("modules wait at their top level in a browser's order, in packages and circles too", async ({
  bundle,
  registry,
}) => {
  registry.publish("slow", "1.0.0", {
    "index.js":
      'import "./wait.js"; import "./back.js"; order.push("slow"); export let word = "late"; export default 7;',
    "wait.js": 'await new Promise((done) => setTimeout(done)); order.push("waited");',
    "back.js":
      'import { word } from "./index.js"; order.push("back"); globalThis.order.read = () => word;',
  });
  const made = await bundle({
    files: {
      "main.mjs":
        'import "./first.js"; import seven, { word } from "slow"; export const all = [seven, word, await 1];',
      "first.js": 'order.push("first");',
      "main-plain.js": "export const a = 1;",
    },
    packages: { slow: "1.0.0" },
  });
  const order: string[] = [];
  vi.stubGlobal("order", order);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect((await Promise.resolve(opened(made)("main.mjs"))).all).toEqual([7, "late", 1]);
  expect([...order]).toEqual(["first", "waited", "back", "slow"]);
  expect(exportsOf(made, "main-plain.js")).toEqual({ a: 1 });
});

test("a dynamic import is bundled by its name or pattern, or else asked of the web root", async ({
  bundle,
}) => {
  const made = await bundle({
    files: {
      "main.ts": `export const part = (name: string) => import(\`./parts/\${name}.js\`);
        export const any = (address: string) => import(/* @vite-ignore */ address);
        export const named = () => import("./parts/a.js");
        export const served = () => import("/js/b.js");`,
      "parts/a.js": 'export default await "a";',
    },
  });
  const { part, any, named, served } = exportsOf(made, "main.ts");
  const all = await Promise.all([part("a"), named(), part("none"), any("x.js"), served()]);
  expect(all.map((each) => each.default)).toEqual([
    "a",
    "a",
    "served ./parts/none.js",
    "served x.js",
    "served /js/b.js",
  ]);
});

test("import.meta.glob gives what Vite gives", async ({ bundle }) => {
  const made = await bundle({
    files: {
      "main.ts": `export const lazy = import.meta.glob<object>("./parts/*.js");
        export const eager = import.meta.glob(["./parts/**/*.js", "!**/b.js"], { eager: true, import: "word" });
        export const raw = import.meta.glob("/parts/a.js", { eager: true, query: "?raw", import: "default" });`,
      "parts/a.js": 'export const word = "a";',
      "parts/b.js": 'export const word = "b";',
      "parts/.hidden.js": "",
      "parts/deep/c.js": 'export const word = "c";',
    },
  });
  const { lazy, eager, raw } = exportsOf(made, "main.ts");
  expect(Object.keys(lazy)).toEqual(["./parts/a.js", "./parts/b.js"]);
  expect((await lazy["./parts/b.js"]()).word).toBe("b");
  expect(eager).toEqual({ "./parts/a.js": "a", "./parts/deep/c.js": "c" });
  expect(raw).toEqual({ "/parts/a.js": 'export const word = "a";' });
});

test("the address of a file beside a script can be fetched", async ({ bundle, registry }) => {
  registry.publish("maps", "1.0.0", {
    "index.js": 'export const inPackage = new URL("world.json", import.meta.url);',
    "world.json": "[1]",
  });
  const made = await bundle({
    files: {
      "main.js": `export * from "maps";
        export { default as script } from "./b.js?url";
        export { default as sheet } from "./c.css?url";
        export const named = new URL("./a.txt", import.meta.url);
        export const computed = ((name) => new URL(\`./\${name}.txt\`, import.meta.url))("a");
        export const ofPackage = new URL("maps/world.json", import.meta.url);`,
      "main-none.js": 'export const { href } = new URL("./none.png", import.meta.url);',
      "a.txt": "text",
      "b.js": "code()",
      "c.css": "a{}",
    },
    packages: { maps: "1.0.0" },
  });
  const texts = Object.entries(exportsOf(made, "main.js")).map(async ([name, url]) => [
    name,
    await (await fetch(url)).text(),
  ]);
  expect(Object.fromEntries(await Promise.all(texts))).toEqual({
    inPackage: "[1]",
    ofPackage: "[1]",
    script: "code()",
    sheet: "a{}",
    named: "text",
    computed: "text",
  });
  expect(exportsOf(made, "main-none.js").href).toBe("https://demo.invalid/VAADIN/build/none.png");
});

test.for([
  'import Adder from "./adder.ts?worker"; export const worker = new Adder();',
  'import url from "./adder.ts?worker&url"; export const worker = new Worker(url);',
  'export const worker = new Worker(new URL("./adder.ts", import.meta.url), { type: "module" });',
])("a worker has a bundle of its own: %s", async (main, { bundle, registry }) => {
  registry.publish("two", "1.0.0", { "index.js": "export default 2;" });
  const adder = 'import two from "two"; const sum: number = (await 40) + two; postMessage(sum);';
  const made = await bundle({
    files: { "main.js": main, "adder.ts": adder },
    packages: { two: "1.0.0" },
  });
  vi.stubGlobal("Worker", function (url: URL, options?: { type?: string }) {
    return { url: String(url), isModule: options?.type === "module" };
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  const { url, isModule } = exportsOf(made, "main.js").worker;
  const code = await resolveObjectURL(url)!.text();
  const posted = new Promise((postMessage, reportError) =>
    runInNewContext(code, { postMessage, reportError }),
  );
  expect([await posted, isModule, made.packageNames]).toEqual([42, false, ["two 1.0.0"]]);
});

test("process.env is empty, and a require that is tried or never reached is no problem", async ({
  bundle,
  registry,
}) => {
  const tried = 'try { require("fsevents"); } catch (error) { exports.code = error.code; }';
  const computed = 'exports.language = (name) => require("./locale/" + name);';
  registry.publish("old", "1.0.0", { "index.js": tried + computed, "locale/de.js": "" });
  const made = await bundle({
    files: {
      "main.js":
        'export { code } from "old"; export const env = [process.env.X, process.env.NODE_ENV];',
      "main-own.js": tried,
    },
    packages: { old: "1.0.0" },
  });
  expect(made.problems).toEqual({});
  expect(exportsOf(made, "main.js")).toEqual({
    code: "MODULE_NOT_FOUND",
    env: [undefined, "production"],
  });
  expect(exportsOf(made, "main-own.js")).toEqual({ code: "MODULE_NOT_FOUND" });
});

test("what the bundler cannot do is not called the author's mistake", async ({
  bundle,
  registry,
}) => {
  registry.publish("odd", "1.0.0", { "index.js": "let = = 1;" });
  const made = await bundle({
    files: {
      "main-package.js": 'import "odd";',
      "main-less.js": 'import "./a.less";',
      "main-stand-in.js": 'export { isDragged } from "Frontend/generated/flow/ReactAdapter";',
      "a.less": "",
    },
    packages: { odd: "1.0.0" },
  });
  const problems = Object.values(made.problems).flat();
  expect(problems.map(({ code }) => code)).toEqual(Array(3).fill("bundler-limit"));
  expect(problems.map(({ message }) => message).join()).not.toMatch(/Correct|Check/);
});

test("an error is traced to its lines, and to the entries that import them", async ({
  bundle,
  registry,
}) => {
  const mapped = `//# sourceMappingURL=data:application/json;base64,${btoa('{"version":3,"sources":["other.ts"],"mappings":";AAgBA;AACA"}')}`;
  registry.publish("fussy", "1.0.0", {
    "index.js": `export function check() {\n  throw new Error("no");\n}\n${mapped}`,
  });
  const made = await bundle({
    files: {
      "main é.ts":
        'import { check } from "fussy";\r\ninterface A {\r\n}\r\nexport const url = import.meta.url;\r\nexport function run(): void {\r\n  check();\r\n}',
      "main-other.js": 'import "fussy";',
    },
    packages: { fussy: "1.0.0" },
  });
  const { stack } = await (async () => exportsOf(made, "main é.ts").run())().catch(
    (error) => error,
  );
  const places = placesIn(stack, made);
  expect(places).toEqual([
    { path: "fussy@1.0.0/index.js", line: 2 },
    { path: `${FRONTEND}/main é.ts`, line: 6 },
  ]);
  expect(isOthersCode(places, made, ["main é.ts"])).toBe(false);
  expect(isOthersCode(places, made, ["main-other.js"])).toBe(true);
});

test("a package's assets go to the web root as Flow copies them", async ({ bundle, registry }) => {
  registry.publish("pure", "1.0.0", {
    "build/a.css": "a",
    "build/deep/b.css": "b",
    "icons/x/c.svg": "c",
  });
  const at = { path: "A.java", line: 3 };
  const asked = { "build/**": "assets/pure", "icons/*/*.svg": "icons", "none/*": "none" };
  const assets = Object.entries(asked).map(([pattern, to]) => ({
    package: "pure",
    pattern,
    to,
    at,
  }));
  const made = await bundle({ files: { "a.js": "" }, packages: { pure: "1.0.0" }, assets });
  expect(made.served).toEqual({
    "assets/pure/a.css": btoa("a"),
    "assets/pure/deep/b.css": btoa("b"),
    "icons/c.svg": btoa("c"),
  });
  expect(made.problems).toEqual({
    assets: [expect.objectContaining({ code: "import-missing", at })],
  });
});
