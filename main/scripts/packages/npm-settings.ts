import Config from "@npmcli/config";
import npm from "@npmcli/config/lib/definitions/index.js";
import { existsSync } from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { UserError, toFailure } from "../../../shared/errors/user-error";

export type NpmSettings = Record<string, unknown> & { registry: string };

/** npm keeps its machine-wide settings beside Node, which the app's own program is not. */
function nodeProgram(env: NodeJS.ProcessEnv): string {
  const name = process.platform === "win32" ? "node.exe" : "node";
  const folders = (env.PATH ?? "").split(path.delimiter).filter((each) => path.isAbsolute(each));
  return folders.map((folder) => path.join(folder, name)).find(existsSync) ?? process.execPath;
}

/** The user's registries, proxy and logins, as npm reads them outside any project. */
export async function readNpmSettings(env: NodeJS.ProcessEnv): Promise<NpmSettings> {
  const config = new Config({
    ...npm,
    npmPath: path.join(import.meta.dirname, "no-npm"),
    // With --global, npm reads no project's .npmrc, wherever the command was typed.
    argv: ["node", "npm", "--global"],
    cwd: os.tmpdir(),
    execPath: nodeProgram(env),
    env: { ...env },
  });
  try {
    await config.load();
    return config.flat as NpmSettings;
  } catch (error) {
    const message = `Your npm settings cannot be read (${toFailure(error).message}). Correct the .npmrc in your home folder.`;
    throw new UserError("npm-settings", message);
  }
}
