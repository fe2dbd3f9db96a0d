import type { Location } from "../../errors/problem";
import type { JavaParser } from "../../java/syntax";
import { turnOf } from "../../preview/flow/core/turn";
import { uiOf } from "../../preview/flow/core/ui";
import { Player } from "../../preview/player/player";
import type { Program, Start } from "../../preview/protocol/program";
import type { Failure } from "../../preview/protocol/update";
import { Doubts } from "./doubts";
import type { Gesture } from "./gestures";
import { Visitor, type Order } from "./visitor";

/** So many of a demo's failures are tried again, each with its last step alone. */
const MOST_REPLAYS = 5;

type Step = Pick<Gesture, "key" | "isSure"> & { words: string };

export interface Fault extends Failure {
  /** The statements that were running, innermost first. */
  trace: readonly Location[];
  /** What was done after the demo had opened. */
  steps: Step[];
  doubt: string | undefined;
}

/** After a guess, nothing that follows is sure. */
const SURE_FIRST: Order = (a, b) => Number(b.isSure) - Number(a.isSure) || a.order - b.order;

class Run {
  readonly faults: Fault[] = [];
  readonly visitor: Visitor;
  private readonly doubts: Doubts;
  private readonly steps: Step[] = [];

  constructor(program: Program, start: Start, parser: JavaParser) {
    this.doubts = new Doubts(program);
    const player = new Player(program, start, parser);
    this.visitor = new Visitor(player, (update) => {
      this.doubts.note(update);
      for (const failure of update.failures) {
        const trace = turnOf(player.machine).traces.get(failure) ?? [];
        const doubt = this.doubts.about(failure);
        this.faults.push({ ...failure, trace, steps: [...this.steps], doubt });
      }
    });
    this.visitor.open();
  }

  /** A view that is half made is none that a reader would get, and each limit takes seconds. */
  get canGoOn(): boolean {
    return this.visitor.player.hasOpened && this.faults.every(({ kind }) => kind !== "limit");
  }

  use(gesture: Gesture): void {
    this.steps.push({ key: gesture.key, isSure: gesture.isSure, words: gesture.words() });
    this.doubts.before(gesture, this.visitor);
    this.visitor.use(gesture);
  }
}

function isSame(a: Failure, b: Failure): boolean {
  return a.kind === b.kind && a.at.path === b.at.path && a.at.line === b.at.line;
}

/** The gestures on the layouts around the view that has just opened. */
function aroundView({ player, screen }: Visitor): (gesture: Gesture) => boolean {
  const { firstView } = uiOf(player.machine);
  const view = firstView?.hasElement ? screen.node(firstView.element.id) : undefined;
  const own = new Set(view ? screen.visible(view) : []);
  const page = view ? screen.visible(screen.body.children[0]) : [];
  const ids = new Set(page.filter((node) => !own.has(node)).map(({ id }) => id));
  return ({ node }) => ids.has(node);
}

/**
 * Opens a demo and uses each control once. Gives the first failure of each line. `ofLayouts` has the
 * kinds of gesture that earlier demos made on their layouts, and gains this one's.
 */
export function runDemo(
  program: Program,
  start: Start,
  parser: JavaParser,
  ofLayouts: Set<string>,
): Fault[] {
  const run = new Run(program, start, parser);
  const isAround = aroundView(run.visitor);
  const earlier = new Set(ofLayouts);
  const isWanted = (each: Gesture): boolean =>
    !each.lacksData && !(isAround(each) && earlier.has(each.kind));
  while (run.canGoOn) {
    const next = run.visitor.next(SURE_FIRST, isWanted);
    if (!next) break;
    if (isAround(next)) ofLayouts.add(next.kind);
    run.use(next);
  }
  const shortened = (fault: Fault): Fault => {
    const again = new Run(program, start, parser);
    const last = again.visitor.gestures().find(({ key }) => key === fault.steps.at(-1)?.key);
    if (last) again.use(last);
    return again.faults.find((each) => isSame(each, fault)) ?? fault;
  };
  const { faults } = run;
  return (
    faults
      .filter((fault) => faults.find((each) => isSame(each, fault)) === fault)
      .map((fault, index) =>
        fault.steps.length > 1 && index < MOST_REPLAYS ? shortened(fault) : fault,
      )
      // A server would have shown an error in place of what the first failure left half done.
      .map((fault, index) =>
        index > 0 && fault.steps.length > 1
          ? { ...fault, doubt: fault.doubt ?? "an earlier step had failed" }
          : fault,
      )
  );
}
