import * as fs from "node:fs";
import * as path from "node:path";
import type { Machine } from "../machine";

export function writeProgram(file: string, body = "") {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return file;
}

/** A machine with nothing installed, whose whole disk lies in a folder. */
export function machineIn(root: string, more: Partial<Machine> = {}): Machine {
  return { platform: "linux", env: {}, home: path.join(root, "me"), root, ...more };
}

/** A folder that answers as a JDK does, so that the quick tests need none. */
export function writeJdk(home: string, version = "17") {
  const settings = `    java.home = ${home}\n    java.specification.version = ${version}`;
  writeProgram(path.join(home, "bin", "java"), `echo '${settings}' >&2`);
  writeProgram(path.join(home, "bin", "javac"));
  return home;
}
