import type { Location } from "../../shared/errors/problem";
import type { FromPlayer, ToPlayer } from "../../shared/preview/messages/player-messages";
import type { Question, Reply } from "../../shared/preview/protocol/controls";
import type { Input } from "../../shared/preview/protocol/input";
import type { Program, Start } from "../../shared/preview/protocol/program";
import type { Failure, Update } from "../../shared/preview/protocol/update";

/**
 * The last resort: the interpreter's own limits count work, and keep the demo's state. A turn is
 * `stalled` while it counts nothing, and `unwatched` once the reader has gone on to another demo.
 */
const MOST_SECONDS = { stalled: 10, inAll: 120, unwatched: 1 };
const STEPS_A_SECOND = 4;
const TOO_LONG =
  "This took too long by the clock, and was stopped. On a less busy machine it may finish.";
const MOST_REPLAYED = 5000;
/** More than a reader can cause while a player is busy; a script could. */
const MOST_WAITING = 2000;

export interface Audience {
  /** `input` is null for the first update. */
  onUpdate: (update: Update, input: Input | null, marks: boolean) => void;
  /** The player was ended. Unless it is `lost`, it is back where it was before the last input. */
  onStopped: (failure: Failure, lost: boolean) => void;
}

interface Play extends Audience {
  program: Program;
  start: Start;
  /** The inputs that it has taken; null once they are too many to replay. */
  history: Input[] | null;
}

interface Job {
  play: Play;
  message: ToPlayer;
  marks?: boolean;
  replays?: true;
  /** Of a question. It gets undefined if the question is dropped. */
  onReply?: (reply: Reply | undefined) => void;
}

/** Runs one demo at a time in a web worker, and replaces a worker that no longer answers. */
export class PlayerHost {
  private worker: Worker | undefined;
  private ready = false;
  private play: Play | undefined;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private lastSeen: Location | null = null;
  private steps = 0;
  private stalledSteps = 0;
  private watchdog: number | undefined;

  constructor(private readonly address: string) {}

  /** Starts the worker ahead of its first demo. */
  warm(): void {
    if (!this.worker) this.spawn();
  }

  /** Whether the demo has inputs that are still to be answered. */
  get isBusy(): boolean {
    return [this.running, ...this.waiting].some(
      (job) => job && job.play === this.play && !job.replays && !job.onReply,
    );
  }

  open(program: Program, start: Start, audience: Audience): void {
    this.close();
    this.play = { ...audience, program, start, history: [] };
    this.waiting = [{ play: this.play, message: { kind: "open", program, start, replay: [] } }];
    this.next();
  }

  take(input: Input, marks: boolean): void {
    if (!this.play || this.waiting.length >= MOST_WAITING) return;
    if (!this.worker) this.revive(this.play);
    this.waiting.push({ play: this.play, message: { kind: "input", input }, marks });
    this.next();
  }

  /** It changes nothing in the demo, so it is not replayed. */
  ask(question: Question): Promise<Reply | undefined> {
    const { play } = this;
    if (!play) return Promise.resolve(undefined);
    if (!this.worker) this.revive(play);
    return new Promise((onReply) => {
      this.waiting.push({ play, message: { kind: "ask", question }, onReply });
      this.next();
    });
  }

  /** Ends the demo. The worker stays, for the next one. */
  close(): void {
    this.play = undefined;
    for (const job of this.waiting.splice(0)) job.onReply?.(undefined);
  }

  dispose(): void {
    this.close();
    this.terminate();
  }

  private spawn(): void {
    // A module starts in half the time, but a page on disk can start none from memory.
    const type = this.address.startsWith("blob:") ? "classic" : "module";
    this.worker = new Worker(this.address, { name: "Preview", type });
    this.worker.onmessage = ({ data }: MessageEvent<FromPlayer>) => this.receive(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.running ??= this.waiting.shift();
      this.stop(`The preview's engine failed: ${event.message || "it could not be loaded"}.`);
    };
  }

  private terminate(): void {
    clearInterval(this.watchdog);
    this.worker?.terminate();
    this.running?.onReply?.(undefined);
    this.worker = this.running = undefined;
    this.ready = false;
  }

  private revive(play: Play): void {
    const { program, start, history } = play;
    const message = { kind: "open", program, start, replay: history ?? [] } as const;
    if (!this.waiting.some((job) => job.message.kind === "open"))
      this.waiting.unshift({ play, message, replays: true });
    this.next();
  }

  private next(): void {
    if (!this.worker && this.waiting.length > 0) this.spawn();
    if (!this.ready || this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.worker?.postMessage(this.running.message);
    this.lastSeen = null;
    this.steps = this.stalledSteps = 0;
    // Counted in steps, so that a window that was itself held up blames no demo for it.
    this.watchdog = window.setInterval(() => {
      const most = MOST_SECONDS[this.running?.play === this.play ? "inAll" : "unwatched"];
      const isStalled = ++this.stalledSteps >= MOST_SECONDS.stalled * STEPS_A_SECOND;
      if (++this.steps >= most * STEPS_A_SECOND || isStalled) this.stop(TOO_LONG);
    }, 1000 / STEPS_A_SECOND);
  }

  private receive(message: FromPlayer): void {
    if (message.kind === "ready") this.ready = true;
    else if (message.kind === "line") this.lastSeen = message.at;
    else if (message.kind === "progress") this.steps = this.stalledSteps = 0;
    else if (message.kind === "working") this.stalledSteps = 0;
    else if (message.kind === "broken")
      this.stop(`The preview's engine failed: ${message.message}`);
    else if (message.kind === "reply") this.endJob()?.onReply?.(message.reply);
    else this.finish(message.update);
    this.next();
  }

  private endJob(): Job | undefined {
    const job = this.running;
    clearInterval(this.watchdog);
    this.running = undefined;
    return job;
  }

  private finish(update: Update): void {
    const job = this.endJob();
    if (!job || job.play !== this.play || job.replays) return;
    const { play, message, marks = false } = job;
    if (message.kind !== "input") return play.onUpdate(update, null, false);
    if ((play.history?.push(message.input) ?? 0) > MOST_REPLAYED) play.history = null;
    play.onUpdate(update, message.input, marks);
  }

  private stop(message: string): void {
    const job = this.running;
    this.terminate();
    if (job && job.play === this.play) {
      const { play } = job;
      const lost = job.message.kind === "open" || !play.history;
      const { path, line } = this.lastSeen ?? play.program.view;
      if (lost) this.close();
      else this.revive(play);
      play.onStopped({ kind: "limit", message, at: { path, line } }, lost);
    }
    this.next();
  }
}
