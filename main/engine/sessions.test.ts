import { expect, vi } from "vitest";
import { dist } from "../../build/testing/built-app";
import { allDemos } from "../../shared/catalog/find-demo";
import { demoType } from "../../shared/catalog/repository";
import { classes } from "../../shared/testing/repository";
import { test } from "../git/testing/git-test";
import type { Session } from "./session";
import { Sessions } from "./sessions";

vi.mock(import("../bundled"), () => ({
  bundledPath: (...segments: string[]) => [dist, ...segments].join("/"),
}));

const view = (name: string) => classes({ [name]: `@Route class ${name} { void run() {} }` });
const at = (root: string, revision = 0) => ({
  source: { kind: "folder" as const, root },
  revision,
});

/** Reads each demo's tree, which fails once the tree is freed. */
function methodsIn({ repository }: Session) {
  return allDemos(repository.catalog).map(
    ({ demo }) => `${demo.title}: ${demoType(repository, demo)?.methods("run")[0]?.text}`,
  );
}

test("a repository is read again only at a later revision", async ({ sandbox }) => {
  const sessions = new Sessions(sandbox.home);
  const root = sandbox.folder("r", view("A"));
  expect(await sessions.use(at(root), methodsIn)).toEqual(["A: void run() {}"]);
  sandbox.folder("r", view("B"));
  expect(await sessions.use(at(root), methodsIn)).toHaveLength(1);
  expect(await sessions.use(at(root, 1), methodsIn)).toEqual([
    "A: void run() {}",
    "B: void run() {}",
  ]);
});

test("a repository that is pushed out stays whole for the request that uses it", async ({
  sandbox,
}) => {
  const sessions = new Sessions(sandbox.home);
  const methods = await sessions.use(at(sandbox.folder("first", view("A"))), async (session) => {
    methodsIn(session);
    for (const name of "BCDE") await sessions.use(at(sandbox.folder(name, view(name))), methodsIn);
    return methodsIn(session);
  });
  expect(methods).toEqual(["A: void run() {}"]);
});

test("a failure to load is not remembered", async ({ sandbox }) => {
  const sessions = new Sessions(sandbox.home);
  await expect(sessions.use(at(sandbox.path("r")), methodsIn)).rejects.toThrow(
    "There is no folder",
  );
  expect(await sessions.use(at(sandbox.folder("r", view("A"))), methodsIn)).toHaveLength(1);
});

test("a picture is a data URL, and a path in another letter case is missing", async ({
  sandbox,
}) => {
  const root = sandbox.folder("r", { "a.png": Uint8Array.of(0, 1, 2) });
  await new Sessions(sandbox.home).use(at(root), async (session) => {
    expect(await session.content("a.png", undefined)).toBe("data:image/png;base64,AAEC");
    await expect(session.content("A.png", undefined)).rejects.toMatchObject({
      code: "file-missing",
    });
  });
});
