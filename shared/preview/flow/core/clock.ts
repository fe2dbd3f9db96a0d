import type { Machine } from "../../language/values/machine";
import { subscribe, type Undo } from "../dom/state-node";

interface Alarm {
  at: number;
  work: () => void;
}

/** The work that waits for time to pass. Only the player's ticks move the time on. */
export class Clock {
  private readonly alarms: Alarm[] = [];

  constructor(private readonly machine: Machine) {}

  after(milliseconds: number, work: () => void): Undo {
    const { machine } = this;
    const trace = machine.trace();
    machine.allocate(10);
    const at = machine.surroundings.now + Math.max(milliseconds, 0);
    return subscribe(this.alarms, { at, work: () => machine.at(trace, work) });
  }

  /** Work that throws is not repeated, as with an executor. */
  every(first: number, period: number, work: () => void): Undo {
    let stopped = false;
    const run = (): void => {
      work();
      if (!stopped) cancel = this.after(Math.max(period, 1), run);
    };
    let cancel = this.after(first, run);
    return () => {
      stopped = true;
      cancel();
    };
  }

  get wakeIn(): number | null {
    const next = this.alarms.reduce((soonest, { at }) => Math.min(soonest, at), Infinity);
    return next === Infinity ? null : Math.max(next - this.machine.surroundings.now, 0);
  }

  /** Moves the time on, and runs what is due by then, the earliest first. */
  advance(milliseconds: number, run: (work: () => void) => void): void {
    const now = (this.machine.surroundings.now += milliseconds);
    for (const alarm of this.alarms.filter(({ at }) => at <= now).toSorted((a, b) => a.at - b.at)) {
      const index = this.alarms.indexOf(alarm);
      if (index < 0) continue;
      this.alarms.splice(index, 1);
      run(alarm.work);
    }
  }
}

const makeClock = (machine: Machine): Clock => new Clock(machine);

export function clockOf(machine: Machine): Clock {
  return machine.state(makeClock);
}
