import { isLibraryPath } from "../../language/values/library-sources";
import type { Machine, Written } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { turnOf } from "./turn";

const MOST_CALLS = 300;

export interface MadeCall {
  /** `new` for the component's creation. */
  name: string;
  args: readonly Value[];
  written: Written;
  givesSelf: boolean;
  /** It ran in a later turn than the one that made the component, as a listener's calls do. */
  isLate?: boolean;
}

/** The repository's calls on one component: each place once, in the order in which they last ran. */
export class CallHistory {
  private byPlace: Map<Written, MadeCall> | undefined;
  private firstTurn: object | undefined;

  get calls(): MadeCall[] {
    return [...(this.byPlace?.values() ?? [])];
  }

  note(machine: Machine, call: MadeCall): void {
    if (isLibraryPath(call.written.path)) return;
    const { report } = turnOf(machine);
    this.firstTurn ??= report;
    this.byPlace ??= new Map();
    const before = this.byPlace.get(call.written);
    call.isLate = before?.isLate !== false && report !== this.firstTurn;
    if (this.byPlace.delete(call.written) || this.byPlace.size < MOST_CALLS)
      this.byPlace.set(call.written, call);
  }
}
