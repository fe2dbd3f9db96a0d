import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "vitest";
import { storeFolders } from "./packages/store-folders";
import { publishableBundle, withPublicProblems } from "./published-bundle";
import { FRONTEND, test } from "./testing/bundle-test";
import type { TestRegistry } from "./testing/test-registry";

const MARK = "the package's own text";
const CODE = { "index.js": `export const word = "${MARK}";` };
const project = {
  files: { "main.js": 'export * from "@acme/words";' },
  packages: { "@acme/words": "1.0.0" },
};
const exported = (...include: string[]) => ({ ...project, publishing: { include, withheld: [] } });
const loginAt = ({ url }: TestRegistry) => `${url.slice("http:".length)}:_authToken=mine`;

test.for([
  ["is marked private", { private: true }],
  ["is marked UNLICENSED", { license: "UNLICENSED" }],
  ["has no licence", { license: undefined }],
  ["with no login", {}],
] as const)(
  "a package is left out unless it is named: %s",
  async ([reason, manifest], { registry, bundle }) => {
    registry.publish("@acme/words", "1.0.0", CODE, manifest);
    if (reason === "with no login") registry.hidden.add("@acme/words");
    const npmrc = loginAt(registry);
    expect(JSON.stringify(await bundle({ ...project, npmrc }))).toContain(MARK);

    const without = await bundle({ ...exported(), npmrc });
    expect(JSON.stringify(without)).not.toContain(MARK);
    expect(without.problems["main.js"][0].message).toMatch(
      `${reason}. To publish it, export with --include @acme/words.`,
    );
    const named = await bundle({ ...exported("@acme/*"), npmrc });
    expect([named.packageNames, named.problems]).toEqual([["@acme/words 1.0.0"], {}]);
  },
);

test("a public package is held, although the user has a login", async ({ registry, bundle }) => {
  registry.publish("@acme/words", "1.0.0", CODE);
  expect(JSON.stringify(await bundle({ ...exported(), npmrc: loginAt(registry) }))).toContain(MARK);
  expect(JSON.stringify(await bundle({ ...exported("other"), offline: true }))).toContain(MARK);
});

test.for([
  [CODE["index.js"], true],
  [`export const word = "${MARK}, changed in private";`, false],
] as const)(
  "a package that an earlier release stored is held if anyone can get the same files",
  async ([stored, isHeld], { registry, bundle, scratch }) => {
    registry.publish("@acme/words", "1.0.0", CODE);
    await bundle(project);
    const folders = storeFolders(path.join(scratch, "home"));
    fs.rmSync(folders.public, { recursive: true });
    fs.writeFileSync(path.join(folders.packages, "@acme+words", "1.0.0", "index.js"), stored);

    const offline = await bundle({ ...exported(), offline: true });
    expect(offline.problems["main.js"][0].message).toContain("may have come with a login");
    expect(JSON.stringify(await bundle(exported())).includes(MARK)).toBe(isHeld);
  },
);

test.for(["missing", "refused", "unreachable"])(
  "a page does not name the registry when a package is %s",
  async (fault, { registry, bundle }) => {
    if (fault === "refused") registry.token = "another";
    if (fault === "unreachable") await registry.close();
    const files = { ...project.files, "main.scss": '@use "@acme/words/ink";' };
    const made = await bundle({ ...exported(), files });
    expect(JSON.stringify(made)).toContain("127.0.0.1");
    expect(JSON.stringify(withPublicProblems(made))).not.toContain("127.0.0.1");
  },
);

test("a bundle names its files, and is made without those that may not be published", async ({
  bundle,
}) => {
  const files = {
    "main.js": 'export { default } from "./.env?raw";',
    "main-sass.js": 'import "./look.scss";',
    "main-picture.js": 'import "./look.css";',
    "look.scss": '@use ".hidden/ink";',
    "look.css": "a { background: url(.hidden/dot.svg) }",
    ".env": "secret",
    ".hidden/_ink.scss": "a { content: 'secret' }",
    ".hidden/dot.svg": "<svg>secret</svg>",
  };
  const all = Object.keys(files)
    .map((name) => `${FRONTEND}/${name}`)
    .sort();
  expect((await bundle({ files })).files).toEqual(all);
  const mayHold = (file: string) => !file.includes("/.");
  const made = await publishableBundle((publishing) => bundle({ files, publishing }), [], mayHold);
  expect(made.files).toEqual(all.filter(mayHold));
  expect(JSON.stringify(made)).not.toContain("secret");
  expect(Object.values(made.problems).map(([{ code }]) => code)).toEqual(
    Array(3).fill("file-left-out"),
  );
});
