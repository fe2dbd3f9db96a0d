import type { Emit } from "../../shared/contract/contract";
import { LOG_LINES, type LiveState, type RunStatus, type Subject } from "../../shared/live/state";
import { toFailure } from "../../shared/errors/user-error";

const LOG_PAUSE_MILLISECONDS = 100;

export interface Occupant {
  signal: AbortSignal;
  report: (status: RunStatus) => void;
  log: (line: string) => void;
}

/** Holds the one server, with its state and its log. A new one waits until the last has ended. */
export class ServerSlot {
  state: LiveState = null;
  private lines: string[] = [];
  private unsent: string[] = [];
  private stopper = new AbortController();
  private vacated: Promise<void> = Promise.resolve();

  constructor(
    private readonly emit: Emit,
    private readonly onChange: (state: LiveState) => void,
  ) {}

  get log(): string[] {
    return this.lines;
  }

  occupy(subject: Subject, first: RunStatus, serve?: (as: Occupant) => Promise<void>): void {
    this.stopper.abort();
    const { signal } = (this.stopper = new AbortController());
    [this.lines, this.unsent] = [[], []];
    const report = (status: RunStatus): void => {
      if (!signal.aborted) this.set({ ...status, subject });
    };
    const log = (line: string): void => {
      if (signal.aborted) return;
      if (this.unsent.push(line) === 1) setTimeout(() => this.sendLog(), LOG_PAUSE_MILLISECONDS);
    };
    this.emit("live.log", null);
    report(first);
    this.vacated = this.vacated
      .then(() => (signal.aborted ? undefined : serve?.({ signal, report, log })))
      .catch((error: unknown) =>
        report({ status: "failed", failure: { message: toFailure(error).message, lines: [] } }),
      );
  }

  /** Resolves once no process is left. */
  stop(): Promise<void> {
    this.stopper.abort();
    if (this.state) this.set(null);
    return this.vacated;
  }

  private set(state: LiveState): void {
    this.sendLog();
    this.state = state;
    this.onChange(state);
    this.emit("live.state", state);
  }

  private sendLog(): void {
    const lines = this.unsent.splice(0).slice(-LOG_LINES);
    if (lines.length === 0) return;
    this.lines = [...this.lines, ...lines].slice(-LOG_LINES);
    this.emit("live.log", lines);
  }
}
