import type { Location } from "../../errors/problem";
import { JavaIndex } from "../../java/java-index";
import type { JavaParser } from "../../java/syntax";
import { createMachine } from "../language/create-machine";
import type { Machine, Note, Outcome } from "../language/values/machine";
import { Thrown } from "../language/values/signals";
import type { JavaThrowable } from "../language/values/value";
import { logOf } from "../libraries/basics/log";
import { serviceOf } from "../flow/application/service";
import { startApplication } from "../flow/application/start-up";
import { clockOf } from "../flow/core/clock";
import { Facts } from "../flow/core/facts";
import { scriptsOf } from "../flow/core/scripts";
import { ERROR_EVENT, sessionOf } from "../flow/core/session";
import { callListener, turnOf, type Turn } from "../flow/core/turn";
import { uiOf } from "../flow/core/ui";
import { UNKNOWN_NODE } from "../flow/dom/element";
import { treeOf } from "../flow/dom/state-node";
import type { Input } from "../protocol/input";
import type { Program, Start } from "../protocol/program";
import { isSurelyMissing } from "../protocol/resource-marks";
import type { Update } from "../protocol/update";
import { ChangeWriter } from "./changes";
import { deliver } from "./inputs";
import { LIBRARY } from "./library";
import { layoutNames, openView, showUnfinishedView } from "./open-view";
import { ServedResources } from "./served-resources";

/** Told now and then where a long turn is, so that its host can name the line if it never ends. */
export type Pulse = (at: Location | null) => void;

/** One running demo. The same program, start and inputs give the same updates. */
export class Player {
  readonly machine: Machine;
  readonly java: JavaIndex;
  /** Whether the view was made and entered with no error. */
  hasOpened = false;
  private readonly served: ServedResources;
  private readonly turn: Turn;
  private readonly writer: ChangeWriter;
  private readonly classes = new Set<string>();

  constructor(
    program: Program,
    private readonly start: Start,
    parser: JavaParser,
    pulse?: Pulse,
  ) {
    const { resources, binaries, bytes = {} } = program;
    const surroundings = {
      now: start.now,
      seed: start.seed,
      resource: (name: string) => (Object.hasOwn(resources, name) ? resources[name] : undefined),
      hasFile: (name: string) => binaries.includes(name),
      bytes: (name: string) => (Object.hasOwn(bytes, name) ? bytes[name] : undefined),
      lacksFile: (name: string) => isSurelyMissing(program.resourceMarks, name),
    };
    this.java = new JavaIndex(new Map(Object.entries(program.java)), parser);
    this.machine = createMachine({
      java: this.java,
      library: LIBRARY,
      surroundings,
      onNote: (note) => this.note(note),
      from: program.view.path,
      ...(pulse && { pulse: (site) => pulse(site ? { path: site.path, line: site.line } : null) }),
    });
    this.turn = Object.assign(turnOf(this.machine), { program });
    serviceOf(this.machine).start = start;
    this.served = new ServedResources(this.machine, (work) => this.run(work));
    this.writer = new ChangeWriter(this.machine);
  }

  /** Starts the application and makes the view. Call it once, before any input. */
  open(): Update {
    const { machine, turn } = this;
    const { location, layouts: withLayouts = true } = this.start;
    // As in Flow, the session's error handler hears of none of this.
    const step = (work: () => void): boolean =>
      this.report(machine.turn(() => machine.at([turn.home], work)));
    uiOf(machine);
    const locales = startApplication(machine, step);
    this.hasOpened = step(() => openView(machine, location, withLayouts));
    const named = machine.turn(() => layoutNames(machine, location));
    const layouts = named.kind === "done" ? named.result : [];
    // A layout that passed a limit has ended the turn before the view was made.
    if (!this.hasOpened && withLayouts && layouts.length > 0 && !uiOf(machine).firstView)
      this.hasOpened = step(() => openView(machine, location, false));
    if (!this.hasOpened) this.run(() => showUnfinishedView(machine));
    return { ...this.respond(), choices: { layouts, locales } };
  }

  take(input: Input): Update {
    this.run(() => deliver(this.machine, this.writer, input));
    return this.respond();
  }

  private run(work: () => void): void {
    const outcome = this.machine.turn(work);
    const { errorHandler } = sessionOf(this.machine);
    if (outcome.kind !== "threw" || errorHandler === null) this.report(outcome);
    else this.report(this.machine.turn(() => this.caught(outcome.throwable)));
  }

  private caught(throwable: JavaThrowable): void {
    const { errorHandler } = sessionOf(this.machine);
    if (errorHandler === null) return this.turn.uncaught(throwable);
    callListener(this.machine, errorHandler, new Facts(ERROR_EVENT, { getThrowable: throwable }));
  }

  /** Says whether the work came to its end. */
  private report(outcome: Outcome<unknown>): boolean {
    if (outcome.kind === "gave-up") this.turn.remark("gave-up", outcome.reason);
    else if (outcome.kind === "limit") this.turn.fail("limit", outcome.message, outcome.trace);
    else if (outcome.kind === "threw") this.turn.uncaught(outcome.throwable);
    return outcome.kind === "done";
  }

  private note({ kind, reason, trace }: Note): void {
    this.turn.remark(kind, reason, trace[0]);
  }

  /** Runs what was put off until the response. One task that throws does not stop the others. */
  private runTasks(): void {
    const { machine } = this;
    const tree = treeOf(machine);
    for (let tasks = tree.takeDueTasks(); tasks.length > 0; tasks = tree.takeDueTasks()) {
      for (const task of tasks) {
        machine.step(10);
        try {
          machine.attempt(task);
        } catch (error) {
          if (!(error instanceof Thrown)) throw error;
          this.caught(error.throwable);
        }
      }
    }
  }

  private respond(): Update {
    const { machine, turn, writer } = this;
    this.run(() => this.runTasks());
    let changes: Pick<Update, "nodes" | "removed"> = { nodes: [], removed: [] };
    this.run(() => {
      changes = writer.take();
      turn.report.calls = scriptsOf(machine).take();
    });
    changes.nodes = this.served.filledIn(changes.nodes);
    turn.report.calls = this.served.filledIn(turn.report.calls);
    const classes = machine
      .usedClasses()
      .map(({ name }) => name)
      .filter((name) => !this.classes.has(name) && this.classes.add(name));
    const log = logOf(machine).take();
    const showsGap = changes.nodes.some(({ create }) => create?.tag === UNKNOWN_NODE);
    const { wakeIn } = clockOf(machine);
    return { ...changes, ...turn.take(showsGap), classes, wakeIn, ...(log.length > 0 && { log }) };
  }
}
