import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { root } from "../paths";

/** Makes a repository of the project's files as they are now, committed or not. */
export function freshClone(folder: string): void {
  const git = (cwd: string, ...args: string[]) =>
    execFileSync("git", args, { cwd, encoding: "utf8" });

  const files = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(Boolean)) {
    const source = path.join(root, file);
    // The index still lists a file whose deletion is not staged.
    if (fs.existsSync(source)) fs.cpSync(source, path.join(folder, file));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  git(folder, "init", "--quiet");
  git(folder, "add", "--all");
  git(folder, ...author, "commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message=Copy");
}

/**
 * A user's environment: nothing left by the npm script that runs the tests, no choice of Electron
 * or build folder, and no browser. npm works from its cache, which installing the project filled.
 */
export function userEnvironment(scratch: string): Record<string, string | undefined> {
  const ours =
    /^(DEMO_BROWSER_|npm_(package|lifecycle)_|npm_config_local_prefix$|INIT_CWD$|BROWSER$)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    DEMO_BROWSER_HOME: path.join(scratch, "home"),
    DEMO_BROWSER_CACHE: path.join(scratch, "cache"),
    electron_config_cache: path.join(scratch, "electron-cache"),
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
}
