import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { LiveStore } from "./live-store";

test("format version 1 is read", () => {
  const { home, report, reports } = temporaryHome();
  fs.cpSync(new URL("testing/live-version-1.json", import.meta.url), path.join(home, "live.json"));
  const store = new LiveStore(home, report);
  expect([null, "abc"].map((commit) => store.isTrusted("folder", commit))).toEqual([true, false]);
  expect([null, "abc"].map((commit) => store.isTrusted("clone", commit))).toEqual([false, true]);
  const commandFor = (command: string, aloneCommand = command) =>
    store.command("folder", "demo", { command, aloneCommand });
  expect(commandFor("mvn {port}")).toBe("mvn -X {port}");
  expect(commandFor("mvn -f modules.xml {port}", "mvn {port}")).toBe("mvn -X {port}");
  expect(commandFor("mvn -Pv25 {port}")).toBe("mvn -Pv25 {port}");
  expect(store.javaHome("folder")).toBe("");
  expect(store.url("folder")).toBe("http://localhost:8080/");
  expect(reports).toEqual([]);
});

test("a damaged store trusts nothing", () => {
  const { home, report, reports } = temporaryHome();
  const stored = { version: 1, repositories: { folder: { folderTrusted: "yes" } } };
  fs.writeFileSync(path.join(home, "live.json"), JSON.stringify(stored));
  expect(new LiveStore(home, report).anyTrusted("folder")).toBe(false);
  expect(reports).toEqual([expect.stringContaining("damaged")]);
});
