import type { Statement } from "../syntax/ast";
import type { Unknown } from "../values/value";
import type { Completion, Frame } from "./frame";

export function doubtful(cause: Unknown, escapes: Set<string>): Completion {
  return escapes.size > 0 ? { kind: "doubt", cause, escapes } : undefined;
}

/** Once passed-over code may have jumped, the statements after it may not run either. */
export function runStatements(frame: Frame, statements: readonly Statement[]): Completion {
  const { vm, locals } = frame;
  let completion: Completion;
  for (let index = 0; index < statements.length && !completion; index++) {
    completion = vm.execute(frame, statements[index] as Statement);
    if (completion?.kind === "doubt")
      for (const escape of vm.skip(frame, statements.slice(index + 1), completion.cause))
        completion.escapes.add(escape);
  }
  frame.locals = locals;
  return completion;
}

/** The completion once these jumps have reached their target. */
export function landed(completion: Completion, ...jumps: string[]): Completion {
  if (completion?.kind === "doubt") {
    for (const jump of jumps) completion.escapes.delete(jump);
    return doubtful(completion.cause, completion.escapes);
  }
  const jump =
    completion &&
    ("label" in completion ? `${completion.kind} ${completion.label}` : completion.kind);
  return jump !== undefined && jumps.includes(jump) ? undefined : completion;
}
