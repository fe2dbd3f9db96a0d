import type { Machine } from "../../language/values/machine";
import { Unknown } from "../../language/values/value";
import type { LogEntry } from "../../protocol/update";

const MOST_ENTRIES = 200;
const LONGEST_TEXT = 1000;

/** What was fired and printed since the last update. Past its bound, no text is worked out. */
export class Log {
  private entries: LogEntry[] = [];
  private dropped = 0;
  /** The entry of a `print` whose line has not ended. */
  private open: LogEntry | undefined;

  constructor(private readonly machine: Machine) {}

  /** A text that is not known costs the demo nothing, so it is no skipped line. */
  add(kind: LogEntry["kind"], text: () => string): LogEntry | undefined {
    if (this.entries.length >= MOST_ENTRIES) {
      this.dropped++;
      return undefined;
    }
    const written = this.textOf(text);
    const [site] = this.machine.trace();
    const entry = { kind, text: written, at: site ? { path: site.path, line: site.line } : null };
    this.entries.push(entry);
    return entry;
  }

  print(text: () => string, endsLine: boolean): void {
    const { open } = this;
    if (open && open.text.length <= LONGEST_TEXT) open.text += this.textOf(text);
    const entry = open ?? this.add("java", text);
    this.open = endsLine || entry?.text.endsWith("\n") ? undefined : entry;
  }

  take(): LogEntry[] {
    const taken = this.entries.map(({ text, ...entry }) => ({
      ...entry,
      text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text.trimEnd(),
    }));
    if (this.dropped > 0)
      taken.push({ kind: "java", text: `… and ${this.dropped} more`, at: null });
    [this.entries, this.dropped, this.open] = [[], 0, undefined];
    return taken;
  }

  private textOf(text: () => string): string {
    const written = this.machine.quietly(text);
    return written instanceof Unknown ? "(not known)" : written;
  }
}

const makeLog = (machine: Machine): Log => new Log(machine);

export function logOf(machine: Machine): Log {
  return machine.state(makeLog);
}
