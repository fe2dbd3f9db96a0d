import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { cancelled, endedBadly, GitFailure, notStarted, stalled } from "./git-errors";
import { killGit, spawnGit, type GitContext } from "./spawn-git";

export const STALL_MILLISECONDS = 30_000;
const LAST_WORDS_MILLISECONDS = 200;
const KEPT_STDERR = 8192;
const MOST_OUTPUT = 256 * 1024 * 1024;

export interface RunOptions extends GitContext {
  signal?: AbortSignal | undefined;
  /** Git is ended once it has printed nothing for this long. */
  stallMilliseconds?: number;
  onStderr?: (text: string) => void;
}

const running = new Set<ChildProcessWithoutNullStreams>();
process.on("exit", () => running.forEach(killGit));

/** Resolves to git's output. Settles only once git has ended, also after a cancel. */
export function runGit(args: readonly string[], options: RunOptions): Promise<string> {
  const { signal, stallMilliseconds = STALL_MILLISECONDS } = options;
  if (signal?.aborted) return Promise.reject(cancelled());
  return new Promise((resolve, reject) => {
    const child = spawnGit(args, options);
    let stdout = "";
    let stderr = "";
    let failure: Error | undefined;

    const stop = (reason: Error): void => {
      failure ??= reason;
      killGit(child);
      // A helper that left the process group, such as an ssh master, may hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const cancel = (): void => stop(cancelled());
    const stall = setTimeout(() => stop(stalled(stallMilliseconds)), stallMilliseconds);
    signal?.addEventListener("abort", cancel);
    running.add(child);

    child.stdin.destroy();
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      stall.refresh();
      stdout += text;
      if (stdout.length > MOST_OUTPUT) stop(new GitFailure("fatal: the answer is too long"));
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      stall.refresh();
      stderr = (stderr + text).slice(-KEPT_STDERR);
      options.onStderr?.(text);
    });
    child.on("error", (error) => (failure ??= notStarted(error)));
    // A helper that outlives git, such as an ssh master, keeps stderr open and would delay "close".
    let lastWords: NodeJS.Timeout | undefined;
    child.on("exit", () => {
      lastWords = setTimeout(
        () => setImmediate(() => child.stderr.destroy()),
        LAST_WORDS_MILLISECONDS,
      );
    });
    child.on("close", (status) => {
      clearTimeout(lastWords);
      clearTimeout(stall);
      signal?.removeEventListener("abort", cancel);
      running.delete(child);
      if (failure || status !== 0) reject(failure ?? endedBadly(stderr));
      else resolve(stdout);
    });
  });
}
