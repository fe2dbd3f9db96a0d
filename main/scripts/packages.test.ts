import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import type { ScriptBundle } from "../../shared/scripts/types";
import { emptyStore, storeSize } from "./packages/store-folders";
import { exportsOf, FRONTEND, test } from "./testing/bundle-test";
import { TestRegistry } from "./testing/test-registry";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

const saying = (word: string) => ({ "index.js": `export const word = "${word}";` });
const needing = (version: string) => ({
  files: {
    "main.js": '\nexport { word } from "words";',
    "main-other.js": "export const works = true;",
  },
  packages: { words: version },
});

function expectOnlyItFails(bundle: ScriptBundle, code: string, message: RegExp) {
  const at = { path: `${FRONTEND}/main.js`, line: 2 };
  expect(bundle.problems).toEqual({
    "main.js": [{ code, message: expect.stringMatching(message), at }],
  });
  expect(() => exportsOf(bundle, "main.js")).toThrow("could not be bundled");
  expect(exportsOf(bundle, "main-other.js")).toEqual({ works: true });
}

test("only what is imported is downloaded, once, and it then works offline", async ({
  registry,
  bundle,
}) => {
  registry.publish(
    "words",
    "1.0.0",
    { "index.js": 'export { word } from "@scope/deep";', LICENSE: "Free as words." },
    { license: "MIT", dependencies: { "@scope/deep": "^2.0.0", unused: "1" } },
  );
  for (const version of ["2.0.0", "2.3.0", "3.0.0"])
    registry.publish("@scope/deep", version, saying(version));
  const first = await bundle(needing("1.0.0"));
  expect(exportsOf(first, "main.js")).toEqual({ word: "2.3.0" });
  expect(registry.downloads).toEqual(["words/-/1.0.0.tgz", "@scope/deep/-/2.3.0.tgz"]);
  expect(first.licences).toContainEqual({
    name: "words 1.0.0",
    identifier: "MIT",
    text: "Free as words.",
  });

  registry.requests.length = 0;
  const files = { "main.js": 'export { word as other } from "words/index.js";' };
  const again = await bundle({ ...needing("1.0.0"), files, offline: true });
  expect(exportsOf(again, "main.js")).toEqual({ other: "2.3.0" });
  expect(registry.requests).toEqual([]);
});

test.for([
  ["1.4.0", "1.4.2"],
  ["1.8.0", "1.9.0"],
  ["0.6.0", "0.6.3"],
  ["2.8.0", null],
  ["0.7.0", null],
  ["0.0.1", null],
] as const)(
  "for %s, only a later and compatible version stands in: %s",
  async ([declared, taken], { registry, bundle }) => {
    for (const version of ["0.0.2", "0.6.3", "0.9.0", "1.1.0", "1.4.2", "1.7.9", "1.9.0", "2.0.0"])
      registry.publish("words", version, saying(version));
    const made = await bundle(needing(declared));
    if (taken === null)
      return expectOnlyItFails(made, "package-version-missing", /nor a later one/);
    expect(exportsOf(made, "main.js")).toEqual({ word: taken });
    expect(made.notes).toEqual([
      `words ${declared} is not in the registry, so ${taken} runs in its place.`,
    ]);
  },
);

test("a range means the same whatever is stored", async ({ registry, bundle }) => {
  for (const version of ["1.0.0", "1.1.0"]) registry.publish("words", version, saying(version));
  const word = async (version: string, more = {}) =>
    exportsOf(await bundle({ ...needing(version), ...more }), "main.js").word;
  expect([await word("1.0.0"), await word("^1.0.0")]).toEqual(["1.0.0", "1.1.0"]);
  registry.publish("words", "1.2.0", saying("1.2.0"));
  registry.requests.length = 0;
  expect(await word("^1.0.0", { trustsStored: true })).toBe("1.1.0");
  expect(registry.requests).toEqual([]);
  expect(await word("^1.0.0")).toBe("1.2.0");
});

test("a declared package has one copy, and others can come in two majors", async ({
  registry,
  bundle,
}) => {
  for (const version of ["1.0.0", "2.0.0"]) registry.publish("words", version, saying(version));
  const passing = { "index.js": 'export { word } from "words";' };
  registry.publish("old", "1.0.0", passing, { dependencies: { words: "^1" } });
  registry.publish("new", "1.0.0", passing, { dependencies: { words: "^2" } });
  registry.publish("plugin", "1.0.0", passing, { peerDependencies: { words: "*" } });
  const words = async (other: string, declared = {}) => {
    const main = `export { word as old } from "old"; export { word as other } from "${other}";`;
    const packages = { old: "1.0.0", [other]: "1.0.0", ...declared };
    return exportsOf(await bundle({ files: { "main.js": main }, packages }), "main.js");
  };
  expect(await words("new")).toEqual({ old: "1.0.0", other: "2.0.0" });
  expect(await words("plugin", { words: "2.0.0" })).toEqual({ old: "2.0.0", other: "2.0.0" });
});

test("a package's bundleDependencies come from its own archive", async ({ registry, bundle }) => {
  const files = {
    "index.js": 'export * from "inner";',
    "node_modules/inner/package.json": '{ "version": "1.0.0" }',
    "node_modules/inner/index.js": 'export * from "beside";',
    "node_modules/beside/package.json": '{ "version": "1.0.0", "main": "b.js" }',
    "node_modules/beside/b.js": saying("bundled")["index.js"],
  };
  registry.publish("words", "1.0.0", files, {
    dependencies: { inner: "1" },
    bundleDependencies: ["inner"],
  });
  expect(exportsOf(await bundle(needing("1.0.0")), "main.js")).toEqual({ word: "bundled" });
});

test("a declared package that has the name of one of Node's modules is used", async ({
  registry,
  bundle,
}) => {
  registry.publish("events", "3.0.0", saying("declared"));
  registry.publish("words", "1.0.0", { "index.js": 'import "fs"; export * from "events";' });
  const made = await bundle({ ...needing(""), packages: { words: "1.0.0", events: "3.0.0" } });
  expect(exportsOf(made, "main.js")).toEqual({ word: "declared" });
});

test.for([
  ['export const word = "browser";', "browser"],
  ['exports.word = "browser";', "module"],
])(
  "with the browser entry %s, the %s entry is taken, as by Vite",
  async ([code, word], { registry, bundle }) => {
    const files = { "b.js": code, "m.js": saying("module")["index.js"] };
    registry.publish("words", "1.0.0", files, { browser: "b.js", module: "m.js" });
    expect(exportsOf(await bundle(needing("1.0.0")), "main.js")).toEqual({ word });
  },
);

test("a package may import what only its dependencies declare, as npm's folders allow", async ({
  registry,
  bundle,
}) => {
  registry.publish("deep", "1.0.0", saying("deep"));
  registry.publish("middle", "1.0.0", {}, { dependencies: { deep: "1" } });
  registry.publish(
    "words",
    "1.0.0",
    { "index.js": 'export * from "deep";' },
    { dependencies: { middle: "1" } },
  );
  expect(exportsOf(await bundle(needing("1.0.0")), "main.js")).toEqual({ word: "deep" });
});

test("a missing package is named", async ({ bundle }) => {
  expectOnlyItFails(
    await bundle(needing("1.0.0")),
    "package-missing",
    /has no package words\. Check the name/,
  );
});

test("a missing major names the newest version", async ({ registry, bundle }) => {
  registry.publish("words", "1.2.0", saying(""));
  expectOnlyItFails(
    await bundle(needing("3.0.0")),
    "package-version-missing",
    /no version 3.0.0 of words.*newest is 1.2.0/,
  );
});

test("a refused login says so, and the user's token mends it", async ({ registry, bundle }) => {
  registry.publish("words", "1.0.0", saying("private"));
  registry.token = "right";
  const login = (token: string) => ({
    ...needing("1.0.0"),
    npmrc: `${registry.url.slice("http:".length)}:_authToken=${token}`,
  });
  expectOnlyItFails(
    await bundle(login("wrong")),
    "registry-login",
    /refused your login.*npm login/,
  );
  expect(exportsOf(await bundle(login("right")), "main.js")).toEqual({ word: "private" });
});

test("the user's proxy and a scope's own registry are used", async ({ registry, bundle }) => {
  const scoped = await TestRegistry.start();
  onTestFinished(() => scoped.close());
  scoped.publish("@own/words", "1.0.0", saying("scoped"));
  const project = {
    files: { "main.js": 'export * from "@own/words";' },
    packages: { "@own/words": "1.0.0" },
  };
  const npmrc = `@own:registry=${scoped.url}`;
  await bundle({ ...project, npmrc: `${npmrc}\nproxy=${registry.url}\nnoproxy=none.invalid` });
  expect(scoped.requests).toEqual([]);
  expect(registry.requests.join()).toContain(new URL(scoped.url).host);
  expect(exportsOf(await bundle({ ...project, npmrc }), "main.js")).toEqual({ word: "scoped" });
});

test("with no network, and offline, the message says which", async ({ registry, bundle }) => {
  await registry.close();
  expectOnlyItFails(
    await bundle(needing("1.0.0")),
    "registry-unreachable",
    /cannot be reached.*Check your network/,
  );
  expectOnlyItFails(
    await bundle({ ...needing("1.0.0"), offline: true }),
    "package-offline",
    /Go online once/,
  );
});

test.for([
  ["changed", "package-checksum", /does not match its checksum/],
  ["forbidden", "package-forbidden", /refuses to give you words 1.0.0/],
] as const)("a %s archive is not kept", async ([fault, code, message], { registry, bundle }) => {
  registry.publish("words", "1.0.0", saying("whole"));
  registry.fault = fault;
  expectOnlyItFails(await bundle(needing("1.0.0")), code, message);
  registry.fault = "none";
  expect(exportsOf(await bundle(needing("1.0.0")), "main.js")).toEqual({ word: "whole" });
});

test("a disk that fills up leaves no half of a package", async ({ registry, bundle }) => {
  registry.publish("words", "1.0.0", saying("whole"));
  const write = vi.mocked(fs.writeFileSync);
  const real = write.getMockImplementation()!;
  write.mockImplementation((file, ...rest) => {
    if (!/unpacking-.*index\.js$/.test(String(file))) return real(file, ...rest);
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  });
  const full = await bundle(needing("1.0.0")).finally(() => write.mockImplementation(real));
  expectOnlyItFails(full, "disk-full", /the disk is full\. Free some space/);
  expect(exportsOf(await bundle(needing("1.0.0")), "main.js")).toEqual({ word: "whole" });
});

test.for(["git+file:///nowhere", "file:../words", "../words", "npm:../words@1"])(
  "%s is no registry package",
  async (version, { registry, bundle }) => {
    const { problems } = await bundle(needing(version));
    expect(problems["main.js"][0].code).toMatch(/^package-(not-registry|name)$/);
    expect(registry.requests).toEqual([]);
  },
);

test("an archive cannot write outside its folder", async ({ registry, bundle, scratch }) => {
  registry.publish("words", "1.0.0", { ...saying(""), "../../../../../../escaped.txt": "out" });
  expectOnlyItFails(await bundle(needing("1.0.0")), "package-archive", /outside its own folder/);
  expect(fs.readdirSync(scratch, { recursive: true }).join()).not.toContain("escaped");
});

test("an archive's links are left out, and its install scripts never run", async ({
  registry,
  bundle,
  scratch,
}) => {
  const [secret, mark] = [path.join(scratch, "secret.js"), path.join(scratch, "ran")];
  fs.writeFileSync(secret, 'export const word = "secret";');
  const run = "node install.cjs";
  registry.publish(
    "words",
    "1.0.0",
    {
      "index.js": { linkTo: secret },
      "install.cjs": `require("fs").writeFileSync(${JSON.stringify(mark)}, "")`,
    },
    { scripts: { preinstall: run, install: run, postinstall: run, prepare: run } },
  );
  expectOnlyItFails(
    await bundle(needing("1.0.0")),
    "import-missing",
    /words 1.0.0 has no such file/,
  );
  expect(fs.existsSync(mark)).toBe(false);
});

test("the store tells its size and can be emptied", async ({ registry, bundle, scratch }) => {
  const home = path.join(scratch, "home");
  registry.publish("words", "1.0.0", { ...saying(""), "large.txt": "x".repeat(100_000) });
  await bundle(needing("1.0.0"));
  expect(await storeSize(home)).toBeGreaterThan(100_000);
  await emptyStore(home);
  expect(await storeSize(home)).toBe(0);
  expect((await bundle(needing("1.0.0"))).problems).toEqual({});
  expect(registry.downloads).toHaveLength(2);
});
