import * as path from "node:path";
import { pathsOf, type Machine, type Places } from "./machine";
import { pathKey } from "./programs";

/** What installers and version managers add to the PATH in a shell's profile. */
const SHELL_FOLDERS: Places = {
  all: ["~/.sdkman/candidates/maven/current/bin", "~/.nvm/versions/node/*/bin"],
  linux: [
    "/usr/local/bin",
    "/usr/bin",
    "/snap/bin",
    "/home/linuxbrew/.linuxbrew/bin",
    "/run/current-system/sw/bin",
    "~/.nix-profile/bin",
    "~/.local/bin",
    "~/.volta/bin",
    "~/.asdf/shims",
    "~/.local/share/mise/shims",
  ],
  darwin: [
    "/opt/homebrew/bin",
    "/usr/local/bin",
    "/opt/local/bin",
    "/usr/bin",
    "~/.nix-profile/bin",
    "~/.local/bin",
    "~/.volta/bin",
    "~/.asdf/shims",
    "~/.local/share/mise/shims",
  ],
  win32: [
    "$ProgramFiles/Git/cmd",
    "$LOCALAPPDATA/Programs/Git/cmd",
    "$ProgramFiles/nodejs",
    "$ProgramData/chocolatey/bin",
    "~/scoop/shims",
    "$LOCALAPPDATA/mise/shims",
  ],
};

/**
 * An app started from a desktop icon lacks the shell's PATH. With the usual folders at its end, git,
 * Maven and Node.js are found, also by the programs that the app starts.
 */
export function widenPath(machine: Machine): void {
  const key = pathKey(machine.env);
  const own = (machine.env[key] ?? "").split(path.delimiter).filter(Boolean);
  const folders = new Set([...own, ...pathsOf(SHELL_FOLDERS, machine)]);
  machine.env[key] = [...folders].join(path.delimiter);
}
