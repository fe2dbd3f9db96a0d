import { Worker } from "node:worker_threads";
import { fromOutcome, type Outcome } from "../../shared/errors/user-error";
import type { ServiceName, WorkerReply, WorkerRequest } from "./protocol";
import type { Services } from "./services";

interface Pending {
  request: WorkerRequest;
  settle: (outcome: Outcome<unknown>) => void;
  retried: boolean;
}

export interface WorkerOptions {
  script: string;
  home: string;
  /** How long the worker may stay silent with work in hand. */
  hangMilliseconds?: number;
}

const HEAP_MEGABYTES = 2048;
const MOST_SILENT_PINGS = 4;

/** Owns the worker. One that crashes or hangs is replaced, and its requests are tried once more. */
export class WorkerHost {
  private worker: Worker | null = null;
  private readonly pending = new Map<number, Pending>();
  private nextId = 1;
  private watch: NodeJS.Timeout | undefined;
  private silentPings = 0;

  constructor(private readonly options: WorkerOptions) {}

  /** Starts the worker ahead of its first call. */
  warm(): void {
    this.worker ??= this.start();
  }

  /** The host of a second worker, for work that must not hold up this one. */
  another(hangMilliseconds: number): WorkerHost {
    return new WorkerHost({ ...this.options, hangMilliseconds });
  }

  async call<S extends ServiceName>(
    service: S,
    ...parameters: Parameters<Services[S]>
  ): Promise<Awaited<ReturnType<Services[S]>>> {
    const outcome = await new Promise<Outcome<unknown>>((settle) => {
      this.send({ request: { id: this.nextId++, service, parameters }, settle, retried: false });
    });
    return fromOutcome(outcome) as Awaited<ReturnType<Services[S]>>;
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    this.stopWatching();
    await worker?.terminate();
  }

  private send(pending: Pending): void {
    this.pending.set(pending.request.id, pending);
    (this.worker ??= this.start()).postMessage(pending.request, []);
    const interval = (this.options.hangMilliseconds ?? 30_000) / MOST_SILENT_PINGS;
    // Counting pings, not time, keeps a computer's sleep from looking like a hang.
    this.watch ??= setInterval(() => {
      if (++this.silentPings > MOST_SILENT_PINGS) this.replace("did not answer in time");
      else this.worker?.postMessage("ping", []);
    }, interval);
  }

  private start(): Worker {
    const worker = new Worker(this.options.script, {
      workerData: this.options.home,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: 8 },
    });
    const onFailure = (cause: string): void => {
      if (this.worker === worker) this.replace(cause);
    };
    worker.on("message", (reply: WorkerReply) => this.receive(reply));
    worker.on("error", (error) => onFailure(`stopped (${error.message})`));
    worker.on("exit", () => onFailure("stopped"));
    return worker;
  }

  private receive(reply: WorkerReply): void {
    this.silentPings = 0;
    if (reply === "alive") return;
    this.pending.get(reply.id)?.settle(reply.outcome);
    this.pending.delete(reply.id);
    if (this.pending.size === 0) this.stopWatching();
  }

  private stopWatching(): void {
    clearInterval(this.watch);
    this.watch = undefined;
    this.silentPings = 0;
  }

  private replace(cause: string): void {
    void this.close();
    const interrupted = [...this.pending.values()];
    this.pending.clear();
    const message = `The reader ${cause}, twice. Try again; if it goes on, this repository holds a file that it cannot handle.`;
    for (const pending of interrupted) {
      if (pending.retried)
        pending.settle({ ok: false, failure: { code: "worker-failed", message } });
      else this.send({ ...pending, retried: true });
    }
  }
}
