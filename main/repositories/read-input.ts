import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { parseAddress, type Address } from "../../shared/address/parse-address";
import { redact } from "../../shared/address/redact";
import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { findRoot } from "./find-root";
import type { Located } from "./located";

export type Input =
  { kind: "folder"; root: string; focus: Located["focus"] } | { kind: "clone"; address: Address };

/** What the user typed, pasted or dropped. A path that exists wins over an address. */
export function readInput(input: string, cwd: string): Input {
  // Windows' "Copy as path" adds quotes, and only a shell expands the tilde.
  const tidied = input
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/^~(?=$|[\\/])/, () => os.homedir());
  if (tidied === "") {
    throw new UserError(
      "bad-address",
      "Nothing was given. Give a folder, owner/name or a git URL.",
    );
  }
  // As a path, a URL could fail in an unreadable working folder, and show its credentials.
  const real = /^[a-z+]{2,}:\/\//i.test(tidied)
    ? null
    : (realPath(path.resolve(cwd, input)) ?? realPath(path.resolve(cwd, tidied)));
  if (real !== null) return localInput(real);
  const address = parseAddress(tidied);
  if (address) return { kind: "clone", address };
  throw new UserError(
    "path-missing",
    `There is no folder or file at ${redact(tidied)}, and it is not a git address. Check the path, or give owner/name or a git URL.`,
  );
}

function localInput(real: string): Input {
  const root = findRoot(fs.statSync(real).isDirectory() ? real : path.dirname(real));
  const inside = path.relative(root, real).split(path.sep).join("/");
  const focused = inside !== "" && !/^\.git(\/|$)/.test(inside);
  return { kind: "folder", root, focus: focused ? { path: inside, line: null } : null };
}

function realPath(file: string): string | null {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    const code = errorCode(error);
    if (code === "EACCES" || code === "EPERM") throw folderUnreadable(file, code);
    return null;
  }
}

export function folderUnreadable(folder: string, code: string | undefined): UserError {
  return new UserError(
    "folder-unreadable",
    `${redact(folder)} cannot be read (${code ?? "unknown cause"}). Check its permissions.`,
  );
}
