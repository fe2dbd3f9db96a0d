import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "vitest";
import { failure, test } from "../git/testing/git-test";
import { writeWorkFolder } from "./checkout";

test("a work folder holds the commit, and replaces the earlier one whole", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  sandbox.script("local/mvnw", "");
  fs.symlinkSync("build/a.txt", path.join(local.root, "link"));
  const source = {
    kind: "commit",
    gitDir: local.gitDir,
    commit: local.commit({ "build/a.txt": "a" }),
  } as const;
  const target = sandbox.folder("work/shop", { stale: "" });

  await expect(writeWorkFolder(source, target, AbortSignal.abort())).rejects.toMatchObject(
    failure("cancelled"),
  );
  expect(sandbox.files("work")).toEqual(["shop/stale"]);

  await writeWorkFolder(source, target);
  expect(sandbox.files("work")).toEqual(["shop/build/a.txt", "shop/link", "shop/mvnw"]);
  expect(fs.readFileSync(path.join(target, "link"), "utf8")).toBe("a");
  expect(fs.statSync(path.join(target, "mvnw")).mode & 0o100).toBe(0o100);
});

test("nothing in a commit leads out of the work folder", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const file = local.blob("text");
  const folder = local.rawTree([["100644", "planted", file]]);
  const tree = local.rawTree([
    ["40000", "..", folder],
    ["40000", ".GIT", folder],
    ["100644", "../planted", file],
    ["120000", "absolute", local.blob(sandbox.root)],
    ["120000", "twice", local.blob("../..")],
    ["40000", "twice", folder],
    ["120000", "up", local.blob("../../gitconfig")],
  ]);
  const commit = local.git("commit-tree", "-m", "Odd", tree);
  await writeWorkFolder(
    { kind: "commit", gitDir: local.gitDir, commit },
    sandbox.path("work/shop"),
  );
  expect(sandbox.files("work")).toEqual(["shop/twice/planted"]);
  expect(fs.existsSync(sandbox.path("planted"))).toBe(false);
});
