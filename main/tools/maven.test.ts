import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { resolveProgram } from "./maven";
import { machineIn, writeProgram } from "./testing/machine";

test("Maven never comes from a relative entry of the PATH, which a repository could fill", () => {
  const { home } = temporaryHome();
  const mvnd = writeProgram(path.join(home, "mvnd"));
  expect(resolveProgram("mvnd", "/", machineIn(home, { env: { PATH: home } }))).toEqual([mvnd]);
  const machine = machineIn(home, { env: { PATH: `.:${path.relative(".", home)}` } });
  expect(() => resolveProgram("mvnd", home, machine)).toThrow("Maven is not on the PATH");
});

test("off the PATH, the newest installed Maven comes before the IDE's", () => {
  const { home } = temporaryHome();
  const found = () => resolveProgram("mvn", "/", machineIn(home));
  for (const folder of [
    "opt/idea-IC/plugins/maven/lib/maven3",
    "me/.sdkman/candidates/maven/3.9.9",
    "me/.sdkman/candidates/maven/3.9.10",
  ]) {
    const program = writeProgram(path.join(home, folder, "bin", "mvn"));
    expect(found()).toEqual([program]);
  }
});

test("a wrapper with no executable bit is given to the shell", () => {
  const { home } = temporaryHome();
  const script = path.join(home, "mvnw");
  fs.writeFileSync(script, "");
  expect(resolveProgram("./mvnw", home, machineIn(home))).toEqual(["/bin/sh", script]);
});
