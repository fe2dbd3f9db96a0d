import type { Machine } from "../../language/values/machine";
import { giveUp } from "../basics/failures";

export const WAITS = "It waits for another thread, which only a server has.";

/** The work of another thread that has not had its turn. */
export interface Pending {
  /** The time at which it is due, by the run's clock. */
  at: number;
  run: () => void;
}

/** The interpreter cannot pause, so code waits by running the work of other threads on the spot. */
export class Waiting {
  readonly pending = new Set<Pending>();
  /** Ends the running thread, where it is no listener's and would wait for ever. */
  abandon: (() => void) | undefined;
  private depth = 0;

  constructor(private readonly machine: Machine) {}

  /** Whether the running work was started by code that waits, which must not get its exceptions. */
  get isWaiting(): boolean {
    return this.depth > 0;
  }

  /** Whether the condition comes true in so many milliseconds. */
  within(milliseconds: number, isOver: () => boolean): boolean {
    const last = this.machine.surroundings.now + milliseconds;
    while (!isOver()) {
      this.machine.step(this.pending.size);
      const [next] = [...this.pending].filter(({ at }) => at <= last).sort((a, b) => a.at - b.at);
      if (!next) return false;
      this.pending.delete(next);
      this.depth++;
      try {
        next.run();
      } finally {
        this.depth--;
      }
    }
    return true;
  }

  until(isOver: () => boolean): void {
    if (this.within(Infinity, isOver)) return;
    this.abandon?.();
    giveUp(WAITS);
  }
}

const makeWaiting = (machine: Machine): Waiting => new Waiting(machine);

export function waitingOf(machine: Machine): Waiting {
  return machine.state(makeWaiting);
}
