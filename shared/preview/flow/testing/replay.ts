import { Unknown, type Value } from "../../language/values/value";
import { uiOf } from "../core/ui";
import { Element } from "../dom/element";
import { Run } from "./ask-tables";
import type { Flow } from "./cases";
import { inFull, TREE, type Step, type Subject } from "./recording";
import { changed, factsOf, treeOf } from "./trees";
import { isCompared } from "./wiring";

export interface Verdict {
  /** The cases in which a known answer differs from Flow's. */
  wrong: string[];
  /** The members that gave an unknown answer, with the reason. */
  gaps: Map<string, string>;
}

/** Starting an application costs more than most subjects do, so some share one. */
const SUBJECTS_A_RUN = 12;

function codesOf({ maker, cases }: Subject): string[] {
  const codes = new Set([maker, ...cases.flat().map(([code]) => code)]);
  return [...codes].filter((code) => code && code !== TREE);
}

/** A class with a method for each call, which takes the subject. */
function sourceOf(subject: Subject, className: string): string {
  const { type, maker } = subject;
  const methods = codesOf(subject).map((code, index) => {
    if (code === maker || code.startsWith("new "))
      return `static Object call${index}(Object unused) { forget(null); return ${code}; }`;
    const call = `${maker ? "it" : type}.${code}`;
    return `static Object call${index}(${type} it) { return ${call}; }`;
  });
  return inFull(`package judged; class ${className} extends Subjects {\n${methods.join("\n")}\n}`);
}

class Replay {
  readonly verdict: Verdict = { wrong: [], gaps: new Map() };
  private readonly codes: string[];
  private readonly fresh: string[];
  /** What a new subject has wrong is told once, and not again for each case. */
  private readonly told = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly className: string,
    private readonly subject: Subject,
  ) {
    this.codes = codesOf(subject);
    this.fresh = changed([], this.first?.find(([code]) => code === TREE)?.[1] ?? "");
  }

  get first(): Step[] | undefined {
    return this.subject.cases.find(([[code]]) => code === this.subject.maker);
  }

  /** Says whether all its answers were known. */
  play(steps: readonly Step[]): boolean {
    const { maker } = this.subject;
    const makes = (code: string): boolean => code === maker || code.startsWith("new ");
    let it: Value = null;
    for (const step of maker && !makes(steps[0][0]) ? [[maker, ""], ...steps] : steps) {
      const [code, right] = step;
      let ours: string | Unknown;
      if (code === TREE) ours = this.treeAgainst(it, steps === this.first ? [] : this.fresh, right);
      else {
        const name = `call${this.codes.indexOf(code)}`;
        const result = this.run.attempt((machine) =>
          machine.invokeStatic(this.className, name, it),
        );
        if ("answer" in result) ours = result.answer;
        else if (makes(code))
          [it, ours] = [result.value, right === "" ? "" : this.made(result.value)];
        else if (right === "") ours = "";
        else
          ours = this.run.answerOf((m) => m.invokeStatic("judged.Shown", "of", result.value, it));
      }
      if (ours instanceof Unknown) {
        this.verdict.gaps.set(code.replace(/[ (].*/, ""), ours.reason);
        return false;
      }
      if (ours === right) continue;
      const calls = steps.slice(0, steps.indexOf(step as Step) + 1).map(([each]) => each);
      const flow = code === TREE && !`${ours}${right}`.includes("!") ? "" : `, Flow: ${right}`;
      this.verdict.wrong.push(`${maker || this.subject.type}: ${calls.join("; ")}: ${ours}${flow}`);
      break;
    }
    return true;
  }

  /** A class that has no table can be made, but nothing is known of its constructor. */
  private made(it: Value): string | Unknown {
    const isGuess = it !== null && this.run.machine.classOf(it).origin === "unknown";
    return isGuess ? new Unknown("The class has no table.", undefined) : "";
  }

  clear(): void {
    this.run.attempt((machine) => (uiOf(machine).element.removeChildren(), null));
    this.run.respond();
    this.run.attempt((machine) => (uiOf(machine).element.removeChildren(), null));
  }

  /** Gives `change` itself if the trees agree. */
  private treeAgainst(it: Value, before: readonly string[], change: string): string | Unknown {
    const root = this.run.attempt((machine) => machine.invokeStatic(this.className, "attach", it));
    if ("answer" in root) return root.answer;
    const failure = this.run.respond();
    if (failure !== undefined || change.startsWith("!")) return failure ?? "no exception";
    const right = changed(before, change);
    const ours = (root.value instanceof Element ? factsOf(treeOf(root.value)) : []).filter(
      isCompared,
    );
    const differences = [
      ...right.filter((fact) => !ours.includes(fact)).map((fact) => `lacks ${fact}`),
      ...ours.filter((fact) => !right.includes(fact)).map((fact) => `has ${fact}`),
    ].filter((each) => !this.told.has(each));
    if (before.length === 0) for (const each of differences) this.told.add(each);
    return differences.join(", ") || change;
  }
}

function verdictOf(run: Run, className: string, subject: Subject): Verdict {
  const replayed = new Replay(run, `judged.${className}`, subject);
  const { first } = replayed;
  for (const steps of first ? new Set([first, ...subject.cases]) : subject.cases) {
    const isKnown = replayed.play(steps);
    if (steps.length > 1 || steps[0][0] === TREE) replayed.clear();
    if (!isKnown && steps === first && replayed.verdict.gaps.has("new")) break;
  }
  return replayed.verdict;
}

/** A verdict for each subject, in their order. */
export function replay(flow: Flow, subjects: readonly Subject[]): Verdict[] {
  const verdicts: Verdict[] = [];
  while (verdicts.length < subjects.length) {
    const some = subjects.slice(verdicts.length, verdicts.length + SUBJECTS_A_RUN);
    const run = new Run(
      flow,
      some.map((subject, index) => [`Calls${index}`, sourceOf(subject, `Calls${index}`)]),
    );
    verdicts.push(...some.map((subject, index) => verdictOf(run, `Calls${index}`, subject)));
  }
  return verdicts;
}
