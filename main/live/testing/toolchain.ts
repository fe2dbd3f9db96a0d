import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { writeJdk, writeProgram } from "../../tools/testing/machine";

export const STAND_IN_MAVEN = fileURLToPath(new URL("stand-in-maven.mjs", import.meta.url));

export const JETTY_PLUGIN =
  "<plugin><groupId>org.eclipse.jetty</groupId><artifactId>jetty-maven-plugin</artifactId></plugin>";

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
