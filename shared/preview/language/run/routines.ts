import type { SourceMethod } from "../classes/source-members";
import type { Routine } from "../types/typed-tree";
import { STEPS } from "../values/limits";
import { GiveUp, javaError } from "../values/signals";
import type { Value } from "../values/value";
import { anyOf } from "./doubts";
import { Frame, type Action, type Enclosure, type Engine } from "./frame";

/** The body of a method, a constructor or a lambda, compiled (JLS 15.12.4.5). */
export class Runnable {
  private readonly action: Action;

  constructor(
    private readonly vm: Engine,
    readonly routine: Routine,
  ) {
    this.action = vm.compileBlock(routine.code);
  }

  /** Room for its variables. The caller fills in the parameters. */
  newLocals(): Value[] {
    return Array<Value>(this.routine.body.size);
  }

  run(self: Value, locals: Value[], outer?: Enclosure): Value {
    const { vm } = this;
    const { journal } = vm;
    const { body } = this.routine;
    const frame = new Frame(vm, body, self, locals, outer);
    const entersLibrary = body.owner.isFromLibrary && !journal.running?.body.owner.isFromLibrary;
    return entersLibrary ? this.runRationed(frame) : this.runIn(frame);
  }

  private runIn(frame: Frame): Value {
    const { journal } = this.vm;
    journal.step(STEPS.call);
    journal.enter(frame);
    try {
      const completion = this.action(frame);
      if (typeof completion === "object")
        return anyOf(completion.cause, [completion.cause, frame.result]);
      return completion === undefined ? null : frame.result;
    } finally {
      journal.leave(frame);
    }
  }

  private runRationed(frame: Frame): Value {
    const { vm } = this;
    const given = [frame.self, ...frame.locals.slice(0, this.routine.parameters.length)];
    try {
      return vm.journal.rationed(frame.body, () => this.runIn(frame));
    } catch (error) {
      // It was stopped halfway through changing what it was given.
      if (error instanceof GiveUp) vm.passOver(given, vm.journal.giveUp(error.why));
      throw error;
    }
  }
}

function runnables(): Map<SourceMethod, Runnable> {
  return new Map();
}

export function runnableOf(vm: Engine, method: SourceMethod): Runnable {
  const all = vm.state(runnables);
  let runnable = all.get(method);
  if (!runnable) all.set(method, (runnable = new Runnable(vm, vm.typer.method(method))));
  return runnable;
}

/** What Lombok's `@NonNull` adds to the start of a method, if anything. */
export function nullCheckOf({
  owner,
  declaration,
}: SourceMethod): ((args: readonly Value[]) => void) | undefined {
  const { parameters } = declaration;
  const marked = parameters.map(({ annotations }) =>
    annotations.some(({ name }) => name === "NonNull"),
  );
  if (!marked.includes(true) || !owner.nesting.file.text.includes("lombok")) return undefined;
  return (args) => {
    const absent = parameters.find((_, index) => marked[index] && args[index] === null);
    if (absent)
      throw javaError("NullPointerException", `${absent.name} is marked non-null but is null`);
  };
}
