import * as fs from "node:fs";
import * as path from "node:path";
import { beforeEach, expect, test } from "vitest";
import type { StartDemo } from "../engine/start-screen";
import { stampOf } from "../files/stamp";
import { temporaryHome } from "../storage/testing/temporary-home";
import { StartCache, type NextStart } from "./start-cache";

let home: string;
let source: { kind: "folder"; root: string };

beforeEach(() => {
  home = temporaryHome().home;
  source = { kind: "folder", root: path.join(home, "add-on") };
  fs.mkdirSync(source.root, { recursive: true });
});

async function quitAt(demoId: string) {
  const screen = { stamp: await stampOf(source), catalog: {}, sources: [] };
  new StartCache(home, "build").keep({
    source,
    screen,
    demo: { demoId, preview: {} },
  } as unknown as NextStart);
}

async function start() {
  const cache = new StartCache(home, "build");
  await cache.takeCatalog({ source, revision: 1 });
  return cache;
}

test("the kept demo answers until a save gives the folder another revision", async () => {
  await quitAt("first");
  const cache = await start();
  expect(cache.demoOf({ source, revision: 1 })).toMatchObject({ demoId: "first" });
  expect(cache.demoOf({ source, revision: 2 })).toBeUndefined();
});

test("the kept demo is not used once a file has changed", async () => {
  await quitAt("first");
  fs.writeFileSync(path.join(source.root, "New.java"), "");
  expect((await start()).demoOf({ source, revision: 1 })).toBeUndefined();
});

test("a demo that was kept with an older screen is not used", async () => {
  const file = path.join(home, "cache", "start-demo.json");
  await quitAt("first");
  const older = fs.readFileSync(file);
  fs.writeFileSync(path.join(source.root, "New.java"), "");
  await quitAt("second");
  fs.writeFileSync(file, older);
  expect((await start()).demoOf({ source, revision: 1 })).toBeUndefined();
});

test("an opening is kept only with the demo and the revision that gave it", () => {
  const cache = new StartCache(home, "build");
  const opening = { scripts: false, text: "{}" };
  cache.noteOpening({ source, revision: 1 }, "first", opening);
  const keptFor = (demoId: string, revision: number) =>
    cache.withOpening({ source, revision }, { demoId } as StartDemo).preview.opening;
  expect(keptFor("first", 1)).toEqual(opening);
  expect(keptFor("first", 2)).toBeUndefined();
  expect(keptFor("second", 1)).toBeUndefined();
});
