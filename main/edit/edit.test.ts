import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import iconv from "iconv-lite";
import { test as base, expect } from "vitest";
import { lineEndsIn } from "../../shared/edit/line-ends";
import { patchOf } from "../../shared/edit/patch";
import { DraftStore } from "./draft-store";
import { saveFile } from "./save-file";

const test = base.extend<{ root: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  root: async ({}, use) => {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "édit "));
    await use(root);
    fs.rmSync(root, { recursive: true });
  },
});

const read = (text: string) => text.replace("\ufeff", "").replace(/\r\n?/g, "\n");

test("drafts of version 1 open whole, and move with their folder", async ({ root }) => {
  const fixture = new URL("testing/drafts-version-1.json", import.meta.url);
  fs.cpSync(fixture, path.join(root, "drafts", "old.json"));
  const store = new DraftStore(root, (message) => expect.fail(message));
  const [own, linked] = store.read("old");
  expect([own, linked]).toEqual(JSON.parse(fs.readFileSync(fixture, "utf8")).drafts);
  await store.keep("old", { ...own, linked: true }, { ...own, linked: true, text: "" });
  await store.keep("old", linked, null);
  await store.move("old", "new");
  expect(new DraftStore(root, (message) => expect.fail(message)).read("new")).toEqual([
    own,
    { ...own, linked: true, text: "" },
  ]);
});

test.for([
  ["utf-8", "é\r\nb\r\n", "é\r\nx\r\nb\r\n"],
  ["utf-8", "\ufeffé\nb", "\ufeffé\nx\nb"],
  ["utf-8", "é\r\nb\n", "é\r\nx\r\nb\n"],
  ["utf-8", "é\rb\r", "é\rx\rb\r"],
  ["utf-16le", "\ufeffé\r\nb\r\n", "\ufeffé\r\nx\r\nb\r\n"],
  ["utf-16be", "\ufeffé\nb\n", "\ufeffé\nx\nb\n"],
  ["windows-1252", "é\nb\n", "é\nx\nb\n"],
  ["shift_jis", "表\nb\n", "表\nx\nb\n"],
])("Save keeps %s and the line ends of %j", async ([encoding, before, after], { root }) => {
  const file = path.join(root, "A.java");
  fs.writeFileSync(file, iconv.encode(before, encoding));
  const saving = { path: "A.java", expected: read(before), text: read(after) };
  const declared = encoding.startsWith("utf") ? undefined : encoding;
  expect(await saveFile(root, saving, { declared })).toEqual({ isSaved: true });
  expect(fs.readFileSync(file)).toEqual(iconv.encode(after, encoding));
});

test("Save writes nothing that would lose something", async ({ root }) => {
  const file = path.join(root, "A.java");
  const save = (expected: string | null, text: string, declared?: string, name = "A.java") =>
    saveFile(root, { path: name, expected, text }, { declared });
  expect(await save("a", "b")).toEqual({ isSaved: false, onDisk: null });
  fs.writeFileSync(file, "é", "latin1");
  expect(await save(null, "b", "ISO-8859-1")).toEqual({ isSaved: false, onDisk: "é" });
  await expect(save("é", "é→", "ISO-8859-1")).rejects.toThrow('has no "→"');
  await expect(save("\ufffd", "\ufffdb")).rejects.toThrow("letters that you did not edit");
  expect(fs.readFileSync(file, "latin1")).toBe("é");

  fs.symlinkSync(os.tmpdir(), path.join(root, "out"));
  await expect(save(null, "b", undefined, "out/Outside.java")).rejects.toThrow("leads outside");
  expect(await save(null, "b", undefined, "B.java")).toEqual({ isSaved: true });
  expect(fs.readFileSync(path.join(root, "B.java"), "utf8")).toBe("b");
});

test.for([
  ["a\nb", "a\nc\n"],
  ["a\r\nb\r\n", "a\r\nx\r\nb\r\n"],
  ["\ufeffé\r\nb\n", "\ufeffe\r\nb\nc\n"],
])("git applies the patch of %j", ([before, after], { root }) => {
  const [name, file] = ["my größe.css", path.join(root, "my größe.css")];
  fs.writeFileSync(file, before);
  const input = patchOf([
    {
      path: name,
      base: read(before),
      text: read(after),
      lineEnds: lineEndsIn(fs.readFileSync(file)),
    },
    { path: "New.java", base: null, text: "class New {}\n" },
  ]);
  execFileSync("git", ["-c", "core.autocrlf=false", "apply"], { cwd: root, input, stdio: "pipe" });
  expect(fs.readFileSync(file, "utf8")).toBe(after);
  expect(fs.readFileSync(path.join(root, "New.java"), "utf8")).toBe("class New {}\n");
});
