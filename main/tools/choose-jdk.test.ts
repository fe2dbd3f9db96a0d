import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { chooseJdk } from "./choose-jdk";
import { installedJdks } from "./installed-jdks";
import type { Machine } from "./machine";
import { machineIn, writeJdk } from "./testing/machine";

function computer(platform: NodeJS.Platform = "linux") {
  const root = fs.realpathSync(temporaryHome().home);
  const machine = machineIn(root, { platform, env: { ProgramFiles: path.join(root, "programs") } });
  const install = (place: string, version: string) => writeJdk(path.join(root, place), version);
  return { root, machine, install };
}

const choose = (
  machine: Machine,
  least: number,
  { own = "", setting = "", preferred = least } = {},
) => chooseJdk({ least, preferred }, { own, setting }, machine);

test.for([
  ["linux", "usr/lib/jvm/temurin-21"],
  ["linux", "me/.sdkman/candidates/java/21.0.2-tem"],
  ["linux", "me/.asdf/installs/java/temurin-21"],
  ["linux", "me/.local/share/mise/installs/java/21"],
  ["linux", "me/.jdks/corretto-21"],
  ["linux", "me/.gradle/jdks/eclipse_adoptium-21-amd64-linux/jdk-21.0.2+13"],
  ["darwin", "Library/Java/JavaVirtualMachines/zulu-21.jdk/Contents/Home"],
  ["darwin", "opt/homebrew/opt/openjdk@21/libexec/openjdk.jdk/Contents/Home"],
  ["win32", "programs/Eclipse Adoptium/jdk-21.0.2.13-hotspot"],
] as const)("on %s, a JDK in %s is found", async ([platform, place]) => {
  const { machine, install } = computer(platform);
  const home = install(place, "21");
  expect(await installedJdks(machine)).toEqual([{ home, version: 21 }]);
});

test("Maven's toolchains count, a link is no second JDK, and a release file is believed", async () => {
  const { root, machine, install } = computer();
  const [own, old] = [install("me/tools/own", "21"), install("usr/lib/jvm/old", "never asked")];
  install("retired", "11");
  fs.writeFileSync(path.join(old, "release"), 'IMPLEMENTOR="A"\nJAVA_VERSION="1.8.0_392"\n');
  fs.symlinkSync(old, path.join(root, "usr/lib/jvm/default-java"));
  fs.mkdirSync(path.join(machine.home, ".m2"));
  fs.writeFileSync(
    path.join(machine.home, ".m2", "toolchains.xml"),
    `<jdkHome>\${user.home}/tools/own</jdkHome><!-- <jdkHome>${root}/retired</jdkHome> -->`,
  );
  expect(await installedJdks(machine)).toEqual([
    { home: old, version: 8 },
    { home: own, version: 21 },
  ]);
});

test("the oldest JDK that fits is taken, and among equals JAVA_HOME", async () => {
  const { machine, install } = computer();
  for (const version of ["1.8", "17", "25"]) install(`usr/lib/jvm/${version}`, version);
  machine.env.JAVA_HOME = install("own", "17");
  machine.env.PATH = path.join(install("on-path", "21"), "bin");
  const versions = [8, 11, 21, 22].map(async (least) => (await choose(machine, least)).jdk.version);
  expect(await Promise.all(versions)).toEqual([8, 17, 21, 25]);
  expect((await choose(machine, 8, { preferred: 17 })).jdk.home).toBe(machine.env.JAVA_HOME);
});

test("the repository's JDK wins, then the setting, as long as they fit", async () => {
  const { machine, install } = computer();
  install("usr/lib/jvm/a", "17");
  const [own, setting] = [install("own", "21"), install("set", "25")];
  expect(await choose(machine, 17, { own, setting })).toMatchObject({
    jdk: { home: own },
    notes: [],
  });
  expect((await choose(machine, 17, { setting })).jdk.home).toBe(setting);
  expect((await choose(machine, 25, { own, setting })).notes).toEqual([
    "Your JDK 21 is too old for this build, which needs 25 or later, so JDK 25 is used.",
  ]);
  expect((await choose(machine, 17, { setting: "/gone" })).notes).toEqual([
    "There is no JDK in /gone, so JDK 17 is used.",
  ]);
});

test("no JDK, a runtime with no compiler and too old a JDK each get their sentence", async () => {
  const { machine, install } = computer();
  await expect(choose(machine, 17)).rejects.toThrow(/^No JDK was found.*JDK 17/);
  const setting = install("runtime", "17");
  fs.rmSync(path.join(setting, "bin", "javac"));
  await expect(choose(machine, 17, { setting })).rejects.toThrow(`There is no JDK in ${setting}`);
  const old = install("usr/lib/jvm/old", "1.8");
  await expect(choose(machine, 17)).rejects.toThrow(`is JDK 8, in ${old}`);
});
