import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { StartCache, type NextStart } from "../app/start-cache";
import { openSettings } from "../storage/settings-store";
import { temporaryHome } from "../storage/testing/temporary-home";
import { openWindowState } from "../storage/window-store";
import { firstAppearance, seemsCached } from "./peek";

test("the first appearance is what the stores have saved", async () => {
  const { home, report } = temporaryHome();
  const settings = openSettings(home, report);
  const bounds = { x: -5, y: 0, width: 800, height: 600 };
  await settings.set({ ...settings.value, theme: "dark" });
  await openWindowState(home, report).set({ place: null, bounds, maximized: true });
  expect(firstAppearance(home)).toEqual({ theme: "dark", bounds, maximized: true });
});

test.for(["", "null", '{"theme":7,"bounds":{"x":"a"},"maximized":"yes"}'])(
  "files that hold %j give the usual one",
  (text) => {
    const { home } = temporaryHome();
    for (const name of ["settings.json", "window.json"]) {
      fs.writeFileSync(path.join(home, name), text);
    }
    expect(firstAppearance(home)).toEqual({ theme: "system", bounds: null, maximized: false });
  },
);

test("a launch seems cached for the last repository only", () => {
  const { home } = temporaryHome();
  const answers = () =>
    [null, { input: "/last" }, { input: "/other" }].map((request) =>
      seemsCached(home, { request, offline: false }),
    );
  expect(answers()).toEqual([false, false, false]);
  const next = { source: { kind: "folder", root: "/last" }, screen: {} };
  new StartCache(home, "1").keep(next as NextStart);
  expect(answers()).toEqual([true, true, false]);
});
