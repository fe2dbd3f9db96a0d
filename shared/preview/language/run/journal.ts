import { TURN_LIMITS } from "../values/limits";
import type { Note, Outcome, Site } from "../values/machine";
import { GiveUp, LimitReached, Thrown } from "../values/signals";
import { Unknown } from "../values/value";

const STEPS_A_PULSE = 8_192;
/** Throwing costs the host as much as many plain steps. */
const STEPS_A_SIGNAL = 150;
const LONGEST_TRACE = 40;
const TOO_LONG = "This code runs for too long, so the preview stopped it.";
const TOO_DEEP = "These calls nest too deeply, so the preview stopped them.";
const TOO_LARGE = "This code needs too much memory, so the preview stopped it.";
/** Not a pattern, since compiling one near the end of the stack crashes the host. */
const TOO_LARGE_FOR_HOST = ["string length", "array length", "too big", "maximum size"];

export interface Activation {
  readonly site: Site;
}

export interface Witness {
  onNote?: (note: Note) => void;
  /** Hears every few thousand steps which line is running. */
  pulse?: (site: Site | undefined) => void;
}

/** Knows what is running, holds a turn to its limits, and reports where the interpreter gave up. */
export class Journal {
  /** How often the interpreter has given up or needed an unknown value. */
  setbacks = 0;
  lastCause: Unknown = new Unknown("", undefined);
  private running: Activation[] = [];
  private beneath: readonly Site[] = [];
  private steps = 0;
  private nextPulse = STEPS_A_PULSE;
  private allocated = 0;
  private depth = 0;
  private turns = 0;
  private hushed = 0;
  private readonly reported = new Set<string>();

  constructor(private readonly witness: Witness) {}

  enter(activation: Activation): void {
    if (this.depth >= TURN_LIMITS.nestedCalls) throw new LimitReached(TOO_DEEP, this.trace());
    this.depth++;
    this.running.push(activation);
  }

  leave(): void {
    this.depth--;
    this.running.pop();
  }

  trace(): Site[] {
    const sites = this.running.slice(-LONGEST_TRACE).map(({ site }) => site);
    return [...sites.toReversed(), ...this.beneath].slice(0, LONGEST_TRACE);
  }

  step(count: number): void {
    if ((this.steps += count) < this.nextPulse) return;
    if (this.steps > TURN_LIMITS.steps) throw new LimitReached(TOO_LONG, this.trace());
    this.nextPulse = this.steps + STEPS_A_PULSE;
    this.witness.pulse?.(this.site());
  }

  allocate(size: number): void {
    if ((this.allocated += size) > TURN_LIMITS.allocation)
      throw new LimitReached(TOO_LARGE, this.trace());
    this.step(size >> 5);
  }

  at<Result>(trace: readonly Site[], work: () => Result): Result {
    const { running, beneath } = this;
    [this.running, this.beneath] = [[], trace];
    try {
      return work();
    } finally {
      [this.running, this.beneath] = [running, beneath];
    }
  }

  /** For work whose failure loses nothing. */
  quietly<Result>(work: () => Result): Result {
    this.hushed++;
    try {
      return work();
    } finally {
      this.hushed--;
    }
  }

  note(kind: Note["kind"], reason: string, key: string = this.keyOf(reason, this.site())): void {
    if (this.hushed > 0 || this.reported.has(key)) return;
    this.reported.add(key);
    this.witness.onNote?.({ kind, reason, trace: this.trace() });
  }

  /** Reports the cause once a turn, and gives the value to go on with. */
  giveUp(why: string | Unknown): Unknown {
    const cause = typeof why === "string" ? new Unknown(why, this.site()) : why;
    this.setbacks++;
    this.lastCause = cause;
    this.note("gave-up", cause.reason, this.keyOf(cause.reason, cause.site));
    return cause;
  }

  /** What a `catch` of the interpreter does: it throws on all that is no reason to give up. */
  recover(error: unknown, doing = "this"): Unknown {
    if (error instanceof LimitReached) throw error;
    if (error instanceof RangeError && error.message.includes("call stack"))
      throw new LimitReached(TOO_DEEP, this.trace());
    if (
      error instanceof RangeError &&
      TOO_LARGE_FOR_HOST.some((words) => error.message.includes(words))
    )
      throw new LimitReached(TOO_LARGE, this.trace());
    if (error instanceof Thrown) {
      if (error.throwable.trace.length > 0) throw error;
      error.throwable.trace = this.trace();
      this.step(STEPS_A_SIGNAL);
      throw error;
    }
    this.step(STEPS_A_SIGNAL);
    if (error instanceof GiveUp) return this.giveUp(error.why);
    return this.giveUp(
      `The preview could not run ${doing} (${error instanceof Error ? error.message : String(error)}).`,
    );
  }

  turn<Result>(work: () => Result): Outcome<Result> {
    if (this.turns++ === 0) {
      [this.steps, this.allocated, this.nextPulse] = [0, 0, STEPS_A_PULSE];
      this.reported.clear();
    }
    try {
      return { kind: "done", result: work() };
    } catch (error) {
      return this.outcomeOf(error);
    } finally {
      // Work between turns, such as reading an exception's message, has an allowance of its own.
      if (--this.turns === 0) [this.steps, this.allocated, this.nextPulse] = [0, 0, STEPS_A_PULSE];
    }
  }

  private outcomeOf(error: unknown): Outcome<never> {
    try {
      return { kind: "gave-up", reason: this.recover(error).reason };
    } catch (signal) {
      if (signal instanceof Thrown) return { kind: "threw", throwable: signal.throwable };
      const { message, trace } = signal as LimitReached;
      return { kind: "limit", message, trace };
    }
  }

  private site(): Site | undefined {
    return this.running.at(-1)?.site ?? this.beneath[0];
  }

  private keyOf(reason: string, site: Site | undefined): string {
    return `${site?.path}:${site?.line}:${reason}`;
  }
}
