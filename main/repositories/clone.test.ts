import * as fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect } from "vitest";
import { failure, OFFLINE, ONLINE, test, textOf } from "../git/testing/git-test";
import type { Sandbox } from "../git/testing/sandbox";
import { Repositories } from "./repositories";

const HUB = "https://github.com/acme/shop";
const ORIGIN = { kind: "clone", url: HUB } as const;

/** In each state, a.txt holds the state's name. */
function shop(sandbox: Sandbox) {
  const remote = sandbox.remote("acme/shop");
  const first = remote.commit({ "a.txt": "first" });
  remote.commit({ "a.txt": "tagged" });
  remote.git("tag", "--annotate", "--message=Release", "shop/1.0");
  remote.commit({ "a.txt": "main" });
  remote.branch("feature/x", { "a.txt": "feature" });
  remote.git("update-ref", "refs/pull/7/head", remote.branch("fork", { "a.txt": "pull" }));
  remote.git("branch", "--delete", "--force", "fork");
  return { remote, first };
}

describe("a link", () => {
  test("opens what it names, and opens it again once the remote is gone", async ({
    sandbox,
    open,
  }) => {
    const { first } = shop(sandbox);
    const links = [
      ["", "main", null, null],
      ["/tree/main", "main", null, null],
      ["/blob/HEAD/a.txt", "main", null, { path: "a.txt", line: null }],
      ["/tree/feature/x", "feature", "feature/x", null],
      ["/blob/feature/x/src/A.java#L12", "feature", "feature/x", { path: "src/A.java", line: 12 }],
      ["/raw/refs/heads/feature/x/a.txt", "feature", "feature/x", { path: "a.txt", line: null }],
      ["/releases/tag/shop/1.0", "tagged", "shop/1.0", null],
      ["/pull/7/files", "pull", "pull/7", null],
      [`/commit/${first.slice(0, 7)}`, "first", first, null],
      [`/blob/${first}/a.txt#L1`, "first", first, { path: "a.txt", line: 1 }],
    ] as const;
    const openAll = async () => {
      for (const [page, text, ref, focus] of links) {
        const located = await open(HUB + page);
        expect(located, page).toMatchObject({ origin: ORIGIN, name: "shop", ref, focus });
        expect(await textOf(located), page).toBe(text);
      }
    };
    await openAll();
    sandbox.removeRemotes();
    await openAll();
  });

  test("to a commit that no ref names is fetched by its id", async ({ sandbox, open }) => {
    const { first } = shop(sandbox);
    expect(await textOf(await open(`${HUB}/commit/${first}`))).toBe("first");
  });

  test("in any spelling is one stored repository", async ({ sandbox, open }) => {
    shop(sandbox);
    const { origin, source } = await open("git@github.com:acme/shop.git");
    for (const input of ["acme/shop", "github.com/ACME/Shop.git/", `${HUB}?tab=readme`]) {
      expect(await open(input, OFFLINE)).toMatchObject({ origin, source });
    }
  });

  test("gives way to a ref that is asked for", async ({ sandbox, open }) => {
    shop(sandbox);
    expect(await textOf(await open(`${HUB}/tree/feature/x`, { ref: "shop/1.0" }))).toBe("tagged");
  });

  test("tells a tag from a branch of the same name", async ({ sandbox, open }) => {
    const { remote, first } = shop(sandbox);
    remote.git("tag", "feature/x", first);
    expect(await textOf(await open(`${HUB}/releases/tag/feature/x`))).toBe("first");
    expect(await textOf(await open(`${HUB}/tree/feature/x`))).toBe("feature");
  });

  test("to nothing says what is missing, and stores nothing", async ({ sandbox, open }) => {
    shop(sandbox);
    sandbox.remote("acme/empty");
    for (const [input, expected] of [
      ["acme/typo", failure("no-such-repository", "https://github.com/acme/typo")],
      ["acme/empty", failure("empty-repository")],
      [`${HUB}/blob/feature/gone/src/A.java`, failure("no-such-ref", '"feature/gone"')],
      [`${HUB}/releases/tag/v9`, failure("no-such-ref", '"v9"')],
      [`${HUB}/pull/8`, failure("no-such-ref", '"pull/8"')],
      [`${HUB}/commit/abcdef0`, failure("no-such-ref", '"abcdef0"')],
      [`${HUB}/commit/${"a".repeat(40)}`, failure("no-such-ref")],
      [`${HUB}/commit/--upload-pack=x`, failure("bad-ref")],
    ] as const) {
      await expect(open(input), input).rejects.toMatchObject(expected);
    }
    await expect(open(HUB, { ref: "--upload-pack=x" })).rejects.toMatchObject(failure("bad-ref"));
    expect(sandbox.files("home")).toEqual([]);
  });
});

describe("a clone", () => {
  test("is bare, and holds one commit", async ({ sandbox, open }) => {
    const { remote } = shop(sandbox);
    const { source } = await open(HUB);
    const inClone = `--git-dir=${source.kind === "commit" ? source.gitDir : ""}`;
    expect(remote.git(inClone, "rev-parse", "--is-bare-repository")).toBe("true");
    expect(remote.git(inClone, "rev-list", "--count", "--all")).toBe("1");
  });

  test("comes from a file URL, with SHA-256 ids too", async ({ sandbox, open }) => {
    const remote = sandbox.remote("my add-ön", "--object-format=sha256");
    remote.commit({ "a.txt": "long ids" });
    const located = await open(pathToFileURL(remote.root).href);
    expect(located).toMatchObject({ name: "my add-ön", webUrl: null });
    expect(await textOf(located)).toBe("long ids");
  });

  test("opens a branch where the remote's HEAD names none", async ({ sandbox, open }) => {
    shop(sandbox).remote.git("symbolic-ref", "HEAD", "refs/heads/never-pushed");
    expect(await open(HUB)).toMatchObject({ ref: null, refName: "main" });
  });

  test("stays as it is until its update is taken", async ({ sandbox, repositories, open }) => {
    const { remote } = shop(sandbox);
    const before = await open(HUB);
    expect(await repositories.hasUpdate(ORIGIN, null, ONLINE)).toBe(false);
    remote.commit({ "a.txt": "newer" });
    expect(await repositories.hasUpdate(ORIGIN, null, ONLINE)).toBe(true);
    expect(await open(HUB)).toEqual(before);

    await repositories.update(ORIGIN, null, ONLINE);
    expect(await textOf(await open(HUB))).toBe("newer");
    expect(await repositories.hasUpdate(ORIGIN, null, ONLINE)).toBe(false);
    expect(await textOf(before), "a window that still shows it").toBe("main");
  });

  test("follows a rewritten branch, and outlasts a deleted one", async ({
    sandbox,
    repositories,
    open,
  }) => {
    const { remote, first } = shop(sandbox);
    const update = () => repositories.update(ORIGIN, "feature/x", ONLINE);
    await update();
    remote.git("branch", "--force", "feature/x", first);
    expect(await textOf(await update())).toBe("first");
    remote.git("branch", "--delete", "feature/x");
    await expect(update()).rejects.toMatchObject(failure("no-such-ref"));
    expect(await textOf(await open(`${HUB}/tree/feature/x`))).toBe("first");
  });

  test("keeps its default branch until the new one is fetched", async ({
    sandbox,
    repositories,
    open,
  }) => {
    const { remote } = shop(sandbox);
    await open(HUB);
    remote.git("switch", "--quiet", "feature/x");
    await repositories.update(ORIGIN, "main", ONLINE);
    expect(await open(HUB, OFFLINE)).toMatchObject({ refName: "main" });
    expect(await repositories.hasUpdate(ORIGIN, null, ONLINE)).toBe(true);

    await repositories.update(ORIGIN, null, ONLINE);
    expect(await open(HUB)).toMatchObject({ ref: null, refName: "feature/x" });
    expect(await open(`${HUB}/tree/main`)).toMatchObject({ ref: "main" });
  });

  test("lists its refs, offline as last seen", async ({ sandbox, repositories, open }) => {
    const { remote } = shop(sandbox);
    await open(HUB);
    remote.git("tag", "shop/1.1");
    const refs = [
      { name: "main", kind: "branch", stored: true },
      { name: "shop/1.1", kind: "tag", stored: false },
      { name: "shop/1.0", kind: "tag", stored: false },
      { name: "feature/x", kind: "branch", stored: false },
    ];
    expect(await repositories.refs(ORIGIN, ONLINE)).toEqual(refs);
    expect(await new Repositories(sandbox.home).refs(ORIGIN, OFFLINE)).toEqual(refs);
  });

  test("is removed whole, and the remote is not", async ({ sandbox, repositories, open }) => {
    const { remote } = shop(sandbox);
    await open(HUB);
    expect(await repositories.size(ORIGIN)).toBeGreaterThan(1000);
    await repositories.remove(ORIGIN);
    expect(sandbox.files("home")).toEqual([]);
    expect(fs.existsSync(remote.gitDir)).toBe(true);
  });
});

test("a stored copy, and all of offline mode, send no request", async ({
  sandbox,
  server,
  repositories,
  open,
}) => {
  shop(sandbox);
  await open(HUB);
  server.requests = 0;
  await open(HUB);
  await repositories.refs(ORIGIN, OFFLINE);
  expect(await repositories.hasUpdate(ORIGIN, null, OFFLINE)).toBe(false);
  await expect(repositories.update(ORIGIN, null, OFFLINE)).rejects.toMatchObject(
    failure("offline"),
  );
  await expect(open("acme/other", OFFLINE)).rejects.toMatchObject(failure("offline", "acme/other"));
  await expect(open(HUB, { ...OFFLINE, ref: "shop/1.0" })).rejects.toMatchObject(
    failure("offline", "shop/1.0"),
  );
  expect(server.requests).toBe(0);
});
