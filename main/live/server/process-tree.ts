import { spawn, type ChildProcess } from "node:child_process";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { joinForCmd } from "./command-line";

export interface TreeOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  onLine: (line: string) => void;
}

export interface Exit {
  code: number | null;
  signal: string | null;
}

/** A command and all that it starts. They end with it, with `stop`, and with this process. */
export interface ProcessTree {
  /** Resolves once the whole tree has ended; rejects if the command cannot be started. */
  exit: Promise<Exit>;
  stop: () => Promise<void>;
}

const GRACE_SECONDS = 3;

/**
 * The command leads a process group that also holds a watchdog. The watchdog waits on a pipe from
 * this process, which closes however this process ends. A line on the pipe means that the command
 * has ended. Only the watchdog signals, and only its own group, so a reused id is never hit.
 */
const POSIX_WATCHDOG = `
(
  trap '' TERM HUP INT
  read -r _ <&3
  kill -s TERM 0
  sleep ${GRACE_SECONDS} && kill -s KILL 0 &
  read -r _ <&3 && kill -s KILL 0
  wait
) </dev/null >/dev/null 2>&1 &
exec "$@" 3<&-`;

/**
 * PowerShell joins a job object that ends its members when its last handle closes, and the command
 * inherits the job. Node's own job object ends PowerShell when this process ends.
 */
const WINDOWS_JOB = `
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Add-Type -Namespace DemoBrowser -Name Job -MemberDefinition '
[DllImport("kernel32")] public static extern IntPtr CreateJobObject(IntPtr attributes, IntPtr name);
[DllImport("kernel32")] public static extern bool SetInformationJobObject(IntPtr job, int kind, byte[] limits, int size);
[DllImport("kernel32")] public static extern bool AssignProcessToJobObject(IntPtr job, IntPtr process);'
$job = [DemoBrowser.Job]::CreateJobObject([IntPtr]::Zero, [IntPtr]::Zero)
# JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE in its flags.
$limits = New-Object byte[] $(if ([IntPtr]::Size -eq 8) { 144 } else { 112 })
$limits[17] = 0x20
$joined = [DemoBrowser.Job]::SetInformationJobObject($job, 9, $limits, $limits.Length) -and
  [DemoBrowser.Job]::AssignProcessToJobObject($job, [Diagnostics.Process]::GetCurrentProcess().Handle)
if (-not $joined) { throw 'Windows refused a job object for the build.' }
$start = New-Object Diagnostics.ProcessStartInfo $env:ComSpec, ('/d /v:off /s /c "' + $env:DEMO_BROWSER_COMMAND + '"')
$start.UseShellExecute = $false
$process = [Diagnostics.Process]::Start($start)
$process.WaitForExit()
exit $process.ExitCode`;

interface Launched {
  child: ChildProcess;
  askToEnd: () => void;
  endRest: () => void;
}

function launchPosix(command: readonly string[], { cwd, env }: TreeOptions): Launched {
  const child = spawn("/bin/sh", ["-c", POSIX_WATCHDOG, "sh", ...command], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  // The watchdog's end of the pipe closes when it dies, which is how a tree's end shows.
  const pipe = child.stdio[3] as NodeJS.ReadWriteStream | undefined;
  pipe?.on("error", () => {}).resume();
  let asked = false;
  const askToEnd = (): void => {
    if (!asked) pipe?.write("\n");
    asked = true;
  };
  return { child, askToEnd, endRest: () => void pipe?.write("\n") };
}

function launchWindows(command: readonly string[], { cwd, env }: TreeOptions): Launched {
  const system = path.join(process.env.SystemRoot ?? "C:\\Windows", "System32");
  const script = Buffer.from(WINDOWS_JOB, "utf16le").toString("base64");
  const child = spawn(
    path.join(system, "WindowsPowerShell", "v1.0", "powershell.exe"),
    ["-NoProfile", "-NonInteractive", "-EncodedCommand", script],
    {
      cwd,
      env: { ...env, DEMO_BROWSER_COMMAND: joinForCmd(command) },
      windowsHide: true,
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  return { child, askToEnd: () => void child.kill(), endRest: () => {} };
}

export function startTree(command: readonly string[], options: TreeOptions): ProcessTree {
  const launch = process.platform === "win32" ? launchWindows : launchPosix;
  const { child, askToEnd, endRest } = launch(command, options);
  const outputs = [child.stdout, child.stderr].flatMap((stream) => stream ?? []);
  const drained = outputs.map(
    (input) =>
      new Promise((done) =>
        createInterface({ input })
          .on("line", options.onLine)
          .on("close", () => done(null)),
      ),
  );
  const closed = new Promise((done) => child.on("close", done));
  const exit = new Promise<Exit>((resolve, reject) => {
    child.on("error", reject).on("exit", (code, signal) => resolve({ code, signal }));
  }).then(async (result) => {
    askToEnd();
    // A process that left the group may hold the output open for ever.
    const patience = sleep((GRACE_SECONDS + 1) * 1000, null, { ref: false });
    await Promise.race([Promise.all(drained), patience]);
    endRest();
    await Promise.race([closed, patience]);
    for (const stream of child.stdio) stream?.destroy();
    return result;
  });
  return {
    exit,
    stop: async () => {
      askToEnd();
      await exit.catch(() => {});
    },
  };
}
