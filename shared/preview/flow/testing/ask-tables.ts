import { requireDemo } from "../../../catalog/find-demo";
import { repositoryOf, testParser } from "../../../testing/repository";
import type { Machine } from "../../language/values/machine";
import { Unknown, type Value } from "../../language/values/value";
import { Player } from "../../player/player";
import { gatherProgram } from "../../program/gather";
import { turnOf } from "../core/turn";
import { filesIn, oneLine, type Flow, type WrittenCase } from "./cases";

const pathOf = (name: string): string => `src/main/java/judged/${name}`;

const FIXTURES = Object.fromEntries(filesIn("java").map(([name, text]) => [pathOf(name), text]));
const RESOURCES = Object.fromEntries(filesIn("resources"));
const repository = await repositoryOf(FIXTURES);
const program = await gatherProgram(repository, {
  ...requireDemo(repository.catalog, "judged.Home"),
  help: false,
});
const parser = await testParser();

/** A step's value, or else its answer: an exception, or unknown. */
export type Result = { value: Value } | { answer: string | Unknown };

/** A running application, in which the static methods of some more classes are called. */
export class Run {
  readonly machine: Machine;
  private readonly player: Player;

  constructor(flow: Flow, sources: readonly (readonly [className: string, source: string])[]) {
    const files = sources.map(([name, source]) => [pathOf(`${name}.java`), source] as const);
    this.player = new Player(
      {
        ...program,
        java: { ...FIXTURES, ...Object.fromEntries(files) },
        resources: RESOURCES,
        vaadinVersion: flow.version,
        scripts: true,
      },
      { now: Date.UTC(2024, 4, 17), seed: 1, location: null },
      parser,
    );
    this.machine = this.player.machine;
  }

  /** Work during which anything is left out has no known result. */
  attempt(work: (machine: Machine) => Value): Result {
    const { machine } = this;
    const turn = turnOf(machine);
    turn.take();
    const outcome = machine.turn(() => work(machine));
    const reason = turn.take().remarks.find(({ kind }) => kind === "gave-up")?.reason;
    if (reason !== undefined) return { answer: new Unknown(reason, undefined) };
    if (outcome.kind === "threw")
      return { answer: `!${machine.classOf(outcome.throwable).simpleName}` };
    if (outcome.kind === "done")
      return outcome.result instanceof Unknown
        ? { answer: outcome.result }
        : { value: outcome.result };
    const why = outcome.kind === "limit" ? outcome.message : outcome.reason;
    return { answer: new Unknown(why, undefined) };
  }

  /** Gives what went wrong on the way to the response, if anything did. */
  respond(): string | Unknown | undefined {
    const { failures, remarks } = this.player.take({ kind: "tick", ms: 0 });
    const reason = remarks.find(({ kind }) => kind === "gave-up")?.reason;
    if (reason !== undefined) return new Unknown(reason, undefined);
    return failures[0] && `!${/^\w*/.exec(failures[0].message)?.[0]}`;
  }

  answerOf(work: (machine: Machine) => Value): string | Unknown {
    const result = this.attempt((machine) => machine.text(work(machine)));
    return "answer" in result ? result.answer : oneLine(result.value as string);
  }
}

export function askTables(flow: Flow, { className, source }: WrittenCase): string | Unknown {
  const run = new Run(flow, [[className, source]]);
  const result = run.attempt((machine) => machine.invokeStatic(`judged.${className}`, "run"));
  if ("answer" in result) return result.answer;
  const { value } = result;
  if (!run.machine.isInstance(value, "java.util.function.Supplier"))
    return run.answerOf(() => value);
  return run.respond() ?? run.answerOf((machine) => machine.call(value));
}
