import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished } from "vitest";
import type { FileSource } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { toFailure } from "../../shared/errors/user-error";
import { failure, test } from "../git/testing/git-test";
import type { TestRepository } from "../git/testing/test-repository";
import { CommitSource } from "./commit-source";
import { FolderSource } from "./folder-source";
import { openFileSource } from "./open-source";

function sourceOf({ gitDir }: TestRepository, commit: string) {
  const source = new CommitSource(gitDir, commit);
  onTestFinished(() => source.close());
  return source;
}

/** Each file's text, or the code of its failure. All are asked for at once. */
async function readAll(source: FileSource, paths: readonly string[]) {
  const read = (name: string) =>
    source.read(name).then(
      (bytes) => Buffer.from(bytes).toString(),
      (error: unknown) => toFailure(error).code,
    );
  return Object.fromEntries(await Promise.all(paths.map(async (name) => [name, await read(name)])));
}

test("a commit reads as its checkout does", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const links = {
    "to-file": "src/a.txt",
    "to-folder": "src",
    "src/chain": "../to-folder/./a.txt",
    up: "../gitconfig",
    absolute: sandbox.path("gitconfig"),
    "to-git": ".git/config",
    dangling: "none",
    loop: "loop",
  };
  sandbox.folder("local/src");
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(target, path.join(local.root, name));
  const long = "0123456789\n".repeat(30_000);
  const commit = local.commit({
    "src/a.txt": "a",
    "src/build/B.java": "a package",
    "target/C.java": "build output",
    empty: "",
    huge: Buffer.alloc(LIMITS.fileBytes + 1),
    long,
    'ñ "odd"\n-name': "odd",
  });
  const expected = {
    "src/a.txt": "a",
    "src/../src/a.txt": "a",
    empty: "",
    huge: "file-too-large",
    long,
    'ñ "odd"\n-name': "odd",
    "to-file": "a",
    "to-folder/a.txt": "a",
    "src/chain": "a",
    src: "file-unreadable",
    loop: "file-unreadable",
    dangling: "file-missing",
    "src/a.txt/b": "file-missing",
    up: "file-outside",
    absolute: "file-outside",
    "to-git": "file-outside",
    "../gitconfig": "file-outside",
  };
  const [source, folder] = [sourceOf(local, commit), new FolderSource(local.root)];
  expect(await source.list()).toEqual(await folder.list());
  expect(await readAll(source, Object.keys(expected))).toEqual(expected);
  expect(await readAll(folder, Object.keys(expected))).toEqual(expected);
});

test("names that git would not check out are not listed", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const file = local.blob("text");
  const folder = local.rawTree([["100644", "a", file]]);
  const tree = local.rawTree([
    ...["..", ".", ".Git", "fine"].map((name): [string, string, string] => ["40000", name, folder]),
    ["100644", "../b", file],
    ["160000", "submodule", "1".repeat(40)],
  ]);
  expect(await sourceOf(local, local.git("commit-tree", "-m", "Odd", tree)).list()).toEqual([
    "fine/a",
  ]);
});

test("a few trees that describe a billion folders hit the limit", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  let tree = local.rawTree([]);
  for (let depth = 0; depth < 9; depth++) {
    tree = local.rawTree(Array.from({ length: 10 }, (_, index) => ["40000", `${index}`, tree]));
  }
  const source = sourceOf(local, local.git("commit-tree", "-m", "Wide", tree));
  await expect(source.list()).rejects.toMatchObject(failure("too-many-files"));
});

test("one git process serves every file", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, n) => [`d${n % 9}/${n}`, `${n}`]),
  );
  const source = sourceOf(local, local.commit(files));
  sandbox.configure(`[trace2]\nnormalTarget = ${sandbox.folder("processes")}`);
  expect(await readAll(source, await source.list())).toEqual(files);
  expect(sandbox.files("processes")).toHaveLength(1);
});

/** Gives the files of a clean working tree, after checking that its `HEAD` has the same. */
async function cleanTree(local: TestRepository) {
  const folder = openFileSource({ kind: "folder", root: local.root });
  onTestFinished(() => folder.close());
  const head = sourceOf(local, local.git("rev-parse", "HEAD"));
  const files = await readAll(folder, await folder.list());
  expect(await readAll(head, await head.list())).toEqual(files);
  return files;
}

test("a submodule is read at the commit that is recorded for it", async ({ sandbox }) => {
  const [local, inner] = [sandbox.repository("local"), sandbox.repository("local/lib")];
  inner.commit({ "src/a": "first" });
  const first = local.commit({ b: "b" });
  expect(await cleanTree(local)).toEqual({ b: "b", "lib/src/a": "first" });
  inner.commit({ "src/a": "second" });
  const recorded = sourceOf(local, first);
  expect(await readAll(recorded, await recorded.list())).toMatchObject({ "lib/src/a": "first" });
});

test("a Git LFS pointer stands for its file, where that is at hand", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const id = createHash("sha256").update("picture").digest("hex");
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 7\n`;
  const commit = local.commit({ "a.png": pointer });
  expect(await cleanTree(local)).toEqual({ "a.png": pointer });
  sandbox.folder("local", { "a.png": "picture" });
  expect(await cleanTree(local)).toEqual({ "a.png": "picture" });
  const stored = `.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`;
  sandbox.folder("local", { "a.png": "another", [stored]: "picture" });
  expect(await readAll(sourceOf(local, commit), ["a.png"])).toEqual({ "a.png": "picture" });
});

test("what a sparse checkout leaves out is not deleted", async ({ sandbox }) => {
  const local = sandbox.repository("local");
  const files = { "in/a": "a", "away/b": "b" };
  local.commit(files);
  sandbox.folder("local/.git/info");
  local.git("sparse-checkout", "set", "in");
  expect(fs.existsSync(sandbox.path("local/away"))).toBe(false);
  expect(await cleanTree(local)).toEqual(files);
});

test("a file that is too large to read has the same digest until it changes", async ({
  sandbox,
}) => {
  const local = sandbox.repository("local");
  const head = sourceOf(local, local.commit({ film: Buffer.alloc(LIMITS.fileBytes + 1) }));
  const folder = new FolderSource(local.root);
  expect(await folder.digest("film")).toBe(await head.digest("film"));
  sandbox.folder("local", { film: Buffer.alloc(LIMITS.fileBytes + 1, 1) });
  expect(await folder.digest("film")).not.toBe(await head.digest("film"));
});
