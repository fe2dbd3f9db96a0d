import { execFile } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import type { Jdk } from "../../shared/live/state";
import { pathsOf, type Machine, type Places } from "./machine";
import { programIn, programOnPath } from "./programs";

const USUAL_HOMES: Places = {
  all: [
    "$SDKMAN_DIR/candidates/java/*",
    "~/.sdkman/candidates/java/*",
    "$ASDF_DATA_DIR/installs/java/*",
    "~/.asdf/installs/java/*",
    "$MISE_DATA_DIR/installs/java/*",
    "~/.local/share/mise/installs/java/*",
    "~/.jenv/versions/*",
    // IntelliJ's downloads, then Gradle's, which older releases unpack one folder deeper.
    "~/.jdks/*",
    "$GRADLE_USER_HOME/jdks/*",
    "~/.gradle/jdks/*",
    "~/.gradle/jdks/*/*",
  ],
  linux: [
    "/usr/lib/jvm/*",
    "/usr/lib64/jvm/*",
    "/usr/java/*",
    "/opt/java/*",
    "/opt/*jdk",
    "/opt/jdk*",
    "/home/linuxbrew/.linuxbrew/opt/openjdk*/libexec",
  ],
  darwin: [
    "/Library/Java/JavaVirtualMachines/*",
    "~/Library/Java/JavaVirtualMachines/*",
    "/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk",
    "/usr/local/opt/openjdk*/libexec/openjdk.jdk",
  ],
  win32: [
    // Each vendor has a folder of its own.
    "$ProgramFiles/*/jdk*",
    "$ProgramFiles/Zulu/*",
    "$ProgramFiles/BellSoft/*",
    "$ProgramFiles/RedHat/*",
    "$LOCALAPPDATA/Programs/*/jdk*",
    "$LOCALAPPDATA/mise/installs/java/*",
    "~/scoop/apps/*jdk/current",
    "~/scoop/apps/openjdk*/current",
  ],
};

/** Reads `17.0.2` as 17 and `1.8` as 8. */
export function javaVersion(text: string | undefined): number | undefined {
  const major = /^(?:1\.)?(\d+)/.exec(text ?? "")?.[1];
  return major === undefined ? undefined : Number(major);
}

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function settingsOf(java: string, env: NodeJS.ProcessEnv): Promise<string> {
  const options = { env, cwd: os.tmpdir(), timeout: 15_000, windowsHide: true };
  return new Promise((resolve) => {
    execFile(java, ["-XshowSettings:properties", "-version"], options, (error, _, stderr) =>
      resolve(error ? "" : stderr),
    );
  });
}

function withCompiler(home: string, version: number | undefined): Jdk | undefined {
  if (!version || !programIn(path.join(home, "bin"), "javac")) return undefined;
  return { home: fs.realpathSync(home), version };
}

/** A JDK states its version in a file. A stub, such as macOS's `java` or a shim, has to be asked. */
async function jdkOf(java: string | undefined, env: NodeJS.ProcessEnv): Promise<Jdk | undefined> {
  if (!java) return undefined;
  const folder = path.resolve(fs.realpathSync(java), "..", "..");
  const stated = /^JAVA_VERSION="?([\d.]+)/m.exec(textOf(path.join(folder, "release")))?.[1];
  if (stated) return withCompiler(folder, javaVersion(stated));
  const settings = await settingsOf(java, env);
  const runtime = /^\s*java\.home = (.+?)\s*$/m.exec(settings)?.[1];
  if (!runtime) return undefined;
  // Java 8 names the `jre` folder inside its JDK.
  return withCompiler(
    path.basename(runtime) === "jre" ? path.dirname(runtime) : runtime,
    javaVersion(/^\s*java\.specification\.version = (\S+)/m.exec(settings)?.[1]),
  );
}

export function jdkIn(home: string | undefined, env: NodeJS.ProcessEnv): Promise<Jdk | undefined> {
  if (!home || !path.isAbsolute(home)) return Promise.resolve(undefined);
  const java =
    programIn(path.join(home, "bin"), "java") ??
    programIn(path.join(home, "Contents", "Home", "bin"), "java");
  return jdkOf(java, env);
}

function toolchainHomes({ home, env }: Machine): string[] {
  const xml = textOf(path.join(home, ".m2", "toolchains.xml")).replace(/<!--[^]*?-->/g, "");
  return [...xml.matchAll(/<jdkHome>([^<]+)</g)].map(([, folder = ""]) =>
    folder
      .trim()
      .replace("${user.home}", home)
      .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => env[name] ?? ""),
  );
}

/** Every JDK that is found, the oldest first. Among equals, JAVA_HOME and the PATH come first. */
export async function installedJdks(machine: Machine): Promise<Jdk[]> {
  const { env } = machine;
  const homes = [...toolchainHomes(machine), ...pathsOf(USUAL_HOMES, machine)];
  const found = await Promise.all([
    jdkIn(env.JAVA_HOME, env),
    jdkOf(programOnPath("java", env), env),
    ...homes.map((home) => jdkIn(home, env)),
  ]);
  const byHome = new Map(found.flatMap((jdk) => (jdk ? [[jdk.home, jdk] as const] : [])));
  return [...byHome.values()].toSorted((a, b) => a.version - b.version);
}
