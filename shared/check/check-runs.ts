import type { DemoInGroup } from "../catalog/find-demo";
import { errorAt, warningAt, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import type { JavaIndex } from "../java/java-index";
import { simpleName, type JavaParser, type SyntaxTree } from "../java/syntax";
import { SEED } from "../preview/program/seed";
import type { Program } from "../preview/protocol/program";
import { endlessCallIn } from "./run/endless-calls";
import { endlessLoopIn } from "./run/endless-loop";
import { runDemo, type Fault } from "./run/run-demo";
import { isSuppressed } from "./suppressed";

const MOST_STEPS = 8;
const MOST_TREES = 300;

/** What running demos takes from outside. */
export interface Runner {
  programOf(found: DemoInGroup): Promise<Program>;
  parser: JavaParser;
  now: number;
  /** Gives null if the clock had to stop the work. */
  inTime<Result>(work: () => Result): Result | null;
}

function whenOf({ steps }: Fault): string {
  if (steps.length === 0) return "as it opens";
  const last = steps.slice(-MOST_STEPS).map(({ words }) => words);
  const earlier = steps.length - last.length;
  return `when you ${earlier > 0 ? `use ${earlier} other controls, then ` : ""}${last.join(", then ")}`;
}

function sentence(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[.\s]*$/, ".");
}

/** Runs one demo after another. A line that fails in several is reported for the first. */
export class RunCheck {
  private readonly found = new Map<string, Problem>();
  /** Most of a demo's Java is the add-on's, which the demo before it has parsed. */
  private readonly trees = new Map<string, SyntaxTree>();
  private readonly ofLayouts = new Set<string>();

  constructor(
    private readonly java: JavaIndex,
    private readonly runner: Runner,
  ) {}

  get problems(): Problem[] {
    return [...this.found.values()];
  }

  async run(found: DemoInGroup): Promise<void> {
    const { runner } = this;
    const { className, declaredAt } = found.demo;
    const name = simpleName(className);
    const unchecked = (cause: string): void =>
      this.add(warningAt(declaredAt, "not-checked", `${name} was not run to its end. ${cause}`));
    if (this.trees.size > MOST_TREES) this.close();
    try {
      // With scripts, an add-on's elements are no cards, and Java takes the path that it really takes.
      const program = { ...(await runner.programOf(found)), scripts: true };
      const start = { now: runner.now, seed: SEED, location: null };
      const faults = runner.inTime(() =>
        runDemo(program, start, (text) => this.parse(text), this.ofLayouts),
      );
      if (!faults) unchecked("The clock stopped it. A less busy machine may give another result.");
      for (const fault of faults ?? []) {
        const problem = this.problemOf(fault, name);
        const places = [...fault.trace, declaredAt];
        if (!places.some((at) => isSuppressed(this.java, at, problem.code))) this.add(problem);
      }
    } catch (error) {
      unchecked(toFailure(error).message);
    }
  }

  close(): void {
    for (const tree of this.trees.values()) tree.delete();
    this.trees.clear();
  }

  private problemOf(fault: Fault, name: string): Problem {
    const { kind, message, at, trace, steps, doubt } = fault;
    if (kind === "exception") {
      const text = `${name} throws ${whenOf(fault)}: ${sentence(message)}`;
      return doubt
        ? warningAt(at, "uncaught-exception", `${text} This is not certain, as ${doubt}.`)
        : errorAt(at, "uncaught-exception", text);
    }
    const report = steps.every(({ isSure }) => isSure) ? errorAt : warningAt;
    const call = endlessCallIn(this.java, trace);
    if (call) {
      const text = `${name} throws ${whenOf(fault)}: StackOverflowError, as this call always leads back to itself.`;
      return report(call, "uncaught-exception", text);
    }
    const loop = endlessLoopIn(this.java, trace);
    if (loop) {
      const text = `${name} hangs ${whenOf(fault)}: nothing can end this loop.`;
      return report(loop, "endless-loop", text);
    }
    return warningAt(at, "run-limit", `${name} passes a limit ${whenOf(fault)}. ${message}`);
  }

  private add(problem: Problem): void {
    const key = `${problem.path}\n${problem.line}\n${problem.code}`;
    const earlier = this.found.get(key)?.severity;
    if (earlier !== "error" && earlier !== problem.severity) this.found.set(key, problem);
  }

  private parse(text: string): SyntaxTree {
    const tree = this.trees.get(text) ?? this.runner.parser(text);
    this.trees.set(text, tree);
    return tree;
  }
}
