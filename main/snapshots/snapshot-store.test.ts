import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { SnapshotStore } from "./snapshot-store";

const KEY = { id: "one", ref: null };
const VERSION_1 = fs.readFileSync(
  new URL("testing/snapshot-version-1.json", import.meta.url),
  "utf8",
);
const { version, fingerprint, ...SNAPSHOT } = JSON.parse(VERSION_1);

/** A store that holds this text where format version 1 keeps the demo a.Demo of KEY. */
function storeWith(text: string) {
  const { home } = temporaryHome();
  const file = path.join(
    home,
    "snapshots",
    "7692c3ad3540bb803c020b3a",
    "e5050483552dcef63da4e0f7.json",
  );
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return { store: new SnapshotStore(home), file };
}

test("format version 1 is read, and tells whether the source has changed", async () => {
  const { store } = storeWith(VERSION_1);
  expect(await store.read(KEY, "a.Demo", "then")).toEqual({ ...SNAPSHOT, sourceChanged: false });
  expect(await store.read(KEY, "a.Demo", "now")).toMatchObject({ sourceChanged: true });
});

test("each ref has its own snapshots, and forgetting a repository deletes only its own", async () => {
  const { store } = storeWith(VERSION_1);
  const other = { id: "../..", ref: "feature/x" };
  await store.write(other, "a.Demo", { ...SNAPSHOT, fingerprint });
  expect(await store.read(other, "a.Demo", "")).not.toBeNull();
  expect(await store.read({ ...other, ref: null }, "a.Demo", "")).toBeNull();
  await store.forget(other.id);
  expect(await store.read(other, "a.Demo", "")).toBeNull();
  expect(await store.read(KEY, "a.Demo", "")).not.toBeNull();
});

test.for([
  ["cut short", VERSION_1.slice(0, 99)],
  ["that points at the web", VERSION_1.replace("data:image/png;base64,", "https://a.example/")],
] as const)("a file %s counts as none, and is replaced", async ([, text]) => {
  const { store } = storeWith(text);
  expect(await store.read(KEY, "a.Demo", "")).toBeNull();
  await store.write(KEY, "a.Demo", { ...SNAPSHOT, fingerprint });
  expect(await store.read(KEY, "a.Demo", "")).not.toBeNull();
});

test("a newer release's file is left untouched", async () => {
  const newer = JSON.stringify({ ...SNAPSHOT, fingerprint, version: version + 1 });
  const { store, file } = storeWith(newer);
  expect(await store.read(KEY, "a.Demo", "")).toBeNull();
  await expect(store.write(KEY, "a.Demo", { ...SNAPSHOT, fingerprint })).rejects.toThrow("newer");
  expect(fs.readFileSync(file, "utf8")).toBe(newer);
});
