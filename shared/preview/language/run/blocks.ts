import type { Block, TypedStatement } from "../types/typed-tree";
import type { Site } from "../values/machine";
import type { Unknown } from "../values/value";
import type { Action, Completion, Doubt, Engine, Frame } from "./frame";

export function doubtful(cause: Unknown, escapes: Set<string>): Doubt | undefined {
  return escapes.size > 0 ? { cause, escapes } : undefined;
}

export function skipped(
  frame: Frame,
  statements: readonly TypedStatement[],
  cause: Unknown,
): Doubt | undefined {
  return doubtful(cause, frame.vm.skip(frame, { statements }, cause));
}

/** Once passed-over code may have jumped, the statements after it may not run either. */
export function spreadDoubt(frame: Frame, doubt: Doubt, rest: readonly TypedStatement[]): Doubt {
  for (const escape of frame.vm.skip(frame, { statements: rest }, doubt.cause))
    doubt.escapes.add(escape);
  return doubt;
}

/** The completion once this jump has reached its target. */
export function landed(completion: Completion, jump: string): Completion {
  if (typeof completion !== "object") return completion === jump ? undefined : completion;
  completion.escapes.delete(jump);
  return doubtful(completion.cause, completion.escapes);
}

/** A statement that gives up halfway counts as passed over. */
function recovered(frame: Frame, statement: TypedStatement, error: unknown): Completion {
  const cause = frame.vm.journal.recover(error);
  const completion = skipped(frame, [statement], cause);
  return statement.kind === "throw" ? doubtful(cause, new Set(["return"])) : completion;
}

/** JLS 14.2. It is typed and compiled when it first runs. */
export function compileBlock(vm: Engine, block: Block): Action {
  const { journal } = vm;
  let actions: Action[] | undefined;
  let sites: Site[] = [];
  const compiled = (): Action[] => {
    sites = block().map(({ site }) => site);
    return block().map((statement) => vm.compileStatement(statement));
  };
  return (frame) => {
    const all = (actions ??= compiled());
    journal.step(all.length);
    for (let index = 0; index < all.length; index++) {
      let completion: Completion;
      frame.site = sites[index] as Site;
      try {
        completion = (all[index] as Action)(frame);
      } catch (error) {
        completion = recovered(frame, block()[index] as TypedStatement, error);
      }
      if (completion === undefined) continue;
      return typeof completion === "string"
        ? completion
        : spreadDoubt(frame, completion, block().slice(index + 1));
    }
    return undefined;
  };
}
