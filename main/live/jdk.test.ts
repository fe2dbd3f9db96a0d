import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { findJdk } from "./jdk";
import { resolveProgram } from "./maven";
import { writeJdk, writeProgram } from "./testing/toolchain";

function jdks() {
  const { home } = temporaryHome();
  const of = (version: string) => writeJdk(path.join(home, version), version);
  return { home, old: of("1.8"), usual: of("17"), recent: of("21") };
}

test("the setting wins, then JAVA_HOME if it is new enough, then the PATH", async () => {
  const { usual, recent } = jdks();
  const env = { JAVA_HOME: usual, PATH: path.join(recent, "bin") };
  expect(await findJdk(recent, 17, env)).toEqual({ home: recent, version: 21 });
  expect(await findJdk("", 17, env)).toEqual({ home: usual, version: 17 });
  expect(await findJdk("", 21, env)).toEqual({ home: recent, version: 21 });
});

test("no JDK, a runtime with no compiler and too old a JDK each get their sentence", async () => {
  const { home, old, usual } = jdks();
  await expect(findJdk("", 17, { PATH: home })).rejects.toThrow(/^No JDK was found.*JDK 17/);
  await expect(findJdk("", 17, { JAVA_HOME: old })).rejects.toThrow(`${old} is JDK 8`);
  fs.rmSync(path.join(usual, "bin", "javac"));
  await expect(findJdk(usual, 17, {})).rejects.toThrow(`There is no JDK in ${usual}`);
});

test("Maven never comes from a relative entry of the PATH, which a repository could fill", () => {
  const { home } = temporaryHome();
  writeProgram(path.join(home, "mvnd"), "");
  expect(resolveProgram("mvnd", "/", { PATH: home })).toEqual([path.join(home, "mvnd")]);
  const PATH = `.:${path.relative(".", home)}`;
  expect(() => resolveProgram("mvnd", home, { PATH })).toThrow("Maven is not on the PATH");
});

test("a wrapper with no executable bit is given to the shell", () => {
  const { home } = temporaryHome();
  fs.writeFileSync(path.join(home, "mvnw"), "");
  expect(resolveProgram("./mvnw", home, {})).toEqual(["/bin/sh", path.join(home, "mvnw")]);
});
