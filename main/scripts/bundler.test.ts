import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "vitest";
import { writeFiles } from "../git/testing/test-repository";
import { exportsOf, FRONTEND, test } from "./testing/bundle-test";

const SECRET = "text from outside the repository";

function frameWithStyles() {
  const applied: string[] = [];
  const frame = {
    "frame:lit/index.js": { unsafeCSS: (css: string) => css },
    "frame:flow": { addStyle: (css: string) => applied.push(css) },
  };
  return { applied, frame };
}

test("TypeScript with Lit's decorators, JSON and Flow's aliases are bundled", async ({
  bundle,
}) => {
  const made = await bundle({
    files: {
      "main.ts": `import { a } from "Frontend/parts/a.js";
        import { b } from "@vaadin/flow-frontend/parts/b";
        import data from "./parts/data.json";
        const seen: unknown[] = [];
        const watch = (target: object, key: string) => void Object.defineProperty(target, key, { set: (value) => seen.push(value) });
        class Part { @watch size: number = a + b + data.c; }
        new Part();
        export { seen };`,
      "parts/a.ts": "export const a: number = 1;",
      "parts/b.js": "export const b = 20;",
      "parts/data.json": '{ "c": 300 }',
    },
  });
  expect(exportsOf(made, "main.ts")).toEqual({ seen: [321] });
});

test("JSX uses the platform's React", async ({ bundle, registry }) => {
  registry.publish("react", "18.3.1", {
    "jsx-runtime.js": "exports.jsx = (tag, props) => [tag, props.children];",
  });
  const made = await bundle({ files: { "main.tsx": "export const view = <b>bold</b>;" } });
  expect(exportsOf(made, "main.tsx")).toEqual({ view: ["b", "bold"] });
});

test("Lit, Polymer and Vaadin come from the frame, under their old names too", async ({
  bundle,
  registry,
}) => {
  const made = await bundle({
    files: {
      "main.js": `export { lit } from "lit"; export { polymer } from "@polymer/polymer";
        export { button } from "@vaadin/vaadin-button/src/vaadin-button.js";
        import "@webcomponents/shadycss/apply-shim.min.js";`,
    },
    packages: { lit: "2.0.0" },
  });
  const frame = {
    "frame:lit/index.js": { lit: 1 },
    "frame:@polymer/polymer/polymer-element.js": { polymer: 2 },
    "frame:@vaadin/button/src/vaadin-button.js": { button: 3 },
    "frame:@webcomponents/shadycss/entrypoints/apply-shim.js": {},
  };
  expect(exportsOf(made, "main.js", frame)).toEqual({ lit: 1, polymer: 2, button: 3 });
  expect(registry.requests).toEqual([]);
});

test("Sass, CSS imports and pictures end up inside the bundle", async ({ bundle, registry }) => {
  registry.publish("paint", "1.0.0", { "scss/_colours.scss": "$ink: teal;" });
  const made = await bundle({
    files: {
      "main.js": 'import "./page.scss"; export { default as own } from "./own.css?inline";',
      "page.scss": '@use "paint/scss/colours"; a { b { color: colours.$ink; } }',
      "own.css": '@import "./more.css";',
      "more.css": "i { background: url(dot.svg); }",
      "dot.svg": "<svg/>",
    },
    packages: { paint: "1.0.0" },
  });
  const { applied, frame } = frameWithStyles();
  expect(exportsOf(made, "main.js", frame).own).toContain("data:image/svg+xml");
  expect(applied).toEqual(["a b {\n  color: teal;\n}"]);
});

test.for([
  [
    "a syntax error",
    { "part.js": "\n\nlet = = 1;" },
    "part.js",
    3,
    "script-syntax",
    /^Syntax error: .*Correct the script/,
  ],
  [
    "a Sass error",
    { "part.js": 'import "./a.scss";', "a.scss": "a {\n  color: $none;\n}" },
    "a.scss",
    2,
    "script-syntax",
    /Undefined variable/,
  ],
  [
    "a missing file",
    { "part.js": '\nimport "./helpr.js";', "helper.js": "" },
    "part.js",
    2,
    "import-missing",
    /"\.\/helpr\.js" is not found.*helper\.js/,
  ],
  [
    "a missing export",
    { "part.js": 'import { x } from "./a.js";\nx();', "a.js": "export {};" },
    "part.js",
    1,
    "import-missing",
    /No matching export/,
  ],
  [
    "an undeclared package",
    { "part.js": 'import "words";' },
    "part.js",
    1,
    "package-undeclared",
    /no @NpmPackage/,
  ],
  [
    "a commercial component",
    { "part.js": 'import "@vaadin/charts";' },
    "part.js",
    1,
    "commercial-component",
    /commercial.*Live mode/,
  ],
  [
    "a web address",
    { "part.js": 'import "https://example.invalid/a.js";' },
    "part.js",
    1,
    "needs-network",
    /needs the network/,
  ],
] as const)(
  "%s has its line, and stops only what imports it",
  async ([, files, file, line, code, message], { bundle }) => {
    const made = await bundle({
      files: {
        "main.js": 'import "./part.js";',
        "main-other.js": "export const works = true;",
        ...files,
      },
    });
    const at = { path: `${FRONTEND}/${file}`, line };
    expect(made.problems).toEqual({
      "main.js": [{ code, message: expect.stringMatching(message), at }],
    });
    expect(exportsOf(made, "main-other.js")).toEqual({ works: true });
  },
);

test("no kind of import reads a file outside the repository and its packages", async ({
  bundle,
  registry,
  scratch,
}) => {
  writeFiles(scratch, {
    "secret.js": `export default "${SECRET}";`,
    "secret.css": `a { content: "${SECRET}"; }`,
    [`add-on/${FRONTEND}/keep.js`]: "",
  });
  fs.symlinkSync(
    path.join(scratch, "secret.js"),
    path.join(scratch, "add-on", FRONTEND, "link.js"),
  );
  const absolute = path.join(scratch, "secret").replaceAll("\\", "/");
  const up = `${"../".repeat(6)}secret`;
  registry.publish("climber", "1.0.0", { "index.js": `import "${up}.js";` });
  registry.publish(
    "mapped",
    "1.0.0",
    {},
    { main: `${up}.js`, exports: `./${up}.js`, browser: `${absolute}.js` },
  );
  const imports = [
    `${up}.js`,
    `${up}.js?raw`,
    `${absolute}.js`,
    `file://${absolute}.js`,
    "./link.js",
    `Frontend/${up}.js`,
    "climber",
    `climber/${up}.js`,
    "mapped",
    "./up.css",
    "./up.scss",
    "./absolute.scss",
  ];
  const made = await bundle({
    files: {
      ...Object.fromEntries(
        imports.map((name, index) => [`main${index}.js`, `export * as all from "${name}";`]),
      ),
      "main-picture.js": 'import "./picture.css";',
      "picture.css": `a { background: url("${up}.css"); }`,
      "up.css": `@import "${up}.css";`,
      "up.scss": `@use "${up}";`,
      "absolute.scss": `@use "file://${absolute}.css";`,
    },
    packages: { climber: "1.0.0", mapped: "1.0.0" },
  });
  expect(Object.keys(made.problems)).toEqual(imports.map((_, index) => `main${index}.js`));
  expect(made.own + made.packages).not.toMatch(new RegExp(`${SECRET}|data:text/css`));
});

test("a saved file gives a new bundle, and an unchanged one the same", async ({ bundle }) => {
  const saved = (value: number) =>
    bundle({
      files: { "main.js": 'export * from "./a.js";', "a.js": `export const a = ${value};` },
    });
  const [first, same, changed] = [await saved(1), await saved(1), await saved(2)];
  expect(same).toEqual(first);
  expect(changed.id).not.toBe(first.id);
  expect(exportsOf(changed, "main.js")).toEqual({ a: 2 });
});

test("a damaged stored bundle is made again", async ({ bundle, scratch }) => {
  const project = { files: { "main.js": "export const a = 1;" } };
  const first = await bundle(project);
  const folder = path.join(scratch, "home", "packages", "v1", "bundles");
  for (const name of fs.readdirSync(folder)) fs.appendFileSync(path.join(folder, name), "}");
  expect(await bundle(project)).toEqual(first);
});

test.for([".js", ".none"])(
  "a pattern for %s files that climbs to a real folder gives no bundle",
  async (ending, { bundle, scratch }) => {
    writeFiles(scratch, { "outside/secret.js": `export default "${SECRET}";` });
    const folder = path.join(scratch, "outside").slice(path.parse(scratch).root.length);
    const start = JSON.stringify(`${"../".repeat(40)}${folder.replaceAll("\\", "/")}/`);
    const files = { "main.js": `try { (require)(${start} + name + "${ending}"); } catch {}` };
    await expect(bundle({ files })).rejects.toMatchObject({ code: "import-outside" });
  },
);

test("without esbuild's program, WebAssembly makes the same bundle", async ({
  bundle,
  scratch,
}) => {
  const files = { "main.ts": 'export { a } from "./a";', "a.ts": "export const a: number = 1;" };
  const usual = await bundle({ files });
  fs.rmSync(path.join(scratch, "home"), { recursive: true });
  expect(await bundle({ files, program: path.join(scratch, "none") })).toEqual(usual);
});
