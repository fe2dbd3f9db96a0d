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
