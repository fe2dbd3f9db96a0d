// The files in testing/version-1 are what users have on disk. They never change: a new format gets a new folder.
import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../shared/settings/settings";
import { Library } from "../library/library";
import { repositoryId } from "../repositories/located";
import { openSettings } from "./settings-store";
import { temporaryHome } from "./testing/temporary-home";
import { openWindowState } from "./window-store";

test("version 1 of the settings, the library and the window opens whole", () => {
  const { home, report, reports } = temporaryHome();
  fs.cpSync(new URL("testing/version-1", import.meta.url), home, { recursive: true });
  const stored = (name: string) => {
    const { version: _, ...content } = JSON.parse(fs.readFileSync(path.join(home, name), "utf8"));
    return content;
  };
  expect(openSettings(home, report).value).toMatchObject(stored("settings.json"));
  expect(openWindowState(home, report).value).toMatchObject(stored("window.json"));
  const { entries } = new Library(home, report, () => {});
  expect({ entries }).toMatchObject(stored("library.json"));
  expect(entries.map(({ origin }) => repositoryId(origin))).toEqual(entries.map(({ id }) => id));
  expect(reports).toEqual([]);
});

test("a setting that a file lacks takes its default", () => {
  const { home, report } = temporaryHome();
  fs.writeFileSync(path.join(home, "settings.json"), '{ "version": 1, "wrap": true }');
  expect(openSettings(home, report).value).toMatchObject({ ...DEFAULT_SETTINGS, wrap: true });
});
