import { createSignal } from "solid-js";
import type { LogEntry } from "../../../shared/preview/protocol/update";

const MOST_ENTRIES = 500;

/** The latest of what one start of a demo has fired and printed. */
export class RunLog {
  private readonly signal = createSignal<readonly LogEntry[]>([]);
  readonly entries = this.signal[0];

  add(entries: readonly LogEntry[]): void {
    if (entries.length > 0)
      this.signal[1]((before) => [...before, ...entries].slice(-MOST_ENTRIES));
  }

  clear(): void {
    this.signal[1]([]);
  }
}
