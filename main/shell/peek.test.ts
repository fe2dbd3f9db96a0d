import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { openSettings } from "../storage/settings-store";
import { temporaryHome } from "../storage/testing/temporary-home";
import { openWindowState } from "../storage/window-store";
import { firstAppearance } from "./peek";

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
