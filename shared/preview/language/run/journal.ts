import type { Body } from "../types/typed-tree";
import { STEPS, TURN_LIMITS } from "../values/limits";
import type { Note, Outcome, RunningCall, Site } from "../values/machine";
import { GiveUp, LimitReached, Thrown } from "../values/signals";
import { Unknown, type JavaThrowable } from "../values/value";

const STEPS_A_PULSE = 65_536;
/** What is left to a library's method that has passed a limit before. */
const STEPS_A_RETRY = TURN_LIMITS.steps / 1_000;
const LONGEST_TRACE = 40;
const TOO_LONG = "This code runs for too long, so the preview stopped it.";
const TOO_DEEP = "These calls nest too deeply, so the preview stopped them.";
const TOO_LARGE = "This code needs too much memory, so the preview stopped it.";
/** Not a pattern, since compiling one near the end of the stack crashes the host. */
const TOO_LARGE_FOR_HOST = ["string length", "array length", "too big", "maximum size"];

export interface Activation {
  readonly body: Body;
  readonly site: Site;
  caller: Activation | undefined;
}

export interface Witness {
  onNote?: (note: Note) => void;
  /** Hears every few thousand steps which line is running. */
  pulse?: (site: Site | undefined) => void;
}

/** Whether an exception has been told where it was made. A table's has not, as it is thrown. */
export function isLocated({ trace, calls }: JavaThrowable): boolean {
  return trace.length > 0 || calls.length > 0;
}

/** Knows what is running, holds a turn to its limits, and reports where the interpreter gave up. */
export class Journal {
  /** How often the interpreter has given up or needed an unknown value. */
  setbacks = 0;
  lastCause: Unknown = new Unknown("", undefined);
  running: Activation | undefined;
  private beneath: readonly Site[] = [];
  private steps = 0;
  private nextPulse = STEPS_A_PULSE;
  private stepLimit: number = TURN_LIMITS.steps;
  private allocated = 0;
  private allocationLimit: number = TURN_LIMITS.allocation;
  private readonly overrun = new Set<Body>();
  private depth = 0;
  private turns = 0;
  private hushed = 0;
  private readonly reported = new Set<string>();

  constructor(private readonly witness: Witness) {}

  enter(activation: Activation): void {
    if (this.depth >= TURN_LIMITS.nestedCalls) throw new LimitReached(TOO_DEEP, this.trace());
    this.depth++;
    activation.caller = this.running;
    this.running = activation;
  }

  leave({ caller }: Activation): void {
    this.depth--;
    this.running = caller;
  }

  /** A reader can open only the repository's lines, so a library's count as the line that called it. */
  trace(most = LONGEST_TRACE): Site[] {
    const sites: Site[] = [];
    for (let each = this.running; each && sites.length < most; each = each.caller)
      if (!each.body.owner.isFromLibrary) sites.push(each.site);
    return [...sites, ...this.beneath].slice(0, most);
  }

  calls(): RunningCall[] {
    const calls: RunningCall[] = [];
    for (let each = this.running; each && calls.length < LONGEST_TRACE; each = each.caller)
      if (each.body.name)
        calls.push({ owner: each.body.owner, name: each.body.name, site: each.site });
    return calls;
  }

  locate(throwable: JavaThrowable): void {
    throwable.trace = this.trace();
    throwable.calls = this.calls();
  }

  step(count: number): void {
    if ((this.steps += count) >= this.nextPulse) this.pulse();
  }

  allocate(size: number): void {
    if ((this.allocated += size) > this.allocationLimit)
      throw new LimitReached(TOO_LARGE, this.trace());
    this.step(size >> 2);
  }

  /** Gives a call into a library half of what the turn has left. Past that, it gives up, and the turn goes on. */
  rationed<Result>(body: Body, work: () => Result): Result {
    const { stepLimit, allocationLimit } = this;
    const half = (stepLimit - this.steps) >> 1;
    this.stepLimit = this.steps + (this.overrun.has(body) ? Math.min(half, STEPS_A_RETRY) : half);
    this.nextPulse = Math.min(this.nextPulse, this.stepLimit);
    this.allocationLimit = (allocationLimit + this.allocated) >> 1;
    try {
      return work();
    } catch (error) {
      const limit = this.limitIn(error);
      // A subclass is another's signal.
      if (limit?.constructor !== LimitReached) throw error;
      this.steps = Math.min(this.steps, this.stepLimit) + STEPS.overrun;
      this.allocated = Math.min(this.allocated, this.allocationLimit);
      this.overrun.add(body);
      const { simpleName, name } = body.owner;
      throw new GiveUp(
        `${limit.message.slice(0, -1)} in the library's class ${simpleName || name}.`,
      );
    } finally {
      this.stepLimit = stepLimit;
      this.allocationLimit = allocationLimit;
    }
  }

  at<Result>(trace: readonly Site[], work: () => Result): Result {
    const { running, beneath } = this;
    [this.running, this.beneath] = [undefined, trace];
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
    if ((this.hushed > 0 && kind !== "sample-data") || this.reported.has(key)) return;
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
    const limit = this.limitIn(error);
    if (limit) throw limit;
    if (error instanceof Thrown) {
      const isNew = !isLocated(error.throwable);
      if (isNew) this.locate(error.throwable);
      this.step(isNew ? STEPS.signal : STEPS.unwinding);
      throw error;
    }
    this.step(STEPS.signal);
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

  private pulse(): void {
    if (this.steps > this.stepLimit) throw new LimitReached(TOO_LONG, this.trace());
    this.nextPulse = Math.min(this.steps + STEPS_A_PULSE, this.stepLimit + 1);
    this.witness.pulse?.(this.site());
  }

  /** The host has limits of its own. */
  private limitIn(error: unknown): LimitReached | undefined {
    if (!(error instanceof RangeError)) return error instanceof LimitReached ? error : undefined;
    if (error.message.includes("call stack")) return new LimitReached(TOO_DEEP, this.trace());
    const isTooLarge = TOO_LARGE_FOR_HOST.some((words) => error.message.includes(words));
    return isTooLarge ? new LimitReached(TOO_LARGE, this.trace()) : undefined;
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
    return this.trace(1)[0];
  }

  private keyOf(reason: string, site: Site | undefined): string {
    return `${site?.path}:${site?.line}:${reason}`;
  }
}
