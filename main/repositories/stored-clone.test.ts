import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { describe, expect, vi } from "vitest";
import { bulkyFiles } from "../git/testing/git-server";
import { failure, OFFLINE, ONLINE, test, textOf } from "../git/testing/git-test";
import type { Sandbox } from "../git/testing/sandbox";
import { repositoryId, type Located } from "./located";
import { writingTo } from "./store-errors";
import formatOne from "./testing/clone-store-v1.json";

const HUB = "https://github.com/acme/shop";
const ORIGIN = { kind: "clone", url: HUB } as const;

function gitDirOf({ source }: Located) {
  return source.kind === "commit" ? source.gitDir : "";
}

function storedFile(sandbox: Sandbox, pattern: RegExp) {
  return sandbox.path("home", sandbox.files("home").find((file) => pattern.test(file)) ?? "none");
}

describe("the format", () => {
  // Written by the first release. A later one must read it as it is: never write it again.
  function restoreFormatOne(sandbox: Sandbox) {
    sandbox.folder("home", formatOne.text);
    for (const [name, base64] of Object.entries(formatOne.base64)) {
      sandbox.folder("home", { [name]: Buffer.from(base64, "base64") });
    }
  }

  test("of version 1 opens", async ({ sandbox, repositories, open }) => {
    restoreFormatOne(sandbox);
    const located = await open("ACME/shop", OFFLINE);
    expect(located).toMatchObject({
      origin: ORIGIN,
      ref: null,
      refName: "main",
      fetchedAt: 1797832756947,
    });
    expect(repositoryId(located.origin)).toBe("558997cabcde5a70");
    expect(await textOf(located)).toBe("stored");
    expect(await repositories.refs(ORIGIN, OFFLINE)).toEqual([
      { name: "main", kind: "branch", stored: true },
      { name: "v1.0", kind: "tag", stored: false },
    ]);
  });

  test.for([/clone\.json$/, /refs\/\w+\.json$/])(
    "of a newer release in %s is left untouched",
    async (record, { sandbox, repositories, open }) => {
      sandbox.remote("acme/shop").commit({ "a.txt": "newer" });
      restoreFormatOne(sandbox);
      fs.writeFileSync(storedFile(sandbox, record), '{"version":2}');
      const before = sandbox.contents("home");
      await expect(open(HUB)).rejects.toMatchObject(failure("newer-format", "Update Demo Browser"));
      await expect(repositories.update(ORIGIN, null, ONLINE)).rejects.toMatchObject(
        failure("newer-format"),
      );
      expect(sandbox.contents("home")).toEqual(before);
    },
  );
});

describe("damage", () => {
  test("to a record is mended by opening", async ({ sandbox, open }) => {
    sandbox.remote("acme/shop").commit({ "a.txt": "whole" });
    await open(HUB);
    fs.writeFileSync(storedFile(sandbox, /clone\.json$/), "{");
    expect(await textOf(await open(HUB, OFFLINE))).toBe("whole");
    fs.writeFileSync(storedFile(sandbox, /refs\/\w+\.json$/), "");
    expect(await textOf(await open(HUB))).toBe("whole");
  });

  test.for(["cut short", "garbled"])(
    "to a pack, %s, is mended by a refresh",
    async (damage, { sandbox, repositories, open }) => {
      sandbox.remote("acme/shop").commit({ "a.txt": "whole", ...bulkyFiles() });
      const located = await open(HUB);
      const file = storedFile(sandbox, /\.pack$/);
      const pack = fs.readFileSync(file);
      fs.rmSync(file);
      fs.writeFileSync(
        file,
        damage === "garbled" ? pack.fill(0, 200_000, 300_000) : pack.subarray(0, 100),
      );
      const readAll = async () => {
        for (const name of Object.keys(bulkyFiles())) await textOf(located, name);
      };
      await expect(readAll()).rejects.toMatchObject(failure("file-unreadable", "Fetch it again"));
      await repositories.update(ORIGIN, null, ONLINE);
      await expect(readAll()).resolves.toBeUndefined();
    },
  );
});

test("a commit that no ref uses is deleted after a day", async ({
  sandbox,
  repositories,
  open,
}) => {
  const remote = sandbox.remote("acme/shop");
  const update = (text: string) => {
    remote.commit({ "a.txt": text });
    return repositories.update(ORIGIN, null, ONLINE);
  };
  const linked = await update("linked");
  await open(`${HUB}/commit/${linked.commit}`, OFFLINE);
  const copies = [linked, await update("unused"), await update("just replaced")].map(gitDirOf);
  for (const gitDir of copies) fs.utimesSync(gitDir, 0, 0);
  await update("newest");
  expect(copies.map((gitDir) => fs.existsSync(gitDir))).toEqual([true, false, true]);
});

describe("a store that takes no more", () => {
  test("keeps the earlier copy when a write fails midway", async ({
    sandbox,
    repositories,
    open,
  }) => {
    const remote = sandbox.remote("acme/shop");
    remote.commit({ "a.txt": "first" });
    await open(HUB);
    const before = sandbox.contents("home");
    remote.commit(bulkyFiles());
    // Real git, on a disk that ends after a part of the pack.
    const git = path.join(execFileSync("git", ["--exec-path"], { encoding: "utf8" }).trim(), "git");
    sandbox.script("bin/git", `trap "" XFSZ; ulimit -f 64; exec "${git}" "$@"`);
    vi.stubEnv("PATH", sandbox.path("bin") + path.delimiter + process.env.PATH);
    await expect(repositories.update(ORIGIN, null, ONLINE)).rejects.toThrow("File too large");
    expect(sandbox.contents("home")).toEqual(before);
  });

  test("says that the disk is full", async () => {
    const full = Object.assign(new Error("write"), { code: "ENOSPC" });
    await expect(writingTo("home", () => Promise.reject(full))).rejects.toMatchObject(
      failure("disk-full", "Free some space"),
    );
  });

  test("is still read, and names the folder", async ({ sandbox, repositories, open }) => {
    const remote = sandbox.remote("acme/shop");
    remote.commit({ "a.txt": "first" });
    await open(HUB);
    remote.commit({ "a.txt": "second" });
    // Permissions would not stop root, which runs the tests in a container.
    const incoming = sandbox.path("home", "clones", "incoming");
    fs.rmdirSync(incoming);
    fs.writeFileSync(incoming, "");
    await expect(repositories.update(ORIGIN, null, ONLINE)).rejects.toMatchObject(
      failure("store-unwritable", incoming),
    );
    expect(await textOf(await open(HUB))).toBe("first");
    await repositories.remove(ORIGIN);
    expect(sandbox.files("home")).toEqual(["clones/incoming"]);
  });
});
