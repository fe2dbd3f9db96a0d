import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished } from "vitest";
import { eventually, test } from "../git/testing/git-test";
import { writeFiles } from "../git/testing/test-repository";
import { watchFolder } from "./watch-folder";

const DEMO = "src/test/java/A.java";

async function watch(root: string) {
  const batches: string[][] = [];
  const watcher = watchFolder(root, (paths) => batches.push(paths));
  onTestFinished(watcher.close);
  await watcher.ready;
  /** Waits for a report of the path, and gives all that was reported up to then. */
  const reported = async (name: string) => {
    await eventually(() => batches.flat()).toContain(name);
    return batches.splice(0).flat();
  };
  const save = (name: string) => {
    writeFiles(root, { [name]: "saved" });
    return reported(name);
  };
  return { batches, reported, save, close: watcher.close };
}

test("saves in quick succession are one report", async ({ sandbox }) => {
  const root = sandbox.folder("add-on", { [DEMO]: "", "pom.xml": "" });
  const { batches } = await watch(root);
  writeFiles(root, { [DEMO]: "1", "pom.xml": "2" });
  await eventually(() => batches).toEqual([["pom.xml", DEMO]]);
});

test("a rename-on-save is seen, each time", async ({ sandbox }) => {
  const root = sandbox.folder("add-on", { [DEMO]: "" });
  const { reported } = await watch(root);
  for (const text of ["first", "second"]) {
    const temporary = path.join(root, `${DEMO}___jb_tmp___`);
    fs.writeFileSync(temporary, text);
    fs.renameSync(temporary, path.join(root, DEMO));
    expect(await reported(DEMO)).toEqual([DEMO]);
  }
});

test("a demo in a new package is seen, and watched from then on", async ({ sandbox }) => {
  const { save } = await watch(sandbox.folder("add-on", { [DEMO]: "" }));
  const added = "src/test/java/new/target/B.java";
  expect(await save(added)).toContain("src/test/java/new");
  await save(DEMO);
  expect(await save(added)).toContain(added);
});

test("a folder that is moved is watched under its new name", async ({ sandbox }) => {
  const root = sandbox.folder("add-on", { [DEMO]: "" });
  const { reported, save } = await watch(root);
  fs.renameSync(path.join(root, "src/test"), path.join(root, "src/main"));
  expect(await reported("src/main/java/A.java")).toContain("src/test");
  expect(await save("src/main/java/B.java")).not.toContain("src/test/java/B.java");
});

test("a branch switch is seen, also where no file differs", async ({ sandbox }) => {
  const local = sandbox.repository("add-on");
  local.commit({ [DEMO]: "main" });
  local.branch("other", { [DEMO]: "other" });
  const { reported, save } = await watch(local.root);
  local.git("switch", "--create", "same");
  expect(await reported(".git/HEAD")).toEqual([".git/HEAD"]);
  local.git("switch", "other");
  await reported(DEMO);
  expect(await save(DEMO), "git made its folder anew").toContain(DEMO);
});

test("a build, git's own work and an editor's litter cause no report", async ({ sandbox }) => {
  const local = sandbox.repository("add-on");
  local.commit({ [DEMO]: "", "module/pom.xml": "", "target/old/A.class": "" });
  const { save } = await watch(local.root);
  fs.rmSync(path.join(local.root, "target"), { recursive: true });
  const written = [
    "target/classes/A.class",
    "module/target/a.jar",
    "node_modules/a/a.js",
    ".idea/workspace.xml",
    "src/test/java/.A.java.swp",
    `${DEMO}~`,
  ];
  writeFiles(local.root, Object.fromEntries(written.map((name) => [name, "x"])));
  local.git("tag", "v1");
  local.git("status");
  expect(await save(DEMO)).toEqual([DEMO]);
});

test("a folder that is deleted and made again is watched again", async ({ sandbox }) => {
  const root = sandbox.folder("add-on", { [DEMO]: "" });
  const { reported, save } = await watch(root);
  fs.rmSync(root, { recursive: true });
  await reported("");
  sandbox.folder("add-on", { [DEMO]: "" });
  await reported("");
  expect(await save(DEMO)).toContain(DEMO);
});

test("a closed watcher reports nothing", async ({ sandbox }) => {
  const root = sandbox.folder("add-on", { [DEMO]: "" });
  const [closed, open] = [await watch(root), await watch(root)];
  await closed.close();
  await open.save(DEMO);
  expect(closed.batches).toEqual([]);
});
