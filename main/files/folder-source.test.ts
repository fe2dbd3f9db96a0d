import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { expect, vi } from "vitest";
import { loadRepository } from "../../shared/catalog/load-repository";
import { LIMITS } from "../../shared/files/limits";
import { testParser } from "../../shared/testing/repository";
import { test } from "../git/testing/git-test";
import { FolderSource } from "./folder-source";

// The real numbers would take a test half a minute to reach.
vi.mock(import("../../shared/files/limits"), async (original) => ({
  LIMITS: { ...(await original()).LIMITS, fileCount: 20, javaBytes: 1024 * 1024 } as typeof LIMITS,
}));

const JAVA = "src/main/java/A.java";

test("build output is skipped, but not a package of that name", async ({ sandbox }) => {
  const kept = ["pom.xml", "src/main/java/build/A.java"];
  const skipped = ["target/a", "m/build/a", "src/node_modules/a", ".git/config"];
  const root = sandbox.folder(
    "r",
    Object.fromEntries([...skipped, ...kept].map((path) => [path, ""])),
  );
  expect(await new FolderSource(root).list()).toEqual(kept);
});

const IGNORING = {
  ".gitignore": "*.key\r\n/scratch/\r\nlocal/\r\n",
  "src/.gitignore": "!public.key\n*.env",
  "src/public.key": "",
  "src/private.key": "",
  "src/a.env": "",
  "src/local/deep/A.java": "",
  "scratch/a": "",
};
const LISTED = [".gitignore", "src/.gitignore", "src/public.key"];

test.for(["a repository", "a folder in one", "a plain copy"])(
  "what git ignores is not listed in %s",
  async (kind, { sandbox }) => {
    if (kind !== "a plain copy") sandbox.repository(kind === "a repository" ? "up/r" : "up");
    const source = new FolderSource(sandbox.folder("up/r", IGNORING));
    expect(await source.list()).toEqual(LISTED);
    expect(source.ignored).toEqual(["src/a.env", "src/local/deep/A.java", "src/private.key"]);
  },
);

test("a tracked file is listed whatever the patterns say", async ({ sandbox }) => {
  const { root } = sandbox.repository("r");
  execFileSync("git", ["-C", sandbox.folder("r", IGNORING), "add", "-f", "src/a.env"]);
  expect(await new FolderSource(root).list()).toEqual([...LISTED, "src/a.env"].toSorted());
});

test("the user's own patterns count, and so do those of a repository inside", async ({
  sandbox,
}) => {
  const { root } = sandbox.repository("r");
  sandbox.repository("r/inner");
  sandbox.configure(
    `[core]\nexcludesFile = ${sandbox.folder("user", { patterns: "mine" })}/patterns`,
  );
  sandbox.folder("r", { ".git/info/exclude": "here", mine: "", here: "", kept: "" });
  sandbox.folder("r/inner", { ".git/info/exclude": "there", there: "", here: "" });
  expect(await new FolderSource(root).list()).toEqual(["inner/here", "kept"]);
});

test("a project that an outer repository ignores whole is still read", async ({ sandbox }) => {
  sandbox.repository("up");
  sandbox.folder("up", { ".gitignore": "*" });
  expect(await new FolderSource(sandbox.folder("up/a/r", IGNORING)).list()).toEqual(LISTED);
});

test("an ignored file or folder is listed when it is named", async ({ sandbox }) => {
  const source = new FolderSource(sandbox.folder("r", IGNORING), ["scratch/a", "src/local"]);
  expect(await source.list()).toEqual([...LISTED, "scratch/a", "src/local/deep/A.java"].toSorted());
});

test("ignored files do not count towards the limit", async ({ sandbox }) => {
  const many = Array.from({ length: LIMITS.fileCount + 1 }, (_, n) => [`src/local/${n}`, ""]);
  const { root } = sandbox.repository("r");
  sandbox.folder("r", { ...IGNORING, ...Object.fromEntries(many) });
  expect(await new FolderSource(root).list()).toEqual(LISTED);
});

test("a link is followed within the repository, and nowhere else", async ({ sandbox }) => {
  const root = sandbox.folder("r", { a: "inside", ".git/config": "", [JAVA]: "" });
  sandbox.folder("r-beside", { a: "" });
  const links = { in: "a", out: "../r-beside/a", folder: "../r-beside", git: ".git/config" };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${root}/${name}`);
  const source = new FolderSource(root);
  await source.list();
  expect(Buffer.from(await source.read("in")).toString()).toBe("inside");
  for (const path of [
    "out",
    "folder/a",
    "git",
    ".git/config",
    "../r-beside/a",
    "..\\r-beside\\a",
  ]) {
    await expect(source.read(path), path).rejects.toMatchObject({ code: "file-outside" });
  }
});

test("a file that becomes a link after it was read is refused", async ({ sandbox }) => {
  const source = new FolderSource(sandbox.folder("r", { [JAVA]: "", "../outside": "" }));
  await source.list();
  await source.read(JAVA);
  fs.rmSync(sandbox.path("r", JAVA));
  fs.symlinkSync(sandbox.path("outside"), sandbox.path("r", JAVA));
  await expect(source.read(JAVA)).rejects.toMatchObject({ code: "file-outside" });
});

test("a missing file, a folder and a named pipe each give their cause", async ({ sandbox }) => {
  const source = new FolderSource(sandbox.folder("r", { [JAVA]: "" }));
  execFileSync("mkfifo", [sandbox.path("r", "pipe")]);
  await expect(source.read("absent")).rejects.toMatchObject({ code: "file-missing" });
  for (const path of ["src", "pipe"]) {
    await expect(source.read(path)).rejects.toThrow(`${path} is not a regular file`);
  }
});

test("too many files are refused by the limit's name", async ({ sandbox }) => {
  const files = Array.from({ length: LIMITS.fileCount + 1 }, (_, index) => [index, ""]);
  const source = new FolderSource(sandbox.folder("r", Object.fromEntries(files)));
  await expect(source.list()).rejects.toThrow("limit of 20 files");
});

test("too deep a folder is refused by the limit's name", async ({ sandbox }) => {
  const root = sandbox.folder("r", { [`${"a/".repeat(LIMITS.folderDepth + 1)}a`]: "" });
  await expect(new FolderSource(root).list()).rejects.toThrow("limit of 64 nested folders");
});

test("too much Java is refused by the limit's name", async ({ sandbox }) => {
  const source = new FolderSource(
    sandbox.folder("r", { [JAVA]: " ".repeat(LIMITS.javaBytes + 1) }),
  );
  await expect(loadRepository(source, await testParser())).rejects.toThrow("limit of 1 MB of Java");
});
