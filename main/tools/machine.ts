import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

/** Where programs are looked for. Tests describe a machine in a folder of their own. */
export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  /** The user's home folder. */
  home: string;
  /** The folder in which `/usr` and `/opt` lie. */
  root: string;
}

export function thisMachine(): Machine {
  return { platform: process.platform, env: process.env, home: os.homedir(), root: "/" };
}

/** Places by system. One starts with `/`, `~/` or `$VARIABLE/`, and `*` stands for any part of a name. */
export interface Places {
  all?: readonly string[];
  linux?: readonly string[];
  darwin?: readonly string[];
  win32?: readonly string[];
}

/** The paths that places stand for, in their order. The disk is read only to fill in a `*`. */
export function pathsOf(places: Places, machine: Machine): string[] {
  const { platform } = machine;
  const own = places[platform === "darwin" || platform === "win32" ? platform : "linux"];
  return [...(places.all ?? []), ...(own ?? [])].flatMap((place) => {
    const [first = "", ...names] = place.split("/");
    const start = first === "" ? machine.root : first === "~" ? machine.home : undefined;
    const folder = start ?? machine.env[first.slice(1)];
    if (!folder || !path.isAbsolute(folder)) return [];
    return names.reduce((folders, name) => folders.flatMap((one) => below(one, name)), [folder]);
  });
}

/** The highest version comes first. */
function below(folder: string, name: string): string[] {
  if (!name.includes("*")) return [path.join(folder, name)];
  const [before = "", after = ""] = name.split("*");
  try {
    return fs
      .readdirSync(folder)
      .filter((entry) => entry.startsWith(before) && entry.endsWith(after))
      .toSorted((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((entry) => path.join(folder, entry));
  } catch {
    return [];
  }
}
