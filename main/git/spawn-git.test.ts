import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, vi } from "vitest";
import { writeWorkFolder } from "../repositories/checkout";
import { failure, ONLINE, test, textOf } from "./testing/git-test";
import type { Sandbox } from "./testing/sandbox";

const HOOKS = ["reference-transaction", "post-checkout", "post-index-change", "pre-auto-gc"];

/** A program that leaves a mark, also installed as each hook. */
function tripwire(sandbox: Sandbox) {
  const body = `echo "$0 $*" >> "${sandbox.path("ran")}"; exit 1`;
  for (const hook of HOOKS) sandbox.script(`hooks/${hook}`, body);
  const runs = () => sandbox.read("ran");
  return { program: sandbox.script("program", body), hooks: sandbox.path("hooks"), runs };
}

describe("a repository's own config", () => {
  test("makes git run nothing", async ({ sandbox, repositories, open }) => {
    const { program, hooks, runs } = tripwire(sandbox);
    const local = sandbox.repository("local");
    const commit = local.commit({ "a.txt": "plain", ".gitattributes": "* filter=x diff=x" });
    fs.appendFileSync(
      path.join(local.gitDir, "config"),
      `[core]\nhooksPath = ${hooks}\n` +
        [
          ["core", "fsmonitor", "pager", "editor", "sshCommand", "askPass", "alternateRefsCommand"],
          ['filter "x"', "smudge", "clean", "process"],
          ['diff "x"', "textconv", "command"],
          ["pager", "for-each-ref", "rev-parse", "cat-file"],
          ["uploadpack", "packObjectsHook"],
          ["credential", "helper"],
        ]
          .map(
            ([section, ...keys]) =>
              `[${section}]\n${keys.map((key) => `${key} = ${program}\n`).join("")}`,
          )
          .join(""),
    );

    await repositories.refs((await open(local.root)).origin, ONLINE);
    expect(await textOf(await open(local.root, { ref: "main" }))).toBe("plain");
    expect(await textOf(await open(pathToFileURL(local.root).href))).toBe("plain");
    await writeWorkFolder({ kind: "commit", gitDir: local.gitDir, commit }, sandbox.path("work"));
    expect(runs()).toBe("");

    expect(() => local.git("cat-file", "--textconv", "HEAD:a.txt")).toThrow("Command failed");
    expect(runs(), "the config is live").not.toBe("");
  });

  test("cannot make a partial clone fetch", async ({ sandbox, open }) => {
    const { program, runs } = tripwire(sandbox);
    const local = sandbox.repository("local");
    local.commit({ "a.txt": "left out", "b.txt": "there" });
    const id = local.git("rev-parse", "HEAD:a.txt");
    fs.rmSync(path.join(local.gitDir, "objects", id.slice(0, 2), id.slice(2)));
    local.git("config", "remote.origin.url", sandbox.path("nowhere"));
    local.git("config", "remote.origin.promisor", "true");
    local.git("config", "remote.origin.uploadpack", program);

    const located = await open(local.root, { ref: "main" });
    await expect(textOf(located)).rejects.toMatchObject(failure("file-unreadable", "partial"));
    expect(await textOf(located, "b.txt")).toBe("there");
    await expect(open(local.root, { ref: "a".repeat(40) })).rejects.toMatchObject(
      failure("no-such-ref"),
    );
    await expect(open(pathToFileURL(local.root).href)).rejects.toThrow("local");
    expect(runs()).toBe("");

    expect(() => local.git("cat-file", "blob", id)).toThrow("Command failed");
    expect(runs(), "the config is live").not.toBe("");
  });
});

test("a clone runs no hook or filter of the user's, and fetches no submodule", async ({
  sandbox,
  server,
  open,
}) => {
  const { program, hooks, runs } = tripwire(sandbox);
  const remote = sandbox.remote("acme/shop");
  const inner = sandbox.remote("acme/shop/inner").commit();
  remote.commit({
    "a.txt": "pointer",
    ".gitattributes": "*.txt filter=lfs",
    ".gitmodules": `[submodule "inner"]\npath = inner\nurl = ${server.url}acme/shop/inner\n`,
  });
  sandbox.configure(`[core]\nhooksPath = ${hooks}\n[filter "lfs"]\nsmudge = ${program}`);
  sandbox.configure("[submodule]\nrecurse = true\n[fetch]\nrecurseSubmodules = true");
  const located = await open("acme/shop");
  expect(await textOf(located)).toBe("pointer");
  await expect(textOf(located, "inner")).rejects.toMatchObject(failure("file-unreadable"));
  expect(JSON.stringify(sandbox.contents("home"))).not.toContain(inner);
  expect(runs()).toBe("");
});

test("the variables of a git hook that started the app redirect nothing", async ({
  sandbox,
  open,
}) => {
  sandbox.remote("acme/shop").commit({ "a.txt": "remote" });
  const other = sandbox.repository("other");
  const before = sandbox.contents("other");
  vi.stubEnv("GIT_DIR", other.gitDir);
  vi.stubEnv("GIT_OBJECT_DIRECTORY", path.join(other.gitDir, "objects"));
  expect(await textOf(await open("acme/shop"))).toBe("remote");
  expect(sandbox.contents("other")).toEqual(before);
});

describe("with no git", () => {
  const MISSING = failure("git-missing", "https://git-scm.com/downloads");

  test("a folder opens, and the rest says what to install", async ({
    sandbox,
    repositories,
    open,
  }) => {
    sandbox.remote("acme/shop").commit({ "a.txt": "remote" });
    const stored = await open("acme/shop");
    const local = sandbox.repository("local");
    const commit = local.commit({ "a.txt": "local" });
    vi.stubEnv("PATH", sandbox.folder("empty"));

    const located = await open(local.root);
    expect(located).toMatchObject({ refName: "main", commit });
    expect(await textOf(located)).toBe("local");
    await expect(repositories.refs(located.origin, ONLINE)).rejects.toMatchObject(MISSING);
    await expect(open(local.root, { ref: "main" })).rejects.toMatchObject(MISSING);
    await expect(open("acme/other")).rejects.toMatchObject(MISSING);
    await expect(textOf(stored)).rejects.toMatchObject(MISSING);
  });

  test("macOS's stand-in counts as none", async ({ sandbox, open }) => {
    sandbox.script(
      "bin/git",
      'echo "xcode-select: note: No developer tools were found" >&2; exit 1',
    );
    vi.stubEnv("PATH", sandbox.path("bin"));
    await expect(open("acme/shop")).rejects.toMatchObject(MISSING);
  });
});
