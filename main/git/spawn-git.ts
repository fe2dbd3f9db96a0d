import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import * as path from "node:path";

/** A path below a file, which therefore cannot exist on any system. */
const NOWHERE = path.join(process.execPath, "nowhere");
const WINDOWS = process.platform === "win32";

/** Set when the app is started from a git hook or alias; they would redirect every command. */
const REPOSITORY_VARIABLES =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|NAMESPACE|PREFIX|(SHALLOW|GRAFT)_FILE|QUARANTINE_PATH|(ALTERNATE_)?OBJECT_DIRECTOR(Y|IES)|TRACE.*|CURL_VERBOSE)$/i;

const RUN_NOTHING = [
  "core.fsmonitor=",
  `core.hooksPath=${NOWHERE}`,
  "core.longpaths=true",
  "gc.auto=0",
  "maintenance.auto=false",
  "protocol.ext.allow=never",
];

const NEVER_PROMPT = {
  GIT_TERMINAL_PROMPT: "0",
  GIT_ASKPASS: "",
  SSH_ASKPASS_REQUIRE: "never",
  GCM_INTERACTIVE: "never",
};

/** A partial clone would fetch a missing object, with the commands that its own config names. */
const NO_NETWORK = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };

export interface GitContext {
  /** Null for a command that needs no repository: git then looks for none. */
  gitDir: string | null;
  /** Only for the app's own repositories, whose config it wrote. */
  network?: boolean;
  config?: readonly string[];
  env?: Readonly<Record<string, string>>;
}

/** The one place that starts git. */
export function spawnGit(
  args: readonly string[],
  { gitDir, network = false, config = [], env }: GitContext,
): ChildProcessWithoutNullStreams {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !REPOSITORY_VARIABLES.test(name),
  );
  const settings = [...RUN_NOTHING, ...config].flatMap((setting) => ["-c", setting]);
  return spawn("git", [`--git-dir=${gitDir ?? NOWHERE}`, ...settings, ...args], {
    // Windows looks for the program in the working folder first, so that is never a repository.
    cwd: path.dirname(process.execPath),
    env: {
      ...Object.fromEntries(inherited),
      ...NEVER_PROMPT,
      ...(network ? {} : NO_NETWORK),
      ...env,
      GIT_NO_REPLACE_OBJECTS: "1",
      LC_ALL: "C",
    },
    // In a session of its own, ssh has no terminal to ask on, and one signal ends the whole tree.
    detached: network && !WINDOWS,
    windowsHide: true,
  });
}

/** Ends git and, for a network command, the helpers that it started. */
export function killGit(child: ChildProcessWithoutNullStreams): void {
  if (child.pid === undefined) return;
  if (WINDOWS) {
    const taskkill = path.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawn(taskkill, ["/pid", String(child.pid), "/t", "/f"], {
      stdio: "ignore",
      detached: true,
      windowsHide: true,
    }).on("error", () => child.kill());
    return;
  }
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch {
    // It leads no process group, or has ended.
    child.kill("SIGKILL");
  }
}
