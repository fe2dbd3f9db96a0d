import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { Mirror } from "./mirror";

function write(root: string, files: Record<string, string>) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
}

function contents(root: string) {
  const files = fs.readdirSync(root, { recursive: true }).map(String);
  return Object.fromEntries(
    files
      .filter((file) => fs.statSync(path.join(root, file)).isFile())
      .map((file) => [file, fs.readFileSync(path.join(root, file), "utf8")]),
  );
}

function setUp(files: Record<string, string>) {
  const { home } = temporaryHome();
  const [own, copy] = [path.join(home, "own"), path.join(home, "work", "tree")];
  write(own, files);
  const update = () =>
    new Mirror(own, copy, path.join(own, "data")).update(new AbortController().signal);
  return { home, own, copy, update };
}

test("all is copied but git's files, the app's own and what builds make", async () => {
  const kept = { "pom.xml": "p", ".env": "local", "src/target/É.java": "j", "bin/run": "r" };
  const left = [".git/HEAD", "target/A.class", "a/node_modules/b.js", "frontend/generated/c.ts"];
  const { own, copy, update } = setUp({
    ...kept,
    ...Object.fromEntries([...left, "data/live.json"].map((file) => [file, ""])),
  });
  fs.chmodSync(path.join(own, "bin/run"), 0o755);
  await update();
  expect(contents(copy)).toEqual(kept);
  expect(fs.statSync(path.join(copy, "bin/run")).mode & 0o100).not.toBe(0);
});

test("edits and deletions follow, and what the build wrote stays until its original changes", async () => {
  const { own, copy, update } = setUp({ a: "1", "old/b": "1", "package.json": "1", lost: "1" });
  await update();
  write(copy, { "package.json": "built", "target/out": "built" });
  fs.rmSync(path.join(copy, "lost"));
  fs.rmSync(path.join(own, "old"), { recursive: true });
  write(own, { a: "22", old: "now a file" });
  await update();
  const built = { "package.json": "built", "target/out": "built" };
  expect(contents(copy)).toEqual({ a: "22", old: "now a file", lost: "1", ...built });
  write(own, { "package.json": "22" });
  await update();
  expect(contents(copy)["package.json"]).toBe("22");
});

test.for(["", '{"version":2,"files":{}}'])(
  "with the record %j the copy starts anew",
  async (text) => {
    const { copy, update } = setUp({ a: "1" });
    write(path.dirname(copy), { "tree/stale": "", "tree.json": text });
    await update();
    expect(contents(copy)).toEqual({ a: "1" });
  },
);

test("no link leads a write back into the working tree, or a deletion out of the copy", async () => {
  const { home, own, copy, update } = setUp({ "real/a": "1", "folder/b": "1" });
  fs.symlinkSync(path.join(own, "real"), path.join(own, "link"));
  await update();
  write(copy, { "link/a": "built" });
  expect(contents(own)["real/a"]).toBe("1");

  write(home, { "outside/b": "precious" });
  fs.rmSync(path.join(copy, "folder"), { recursive: true });
  fs.symlinkSync(path.join(home, "outside"), path.join(copy, "folder"));
  fs.rmSync(path.join(own, "folder", "b"));
  await update();
  expect(contents(path.join(home, "outside"))).toEqual({ b: "precious" });
});
