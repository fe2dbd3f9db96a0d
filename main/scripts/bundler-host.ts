import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { fromOutcome, UserError, type Outcome } from "../../shared/errors/user-error";
import type { Progress } from "../../shared/repositories/repository";
import type { ScriptBundle } from "../../shared/scripts/types";
import { bundledPath } from "../bundled";
import type { BundleJob, BundlerReply } from "./bundler/protocol";

const SILENT_SECONDS = 90;
/** Long enough that the next save finds the bundler running. */
const IDLE_MILLISECONDS = 5 * 60_000;
const ENDING_MILLISECONDS = 500;
const HEAP_MEGABYTES = 2048;

function cancelled(): UserError {
  return new UserError(
    "cancelled",
    "Loading the scripts was cancelled. What was downloaded is kept.",
  );
}

/** Gives the thread a moment to end esbuild's process first. */
async function end(worker: Worker): Promise<void> {
  worker.ref();
  worker.postMessage("stop", []);
  await once(worker, "exit", { signal: AbortSignal.timeout(ENDING_MILLISECONDS) }).catch(() =>
    worker.terminate(),
  );
}

/** Owns the bundler's thread, which starts at the first job and takes one at a time. */
export class BundlerHost {
  private worker: Worker | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private jobs = new AbortController();
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly script: string = bundledPath("main", "bundler.cjs")) {}

  bundle(job: BundleJob, onProgress: (progress: Progress) => void): Promise<ScriptBundle> {
    const { signal } = this.jobs;
    const result = this.queue.then(() => this.run(job, onProgress, signal)).then(fromOutcome);
    this.queue = result.catch(() => {});
    return result;
  }

  /** Ends all jobs and the thread. The store is never left with half a package. */
  async stop(): Promise<void> {
    const { worker, jobs } = this;
    this.jobs = new AbortController();
    this.worker = null;
    clearTimeout(this.idle);
    jobs.abort();
    if (worker) await end(worker);
  }

  private async run(
    job: BundleJob,
    onProgress: (progress: Progress) => void,
    signal: AbortSignal,
  ): Promise<Outcome<ScriptBundle>> {
    if (signal.aborted) throw cancelled();
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    const done = new AbortController();
    let watch: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        let [silent, phase] = [0, ""];
        const fail = (cause: string): void => {
          if (this.worker === worker) this.worker = null;
          void end(worker);
          const message = `The bundler ${cause}. Look for an endless loop in a Sass file, or a very large import, and try again.`;
          reject(new UserError("bundler-failed", message));
        };
        // Counting, not the clock, keeps a computer's sleep from looking like a hang.
        watch = setInterval(() => {
          if (++silent > SILENT_SECONDS) fail(`did not answer for ${SILENT_SECONDS} s`);
        }, 1000);
        worker
          .removeAllListeners("error")
          .on("error", ({ message }) => fail(`stopped (${message})`));
        worker.removeAllListeners("message").on("message", (reply: BundlerReply) => {
          silent = 0;
          if ("outcome" in reply) resolve(reply.outcome);
          else if (reply.progress && reply.progress.phase !== phase) {
            phase = reply.progress.phase;
            onProgress(reply.progress);
          }
        });
        signal.addEventListener("abort", () => reject(cancelled()), { signal: done.signal });
        worker.postMessage(job, []);
      });
    } finally {
      done.abort();
      clearInterval(watch);
      this.rest(worker);
    }
  }

  private start(): Worker {
    return new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } });
  }

  private rest(worker: Worker): void {
    if (this.worker !== worker) return;
    // An idle thread must not keep a command from ending.
    worker.unref();
    this.idle = setTimeout(() => void this.stop(), IDLE_MILLISECONDS).unref();
  }
}
