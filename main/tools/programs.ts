import * as fs from "node:fs";
import * as path from "node:path";

const WINDOWS = process.platform === "win32";

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The file that a name such as `mvn` stands for in a folder. */
export function programIn(folder: string, name: string): string | undefined {
  const endings = WINDOWS && path.extname(name) === "" ? [".exe", ".cmd", ".bat"] : [""];
  return endings.map((ending) => path.resolve(folder, name + ending)).find(isProgram);
}

/** Windows spells it `Path`, and a copy of the environment is case-sensitive. */
export function pathKey(env: NodeJS.ProcessEnv): string {
  return (WINDOWS && Object.keys(env).find((key) => key.toUpperCase() === "PATH")) || "PATH";
}

/** Relative entries are left out: through them a repository could supply the program. */
export function pathFolders(env: NodeJS.ProcessEnv): string[] {
  const folders = (env[pathKey(env)] ?? "").split(path.delimiter);
  return folders.filter((folder) => path.isAbsolute(folder));
}

export function programOnPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  return pathFolders(env)
    .map((folder) => programIn(folder, name))
    .find(Boolean);
}
