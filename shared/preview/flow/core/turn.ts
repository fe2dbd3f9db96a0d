import type { FileLines } from "../../../places/highlight";
import type { Machine, Site } from "../../language/values/machine";
import { JavaThrowable, type Value } from "../../language/values/value";
import type { Program } from "../../protocol/program";
import type { Failure, Remark, Update } from "../../protocol/update";
import { describeThrowable } from "./failures";

const LONGEST_CODE = 120;
const MOST_REMARKS = 200;
const MOST_FAILURES = 20;

type Report = Omit<Update, "nodes" | "removed" | "classes" | "wakeIn">;

function emptyReport(): Report {
  return {
    calls: [],
    answers: [],
    effects: [],
    remarks: [],
    failures: [],
    ran: [],
    dependencies: [],
  };
}

export function linesOf({ path, line, lastLine }: Site): FileLines {
  return { path, ranges: [{ from: line, to: lastLine }] };
}

/** The program being run, and what the turn under way has to report beside its changes. */
export class Turn {
  /** The player sets it before any code runs. */
  program!: Program;
  report = emptyReport();
  /** Counts the times that something was left out, also those that repeat a remark. */
  omissions = 0;
  /** The statements that were running at each failure, innermost first. */
  readonly traces = new WeakMap<Failure, readonly Site[]>();
  /** What the application lost as it started, until the demo turns out to lack something. */
  private postponed: Remark[] = [];
  private readonly texts = new Map<string, string[]>();

  take(showsGap = false): Report {
    const { report } = this;
    if (
      showsGap ||
      report.remarks.some(({ kind }) => kind === "gave-up") ||
      report.failures.length > 0
    )
      report.remarks.push(...this.postponed.splice(0));
    this.report = emptyReport();
    return report;
  }

  /** Holds back what `work` gives up on. What that leaves unknown may never be read. */
  postpone(work: () => void): void {
    const { remarks } = this.report;
    const earlier = remarks.length;
    work();
    const fresh = remarks.splice(earlier);
    this.postponed.push(...fresh.filter(({ kind }) => kind === "gave-up"));
    remarks.push(...fresh.filter(({ kind }) => kind !== "gave-up"));
  }

  /** Where to report what has no line of its own. */
  get home(): Site {
    const { path, line } = this.program.view;
    return { path, line, lastLine: line };
  }

  remark(kind: Remark["kind"], reason: string, site = this.home): void {
    if (kind === "gave-up") this.omissions++;
    const { remarks } = this.report;
    const repeats = remarks.some(
      (each) =>
        each.reason === reason &&
        each.lines.path === site.path &&
        each.lines.ranges[0]?.from === site.line,
    );
    if (repeats || remarks.length >= MOST_REMARKS) return;
    const code = this.codeAt(site);
    const short = code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code;
    remarks.push({ kind, lines: linesOf(site), code: short, reason });
  }

  fail(kind: Failure["kind"], message: string, trace: readonly Site[]): void {
    const { path, line } = trace[0] ?? this.home;
    const { failures } = this.report;
    const failure = { kind, message, at: { path, line } };
    this.traces.set(failure, trace);
    if (failures.length < MOST_FAILURES) failures.push(failure);
  }

  /** Has the pane show an exception with its line. */
  uncaught(throwable: Value): void {
    if (!(throwable instanceof JavaThrowable)) return;
    const { message, trace } = describeThrowable(throwable);
    this.fail("exception", message, trace);
  }

  /** The text of some lines, on one line. */
  codeAt({ path, line, lastLine }: Site): string {
    const lines = this.texts.get(path) ?? this.program.java[path]?.split(/\r\n?|\n/) ?? [];
    this.texts.set(path, lines);
    const text = lines.slice(line - 1, Math.min(lastLine, line + 20)).join(" ");
    return text.slice(0, 4000).replace(/\s+/g, " ").trim();
  }
}

const makeTurn = (): Turn => new Turn();

export function turnOf(machine: Machine): Turn {
  return machine.state(makeTurn);
}

/** Says at the running statement that only a server can do something, and goes on. */
export function needsServer(machine: Machine, reason: string, site = machine.trace()[0]): void {
  turnOf(machine).remark("needs-server", reason, site);
}

export function vaadinMajor(machine: Machine): number {
  return Number.parseInt(turnOf(machine).program.vaadinVersion);
}

const MOST_LISTENERS = 100;

/** Runs the repository's code at `site` as a listener, so that the pane can mark its lines. */
export function asListener<Result>(
  machine: Machine,
  site: Site | undefined,
  work: () => Result,
): Result {
  const turn = turnOf(machine);
  if (!site || turn.report.ran.length >= MOST_LISTENERS) return work();
  const run = { lines: linesOf(site), complete: false };
  turn.report.ran.push(run);
  const before = turn.omissions;
  const result = work();
  run.complete = turn.omissions === before;
  return result;
}

/** Calls a listener that Java gave. Use it in place of `machine.call` for every kind of listener. */
export function callListener(machine: Machine, listener: Value, ...args: Value[]): Value {
  return asListener(machine, machine.siteOf(listener), () => machine.call(listener, ...args));
}
