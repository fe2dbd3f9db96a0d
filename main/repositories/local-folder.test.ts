import * as fs from "node:fs";
import * as path from "node:path";
import { describe, expect, vi } from "vitest";
import { failure, ONLINE, test, textOf } from "../git/testing/git-test";

describe("a path", () => {
  test("wins over owner/name", async ({ sandbox, open }) => {
    sandbox.remote("acme/shop").commit({ "a.txt": "remote" });
    sandbox.folder("acme/shop", { "a.txt": "local" });
    expect(await textOf(await open("acme/shop"))).toBe("local");
    expect(await textOf(await open("github.com/acme/shop"))).toBe("remote");
  });

  test("may be quoted, or start with a tilde", async ({ sandbox, open }) => {
    const origin = { kind: "folder", path: sandbox.folder("my add-on") };
    vi.stubEnv("HOME", sandbox.root);
    for (const input of [`"${origin.path}"`, "~/my add-on", "my add-on/\n"]) {
      expect((await open(input)).origin).toEqual(origin);
    }
  });

  test("that leads nowhere says so, without a password", async ({ open }) => {
    await expect(open("./typo")).rejects.toMatchObject(failure("path-missing", "./typo"));
    await expect(open("me:s3cret word@host")).rejects.toMatchObject(
      failure("path-missing", "at host,"),
    );
    await expect(open(" ")).rejects.toMatchObject(failure("bad-address"));
  });

  test.for([
    ["a git repository", [".git/HEAD", "pom.xml", "m/pom.xml"], ""],
    ["a git repository with no build file", [".git/HEAD"], ""],
    ["the outermost Maven project", ["pom.xml", "m/pom.xml"], ""],
    ["a project in a repository of something else", [".git/HEAD", "m/build.gradle"], "m"],
    ["the folder above src", [], "m"],
  ] as const)("to a file opens %s", async ([, marks, root], { sandbox, open }) => {
    const file = "m/src/test/java/A.java";
    const top = sandbox.folder(
      "top",
      Object.fromEntries([file, ...marks].map((name) => [name, ""])),
    );
    expect(await open(path.join(top, file))).toMatchObject({
      origin: { path: path.join(top, root) },
      focus: { path: path.posix.relative(root, file), line: null },
    });
  });
});

describe("a git folder", () => {
  test("opens at its working tree, or at any ref, and is never written to", async ({
    sandbox,
    repositories,
    open,
  }) => {
    const local = sandbox.repository("local");
    local.commit({ "a.txt": "tagged" });
    local.git("tag", "--annotate", "--message=Release", "v1.0");
    local.git("update-ref", "refs/remotes/origin/next", local.commit({ "a.txt": "next" }));
    const commit = local.commit({ "a.txt": "committed" });
    local.git("remote", "add", "origin", "https://me:s3cret@github.com/acme/shop.git");
    local.git("pack-refs", "--all");
    fs.writeFileSync(path.join(local.root, "a.txt"), "edited");
    const before = sandbox.contents("local");

    const located = await open(local.root);
    expect(located).toMatchObject({
      ref: null,
      refName: "main",
      commit,
      webUrl: "https://github.com/acme/shop",
    });
    expect(await textOf(located)).toBe("edited");
    const texts = {
      main: "committed",
      "v1.0": "tagged",
      next: "next",
      "HEAD~2": "tagged",
      [commit.slice(0, 8)]: "committed",
    };
    for (const [ref, text] of Object.entries(texts)) {
      expect(await textOf(await open(local.root, { ref })), ref).toBe(text);
    }
    const refs = await repositories.refs(located.origin, ONLINE);
    expect(refs.map(({ name }) => name)).toEqual(["main", "v1.0", "origin/next"]);
    await expect(open(local.root, { ref: "v2" })).rejects.toMatchObject(
      failure("no-such-ref", '"v2"'),
    );
    await expect(open(local.root, { ref: "--all" })).rejects.toMatchObject(failure("bad-ref"));

    await repositories.remove(located.origin);
    expect(sandbox.contents("local")).toEqual(before);
  });

  test("may be a linked work tree, bare, or without a commit", async ({ sandbox, open }) => {
    const local = sandbox.repository("local");
    expect(await open(local.root)).toMatchObject({ refName: "main", commit: null });
    const commit = local.commit({ "a.txt": "committed" });
    local.git("worktree", "add", "-b", "side", sandbox.path("linked"));
    expect(await open("linked")).toMatchObject({ refName: "side", commit });
    expect(await textOf(await open("linked", { ref: "main" }))).toBe("committed");
    local.git("clone", "--bare", ".", sandbox.path("bare.git"));
    expect(await textOf(await open("bare.git"))).toBe("committed");
  });
});

test("a folder without git has no refs", async ({ sandbox, repositories, open }) => {
  const { origin } = await open(sandbox.folder("plain"));
  expect(await repositories.refs(origin, ONLINE)).toEqual([]);
  await expect(open("plain", { ref: "main" })).rejects.toMatchObject(failure("no-such-ref"));
});

test("a folder that has moved asks to be located", async ({ sandbox, repositories, open }) => {
  const { origin } = await open(sandbox.folder("here"));
  fs.renameSync(sandbox.path("here"), sandbox.path("there"));
  await expect(repositories.at(origin, null, ONLINE)).rejects.toMatchObject(
    failure("folder-missing", "Locate"),
  );
});
