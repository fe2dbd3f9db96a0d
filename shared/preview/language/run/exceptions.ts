import type { LoadedClass } from "../classes/loaded-class";
import type { TypedStatementOf } from "../types/typed-tree";
import { STEPS } from "../values/limits";
import { GiveUp, known, nullPointer, Thrown } from "../values/signals";
import { JavaThrowable } from "../values/value";
import { landed } from "./blocks";
import { anyOf } from "./doubts";
import type { Action, Code, Completion, Engine, Frame } from "./frame";
import { isLocated } from "./journal";

/** JLS 14.18 */
export function compileThrow(vm: Engine, code: Code): Action {
  return (frame) => {
    const value = known(code(frame));
    if (value === null) throw nullPointer("A null is thrown.");
    if (!(value instanceof JavaThrowable))
      throw new GiveUp("The preview does not know this kind of exception.");
    vm.journal.step(STEPS.signal);
    throw new Thrown(value);
  };
}

/** Runs `work`, then `last`, unless a limit has ended the turn. */
function finishing(
  work: Action,
  last: (frame: Frame, failure: Thrown | undefined) => Completion,
  frame: Frame,
): Completion {
  let completion: Completion;
  try {
    completion = work(frame);
  } catch (error) {
    const jump = error instanceof Thrown ? last(frame, error) : undefined;
    if (jump) return jump;
    throw error;
  }
  return last(frame, undefined) ?? completion;
}

/** JLS 14.20.3 */
function compileResources(vm: Engine, { resources, body, site }: TypedStatementOf<"try">): Action {
  return resources.reduceRight<Action>((inner, resource) => {
    const open = vm.compileStatement({ kind: "local", declarations: [resource], site });
    const close = (frame: Frame, failure: Thrown | undefined): undefined => {
      const value = frame.locals[resource.variable.slot] ?? null;
      try {
        if (value !== null) vm.invoke(value, "close");
      } catch (error) {
        if (!failure || !(error instanceof Thrown)) throw error;
        failure.throwable.suppressed.push(error.throwable);
      }
    };
    return (frame) => open(frame) ?? finishing(inner, close, frame);
  }, vm.compileBlock(body));
}

function isCaught(type: LoadedClass, { name }: LoadedClass): boolean {
  return (
    type.isSubtypeOf(name) ||
    (type.isPartlyUnknown &&
      name === "java.lang.RuntimeException" &&
      type.isSubtypeOf("java.lang.Exception"))
  );
}

/** JLS 14.20.1 */
function compileCatching(vm: Engine, node: TypedStatementOf<"try">): Action {
  const { journal } = vm;
  const body = compileResources(vm, node);
  if (node.catches.length === 0) return body;
  const handlers = node.catches.map((each) => ({ ...each, run: vm.compileBlock(each.body) }));
  /** The code that was not run might have thrown. */
  const mayHaveCaught = (frame: Frame, completion: Completion): Completion => {
    const cause = journal.lastCause;
    const { result } = frame;
    for (const { variable } of handlers) frame.locals[variable.slot] = anyOf(cause, []);
    const escapes = vm.skip(frame, { statements: handlers.flatMap((each) => each.body()) }, cause);
    frame.result =
      completion === "return" && escapes.has("return")
        ? anyOf(cause, [result, frame.result])
        : result;
    return frame.catching > 0 ? completion : landed(completion, "throw");
  };
  return (frame) => {
    const { catching } = frame;
    const { setbacks } = journal;
    let completion: Completion;
    try {
      frame.catching++;
      completion = body(frame);
    } catch (error) {
      frame.catching = catching;
      if (!(error instanceof Thrown)) throw error;
      const { throwable } = error;
      if (!isLocated(throwable)) journal.locate(throwable);
      const thrown = vm.classOf(throwable);
      const handler = handlers.find(({ types }) => types.some((type) => isCaught(thrown, type)));
      if (!handler) throw error;
      frame.locals[handler.variable.slot] = throwable;
      return handler.run(frame);
    }
    frame.catching = catching;
    return journal.setbacks === setbacks ? completion : mayHaveCaught(frame, completion);
  };
}

/** JLS 14.20.2 */
export function compileTry(vm: Engine, node: TypedStatementOf<"try">): Action {
  const work = compileCatching(vm, node);
  if (!node.last) return work;
  const block = vm.compileBlock(node.last);
  const last: Action = (frame) => {
    const { result } = frame;
    const completion = block(frame);
    if (!completion) frame.result = result;
    return completion;
  };
  return (frame) => finishing(work, last, frame);
}
