import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";

export const STAND_IN_MAVEN = fileURLToPath(new URL("stand-in-maven.mjs", import.meta.url));

export const JETTY_PLUGIN =
  "<plugin><groupId>org.eclipse.jetty</groupId><artifactId>jetty-maven-plugin</artifactId></plugin>";

export function writeProgram(file: string, body: string) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

/** A folder that answers as a JDK does, so that the quick tests need none. */
export function writeJdk(home: string, version = "17") {
  const settings = `    java.home = ${home}\n    java.specification.version = ${version}`;
  writeProgram(path.join(home, "bin", "java"), `echo '${settings}' >&2`);
  writeProgram(path.join(home, "bin", "javac"), "");
  return home;
}

/** A JDK whose `bin`, which a run puts first on the PATH, also holds the stand-in for Maven. */
export function writeToolchain(home: string) {
  writeProgram(
    path.join(home, "bin", "mvn"),
    `exec "${process.execPath}" "${STAND_IN_MAVEN}" "$@"`,
  );
  return writeJdk(home);
}

function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, an orphan that has ended may never be reaped.
    return (
      process.platform !== "linux" || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"))
    );
  } catch {
    return false;
  }
}

/** The processes that the stand-in started in a folder, and how many of them still run. */
export function processesIn(folder: string) {
  const file = path.join(folder, "pids.txt");
  const pids = fs.existsSync(file) ? fs.readFileSync(file, "utf8").trim().split("\n") : [];
  return { started: pids.length, alive: pids.map(Number).filter(isAlive).length };
}
