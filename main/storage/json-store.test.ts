import * as fs from "node:fs";
import * as path from "node:path";
import * as v from "valibot";
import { expect, test } from "vitest";
import { describeWriteFailure, JsonStore } from "./json-store";
import { temporaryHome } from "./testing/temporary-home";

const format = {
  version: 2,
  schema: v.looseObject({ count: v.number() }),
  empty: () => ({ count: 0 }),
};

function storeWith(content?: string | Buffer) {
  const { home, reports, report } = temporaryHome();
  const file = path.join(home, "store.json");
  if (content !== undefined) fs.writeFileSync(file, content);
  const stored = () => JSON.parse(fs.readFileSync(file, "utf8"));
  return { store: new JsonStore(file, format, report), home, file, reports, stored };
}

test("of many quick changes the last is stored, with its version and no stray file", async () => {
  const { store, stored, home, reports } = storeWith();
  for (let count = 1; count <= 20; count++) void store.set({ count });
  await store.flush();
  expect(stored()).toEqual({ version: 2, count: 20 });
  expect(fs.readdirSync(home)).toEqual(["store.json"]);
  expect(reports).toEqual([]);
});

test("fields that a later release added survive a write", async () => {
  const { store, stored } = storeWith('{ "version": 2, "count": 1, "later": true }');
  await store.set({ ...store.value, count: 2 });
  expect(stored()).toEqual({ version: 2, count: 2, later: true });
});

test.each([
  ["a byte order mark", Buffer.from('\uFEFF{"version":2,\r\n"count":7}')],
  ["UTF-16", Buffer.from('\uFEFF{"version":2,"count":7}', "utf16le")],
])("a file that an editor saved with %s opens", (_, content) => {
  expect(storeWith(content).store.value.count).toBe(7);
});

test.each(["", "{ cut", "[]", '{"count":1}', '{"version":2,"count":"one"}'])(
  "the damaged file %j is set aside",
  async (content) => {
    const { store, home, reports, stored } = storeWith(content);
    await store.set({ count: 3 });
    const aside = fs.readdirSync(home).find((name) => name.includes("damaged"))!;
    expect(fs.readFileSync(path.join(home, aside), "utf8")).toBe(content);
    expect(reports).toEqual([expect.stringContaining(aside)]);
    expect(stored().count).toBe(3);
  },
);

test("a newer release's file is never written", async () => {
  const { store, reports, stored } = storeWith('{ "version": 3, "total": 1 }');
  expect(await store.set({ count: 5 })).toBe(false);
  expect(store.value.count).toBe(5);
  expect(stored()).toEqual({ version: 3, total: 1 });
  expect(reports).toEqual([expect.stringContaining("newer release")]);
});

test("a failing write is reported once, and a later one catches up", async () => {
  const { store, file, reports, stored } = storeWith();
  fs.mkdirSync(file);
  expect([await store.set({ count: 1 }), await store.set({ count: 2 })]).toEqual([false, false]);
  expect(reports).toEqual([expect.stringContaining("was not saved")]);
  fs.rmdirSync(file);
  expect(await store.set({ count: 3 })).toBe(true);
  expect(stored().count).toBe(3);
});

test("a full disk is named", () => {
  const error = Object.assign(new Error(), { code: "ENOSPC" });
  expect(describeWriteFailure("a.json", error)).toContain("the disk is full");
});
