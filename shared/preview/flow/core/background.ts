import type { Machine } from "../../language/values/machine";
import { LimitReached } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { waitingOf, WAITS } from "../../libraries/concurrent/waiting";
import type { Undo } from "../dom/state-node";
import { clockOf } from "./clock";
import { needsServer } from "./turn";

const MOST_SLEEPS = 1000;
const ENDLESS = "Its thread goes on for longer than a preview can follow. That needs a server.";
const RUNS_AHEAD =
  "A thread is run ahead at once, and what it hands to the UI is shown when its time has come.";

/** A thread, a timer, an executor or a task: something whose work can be called off. */
export class Job extends JavaObject {
  target: Value = null;
  cancelled = false;
  readonly undos: Undo[] = [];
  readonly repeating: Undo[] = [];

  stopRepeating(): void {
    for (const undo of this.repeating.splice(0)) undo();
  }

  cancel(): boolean {
    this.stopRepeating();
    this.cancelled = true;
    for (const undo of this.undos.splice(0)) undo();
    return true;
  }
}

class Abandoned extends LimitReached {}

/**
 * Stands in for other threads. The interpreter cannot pause, so a task runs to its end between two
 * inputs, and only counts the time that it sleeps.
 */
export class Background {
  private running: { jobs: readonly Job[]; slept: number; sleeps: number } | undefined;

  constructor(private readonly machine: Machine) {
    waitingOf(machine).abandon = () => this.running && this.abandon(WAITS);
  }

  /** Those that the running task belongs to. */
  get jobs(): readonly Job[] {
    return this.running?.jobs ?? [];
  }

  /** Any of `jobs` calls it off. */
  start(jobs: readonly Job[], work: () => void, delay = 0, period?: number): void {
    const clock = clockOf(this.machine);
    const run = (): void => {
      const { running } = this;
      this.running = { jobs, slept: 0, sleeps: 0 };
      try {
        work();
      } catch (error) {
        if (!(error instanceof Abandoned)) throw error;
      } finally {
        this.running = running;
      }
    };
    const first = delay + (this.running?.slept ?? 0);
    const undo = period === undefined ? this.once(first, run) : clock.every(first, period, run);
    for (const job of jobs) (period === undefined ? job.undos : job.repeating).push(undo);
  }

  /** In a listener, the reader would only wait. */
  sleep(milliseconds: number): void {
    const { running, machine } = this;
    if (!running) return;
    machine.assume(RUNS_AHEAD);
    running.slept += milliseconds;
    if (++running.sleeps >= MOST_SLEEPS) this.abandon(ENDLESS);
  }

  /** As `inTime`, for the end of a task, which other code may wait for. */
  atItsEnd(work: () => void): void {
    if (this.running?.slept) this.start(this.running.jobs, work);
    else work();
  }

  /** Does something now, or when the running task would have come to it. */
  inTime(work: () => void): void {
    const { running } = this;
    if (!running?.slept) return work();
    const undo = clockOf(this.machine).after(running.slept, work);
    for (const job of running.jobs) job.undos.push(undo);
  }

  /** It runs when its time has come, or before that if code waits for it. */
  private once(delay: number, work: () => void): Undo {
    const { machine } = this;
    const { pending } = waitingOf(machine);
    const run = (): void => {
      undo();
      work();
    };
    const task = { at: machine.surroundings.now + delay, run };
    const cancel = clockOf(machine).after(delay, run);
    const undo = (): void => {
      cancel();
      pending.delete(task);
    };
    pending.add(task);
    return undo;
  }

  private abandon(reason: string): never {
    needsServer(this.machine, reason);
    throw new Abandoned(reason, this.machine.trace());
  }
}

const makeBackground = (machine: Machine): Background => new Background(machine);

export function backgroundOf(machine: Machine): Background {
  return machine.state(makeBackground);
}
