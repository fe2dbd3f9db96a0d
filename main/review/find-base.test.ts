import { expect } from "vitest";
import type { Progress } from "../../shared/repositories/repository";
import { failure, OFFLINE, ONLINE, test, textOf } from "../git/testing/git-test";
import type { TestRepository } from "../git/testing/test-repository";
import { checkSubject } from "./check-subject";
import { findBase } from "./find-base";
import { suggestBases } from "./suggest-bases";

const PARTED = { ref: "main", mergeBase: true };
const ignore = () => {};

/** `feature` and pull request 7 left `main` before its last commit. */
function history(repository: TestRepository) {
  const parted = repository.commit({ "a.txt": "parted" });
  repository.git(
    "update-ref",
    "refs/pull/7/head",
    repository.branch("feature", { "a.txt": "feature" }),
  );
  repository.commit({ "a.txt": "main" });
  repository.git("branch", "orphan", repository.git("commit-tree", "-m", "Alone", "HEAD^{tree}"));
  return parted;
}

test("a pull request suggests its merge base, which is fetched with progress and opens again offline", async ({
  sandbox,
  server,
  open,
  repositories,
}) => {
  const remote = sandbox.remote("acme/shop");
  history(remote);
  const head = await open("https://github.com/acme/shop/pull/7");
  expect(await suggestBases(repositories, head, ONLINE, async () => false)).toEqual([
    { base: PARTED, reason: "If this pull request goes into main" },
  ]);
  await expect(findBase(repositories, head, PARTED, OFFLINE, ignore)).rejects.toMatchObject(
    failure("offline", "Turn offline mode off"),
  );

  const progress: Progress[] = [];
  const network = { ...ONLINE, onProgress: (each: Progress) => progress.push(each) };
  expect(await textOf(await findBase(repositories, head, PARTED, network, ignore))).toBe("parted");
  expect(progress).not.toEqual([]);

  remote.commit({ "a.txt": "later" });
  await repositories.update(head.origin, "main", ONLINE);
  const { requests } = server;
  expect(await textOf(await findBase(repositories, head, PARTED, OFFLINE, ignore))).toBe("parted");
  expect(server.requests).toBe(requests);

  sandbox.removeRemotes();
  const notes: string[] = [];
  expect(
    await textOf(await findBase(repositories, head, PARTED, ONLINE, (note) => notes.push(note))),
  ).toBe("parted");
  expect(notes).toEqual([expect.stringContaining("stored copy")]);
});

test("a pull request is compared with where it left its target, while open and once merged", async ({
  sandbox,
  open,
  repositories,
}) => {
  const remote = sandbox.remote("acme/shop");
  const git = (...args: string[]) => remote.git(...args).trim();
  remote.commit({ "a.txt": "main" });
  git("switch", "--quiet", "--create", "release");
  remote.commit({ "a.txt": "release" });
  git("switch", "--quiet", "--detach");
  remote.commit({ "a.txt": "first" });
  const head = remote.commit({ "a.txt": "pull" });
  git("switch", "--quiet", "--detach", "release");
  git("merge", "--quiet", "--no-ff", "--no-edit", head);
  git("update-ref", "refs/pull/7/head", head);
  git("update-ref", "refs/pull/7/merge", "HEAD");
  const compared = async (input: string, ref: string) => {
    const located = await repositories.open(input, { ...ONLINE, ref, cwd: sandbox.path() });
    const [{ base } = { base: PARTED }] = await suggestBases(
      repositories,
      located,
      ONLINE,
      async () => false,
    );
    const found = await findBase(repositories, located, base, ONLINE, ignore);
    return [base.ref, await textOf(found), await textOf(located)];
  };
  expect(await compared("acme/shop", "pull/7")).toEqual(["release", "release", "pull"]);
  expect(await compared("acme/shop", "refs/pull/7/merge")).toEqual(["release", "release", "pull"]);

  git("update-ref", "refs/remotes/pull/7/merge", "HEAD");
  git("update-ref", "-d", "refs/pull/7/merge");
  const { origin } = await open(remote.root);
  expect(await repositories.at(origin, "refs/pull/7/merge", OFFLINE)).toMatchObject({
    refName: "pull/7/merge",
  });

  git("switch", "--quiet", "--force-create", "release");
  remote.commit({ "b.txt": "later" });
  git("switch", "--quiet", "main");
  expect(await compared("acme/shop", "pull/7")).toEqual(["release", "release", "pull"]);
  git("merge", "--quiet", "--no-ff", "--no-edit", "release");
  for (const input of ["acme/shop", remote.root])
    expect(await compared(input, "refs/pull/7/head")).toEqual(["main", "release", "pull"]);
});

test("a folder puts HEAD first only while it has uncommitted work", async ({
  sandbox,
  open,
  repositories,
}) => {
  const repository = sandbox.repository("shop");
  history(repository);
  const suggested = async (isDirty: boolean) =>
    (await suggestBases(repositories, await open("shop"), OFFLINE, async () => isDirty)).map(
      ({ base }) => base.ref,
    );
  expect(await suggested(false)).toEqual(["HEAD"]);
  repository.git("switch", "--quiet", "feature");
  expect(await suggested(false)).toEqual(["main", "HEAD"]);
  expect(await suggested(true)).toEqual(["HEAD", "main"]);
});

test("a base that cannot be had is refused with the way out", async ({
  sandbox,
  open,
  repositories,
}) => {
  const remote = sandbox.remote("acme/shop");
  history(remote);
  remote.git(
    "clone",
    "--quiet",
    "--depth=1",
    "--no-single-branch",
    "https://github.com/acme/shop",
    sandbox.path("shallow"),
  );
  const find = async (input: string, ref: string) =>
    findBase(repositories, await open(input), { ref, mergeBase: true }, ONLINE, ignore);
  for (const input of [remote.root, "acme/shop"]) {
    await expect(find(input, "nothing")).rejects.toMatchObject(
      failure("no-such-ref", "choose another"),
    );
    await expect(find(input, "orphan")).rejects.toMatchObject(
      failure("unrelated-histories", "Compare with orphan itself"),
    );
  }
  await expect(find("shallow", "feature")).rejects.toMatchObject(
    failure("shallow-history", "--unshallow"),
  );
  await expect(find(sandbox.folder("plain"), "HEAD")).rejects.toMatchObject(
    failure("not-in-git", "git init"),
  );
});

test("notes belong to any checkout that has their commit or their address, and to no other", async ({
  sandbox,
  open,
  repositories,
}) => {
  const commit = history(sandbox.remote("acme/shop"));
  sandbox.repository("shop").commit({ "b.txt": "another" });
  const check = async (input: string, webUrl: string | null) =>
    checkSubject(
      repositories,
      await open(input),
      { id: "elsewhere", name: "shop", webUrl, commit },
      "a.json",
    );
  await check(sandbox.path("remotes", "acme", "shop"), null);
  await check("acme/shop", "https://github.com/Acme/shop");
  await expect(check("shop", null)).rejects.toMatchObject(
    failure("foreign-notes", "another repository"),
  );
});
