import type { RunFailure } from "../../../shared/live/state";
import { CAUSES, SYMPTOMS, type Toolchain } from "./causes";
import { withNodeReason } from "./download-causes";
import type { Exit } from "./process-tree";

const MOST_LINES = 12;
const LONGEST_QUOTE = 300;

const ERROR = /^\[(ERROR|FATAL)\]|\bERROR\b|^Caused by: |^[\w.$]+(Exception|Error)\b/;
/** Maven warns of downloads that it can do without, and a server of ports that it can. */
const HARMLESS = /^\[(INFO|WARNING)\]|\b(INFO|WARN|DEBUG)\b/;
/** Where one report in a log ends and another begins. */
const NEXT_REPORT = /^\[(INFO|WARNING)\]|^(\S+ +){0,2}(INFO|WARN|DEBUG|ERROR) /;
const THROWN = /^(Caused by: )?(?:[\w$]+\.)+([\w$]*(?:Exception|Error)\b.*)/;

/** A line and the rest of its report. Maven's reports of a download fit on one line. */
function reportAt(log: readonly string[], at: number): string[] {
  const [line = "", ...rest] = log.slice(at, at + MOST_LINES);
  if (/^\[(ERROR|FATAL)\] .*\bartifacts?\b/.test(line)) return [line];
  const end = rest.findIndex((next) => NEXT_REPORT.test(next));
  return [...new Set([line, ...(end < 0 ? rest : rest.slice(0, end))])];
}

function knownCause(log: readonly string[], tools: Toolchain): RunFailure | undefined {
  for (const causes of [CAUSES, SYMPTOMS]) {
    for (const [at, line] of log.entries()) {
      if (HARMLESS.test(line) && causes === CAUSES) continue;
      const lines = reportAt(log, at);
      const message = causes.map((cause) => cause(line, lines.slice(1), tools)).find(Boolean);
      if (message) return { message, lines };
    }
  }
  return undefined;
}

/** The innermost cause of the first exception, or else Maven's first error. */
function firstError(log: readonly string[]): { quote: string; lines: string[] } | undefined {
  const thrown = log.findIndex((line) => THROWN.test(line));
  const goal = log.findIndex((line) => /^\[(ERROR|FATAL)\] /.test(line));
  const at = thrown < 0 ? goal : thrown;
  if (at < 0) return undefined;
  const lines = reportAt(log, at);
  const innermost = lines.findLast((line) => line.startsWith("Caused by: ")) ?? lines[0] ?? "";
  const quote =
    THROWN.exec(innermost)?.[2] ?? innermost.replace(/^(\[\w+\] )+| -> \[Help \d\]$/g, "");
  return { quote: quote.slice(0, LONGEST_QUOTE).replace(/\.$/, ""), lines };
}

/** Names the first real cause in a log. `what` says what went wrong, for a log with no known sign. */
export function explainStart(log: readonly string[], tools: Toolchain, what: string): RunFailure {
  const known = knownCause(log, tools);
  if (known) return withNodeReason(known, log);
  const error = firstError(log);
  if (error) {
    const message = `${what} The first error is “${error.quote}”. Fix it and run again.`;
    return { message, lines: error.lines };
  }
  const errors = log.filter((line) => ERROR.test(line));
  return {
    message: `${what} Look for the cause in the log, or edit the command.`,
    lines: errors.length > 0 ? errors.slice(0, MOST_LINES) : log.slice(-MOST_LINES),
  };
}

export function howItEnded({ code, signal }: Exit): string {
  return signal ? `was ended by ${signal}` : `ended with exit code ${code}`;
}

/** For a server that has shown its demo. */
export function explainDeath(log: readonly string[], exit: Exit): RunFailure {
  const lines = log.slice(-MOST_LINES);
  const memory = lines.some((line) => line.includes("OutOfMemoryError"));
  const cause = memory ? "ran out of memory" : howItEnded(exit);
  return { message: `The server ${cause}. Run it again.`, lines };
}
