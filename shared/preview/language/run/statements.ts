import type { Declarator, Statement, StatementOf } from "../syntax/ast";
import { primitiveOf } from "../values/numbers";
import { GiveUp, known, Thrown } from "../values/signals";
import { JavaArray, JavaThrowable, Unknown, type Value } from "../values/value";
import { doubtful, landed, runStatements } from "./blocks";
import { evaluateAll, returned } from "./bodies";
import { convert, isOfType, nullPointer } from "./conversions";
import { anyOf } from "./doubts";
import { evaluate, truthOf } from "./expressions";
import { SOME_REFERENCE, type Completion, type Frame, type Local } from "./frame";
import { localClassKey } from "./names";
import { chosenStatements } from "./patterns";
import { isConstant } from "./static-types";

const RETURN = { kind: "return" } as const;
const YIELD = { kind: "yield" } as const;

function skipped(frame: Frame, statements: readonly Statement[], cause: Unknown): Completion {
  return doubtful(cause, frame.vm.skip(frame, statements, cause));
}

function declare(frame: Frame, { name, type, value }: Declarator): Local {
  const declared = type && frame.vm.resolve(type, frame.owner).type;
  const initial = value && evaluate(frame, value, declared);
  if (initial === undefined) return frame.declare(name, null, declared);
  if (declared) return frame.declare(name, convert(initial, declared), declared);
  const primitive = frame.type ? undefined : primitiveOf(initial);
  return frame.declare(name, initial, primitive ? frame.vm.classNamed(primitive) : frame.type);
}

function runIf(frame: Frame, { condition, yes, no }: StatementOf<"if">): Completion {
  const { locals } = frame;
  const truth = truthOf(frame, condition);
  if (truth instanceof Unknown) return skipped(frame, no ? [yes, no] : [yes], truth);
  const branch = truth ? yes : no;
  const completion = branch && execute(frame, branch);
  // After `if (!(x instanceof T t)) return;` the pattern's variable is still in scope.
  if (truth) frame.locals = locals;
  return completion;
}

/** What a loop does after one round: goes on if this is `true`, and otherwise ends as it says. */
function afterRound(
  frame: Frame,
  loop: StatementOf<"loop" | "for-each">,
  rest: Statement,
  round: Completion,
): Completion | true {
  const completion = round && landed(round, "continue ", `continue ${loop.label}`);
  if (!completion) return true;
  if (completion.kind === "doubt")
    for (const escape of frame.vm.skip(frame, [rest], completion.cause))
      completion.escapes.add(escape);
  return landed(completion, "break ");
}

function runLoop(frame: Frame, loop: StatementOf<"loop">): Completion {
  const { condition, updates, body, site } = loop;
  const { locals } = frame;
  for (let tests = loop.testsFirst; ; tests = true) {
    frame.vm.journal.step(1);
    const truth = tests && condition ? truthOf(frame, condition) : true;
    if (truth instanceof Unknown) return skipped(frame, [loop], truth);
    if (!truth) return undefined;
    const next = afterRound(frame, loop, loop, execute(frame, body));
    [frame.locals, frame.site] = [locals, site];
    if (next !== true) return next;
    for (const update of updates) evaluate(frame, update);
  }
}

function runForEach(frame: Frame, loop: StatementOf<"for-each">): Completion {
  const { vm, locals } = frame;
  const source = evaluate(frame, loop.source);
  const declared = loop.variable.type && vm.resolve(loop.variable.type, frame.owner).type;
  const element = source instanceof JavaArray ? vm.classOf(source).componentType : undefined;
  const hint = declared ?? (element?.kind === "primitive" ? element : SOME_REFERENCE);
  // What is left of the loop when it is passed over. Its source must not be run twice.
  const rest = (): Statement => {
    frame.declare("for source", source, undefined);
    return { ...loop, source: { kind: "name", name: "for source" } };
  };
  try {
    for (const item of vm.iterate(source)) {
      frame.declare(loop.variable.name, declared ? convert(item, declared) : item, hint);
      const round = execute(frame, loop.body);
      const next = afterRound(frame, loop, round?.kind === "doubt" ? rest() : loop, round);
      [frame.locals, frame.site] = [locals, loop.site];
      if (next !== true) return next;
    }
    return undefined;
  } catch (error) {
    const cause = vm.journal.recover(error, "this loop");
    return skipped(frame, [rest()], cause);
  }
}

/** Runs `work`, then `last`, unless a limit has ended the turn. */
function finishing(
  work: () => Completion,
  last: (failure: Thrown | undefined) => Completion,
): Completion {
  let completion: Completion;
  try {
    completion = work();
  } catch (error) {
    const jump = error instanceof Thrown ? last(error) : undefined;
    if (jump) return jump;
    throw error;
  }
  return last(undefined) ?? completion;
}

function withResources(
  frame: Frame,
  [first, ...rest]: readonly Declarator[],
  body: Statement,
): Completion {
  if (!first) return execute(frame, body);
  const resource = declare(frame, first).value;
  return finishing(
    () => withResources(frame, rest, body),
    (failure) => {
      try {
        if (resource !== null) frame.vm.invoke(resource, "close");
      } catch (error) {
        if (!failure || !(error instanceof Thrown)) throw error;
        failure.throwable.suppressed.push(error.throwable);
      }
      return undefined;
    },
  );
}

function runCatching(frame: Frame, { resources, body, catches }: StatementOf<"try">): Completion {
  const { vm, locals, catching } = frame;
  const { setbacks } = vm.journal;
  let completion: Completion;
  try {
    if (catches.length > 0) frame.catching++;
    completion = withResources(frame, resources, body);
  } catch (error) {
    [frame.locals, frame.catching] = [locals, catching];
    if (!(error instanceof Thrown)) throw error;
    const { throwable } = error;
    if (throwable.trace.length === 0) throwable.trace = vm.trace();
    const handler = catches.find(({ types }) =>
      types.some((type) => isCaught(frame, throwable, vm.resolve(type, frame.owner).type.name)),
    );
    if (!handler) throw error;
    frame.declare(handler.name, throwable, SOME_REFERENCE);
    return runStatements(frame, [handler.body]);
  } finally {
    [frame.locals, frame.catching] = [locals, catching];
  }
  if (vm.journal.setbacks === setbacks || catches.length === 0) return completion;
  // The code that was not run might have thrown.
  const cause = vm.journal.lastCause;
  const { result } = frame;
  const escapes = vm.skip(
    frame,
    catches.map((each) => each.body),
    cause,
  );
  frame.result =
    completion?.kind === "return" && escapes.has("return")
      ? anyOf(cause, [result, frame.result])
      : result;
  return catching > 0 ? completion : landed(completion, "throw");
}

function isCaught({ vm }: Frame, throwable: JavaThrowable, name: string): boolean {
  const type = vm.classOf(throwable);
  return (
    type.isSubtypeOf(name) ||
    (type.isPartlyUnknown &&
      name === "java.lang.RuntimeException" &&
      isOfType(vm, throwable, vm.classNamed("java.lang.Exception")))
  );
}

function runTry(frame: Frame, statement: StatementOf<"try">): Completion {
  const { last } = statement;
  if (!last) return runCatching(frame, statement);
  return finishing(
    () => runCatching(frame, statement),
    () => {
      const { result } = frame;
      const completion = execute(frame, last);
      if (!completion) frame.result = result;
      return completion;
    },
  );
}

function runSwitch(frame: Frame, statement: StatementOf<"switch">): Completion {
  const { locals } = frame;
  const statements = chosenStatements(frame, statement.cases, evaluate(frame, statement.subject));
  if (statements instanceof Unknown)
    return skipped(frame, [{ ...statement, subject: { kind: "unreadable" } }], statements);
  // A case may use a variable that an earlier one declares.
  for (const each of statement.cases.flatMap(({ body }) => body))
    if (each.kind === "local")
      for (const declarator of each.declarators)
        declare(frame, { ...declarator, value: undefined });
  const completion = landed(runStatements(frame, statements), "break ");
  frame.locals = locals;
  return completion;
}

function thrown(value: Value): Thrown {
  if (known(value) === null) return nullPointer("A null is thrown.");
  if (value instanceof JavaThrowable) return new Thrown(value);
  throw new GiveUp("The preview does not know this kind of exception.");
}

function run(frame: Frame, statement: Statement): Completion {
  switch (statement.kind) {
    case "expression":
      evaluate(frame, statement.value);
      return undefined;
    case "block":
      return runStatements(frame, statement.statements);
    case "local":
      for (const each of statement.declarators)
        declare(frame, each).isConstant =
          statement.isFinal && each.value !== undefined && isConstant(frame, each.value);
      return undefined;
    case "return":
      frame.result = statement.value
        ? returned(frame, evaluate(frame, statement.value, frame.returns?.type))
        : null;
      return RETURN;
    case "yield":
      frame.result = evaluate(frame, statement.value);
      return YIELD;
    case "break":
    case "continue":
      return statement;
    case "throw": {
      const signal = thrown(evaluate(frame, statement.value));
      frame.vm.step(150);
      throw signal;
    }
    case "if":
      return runIf(frame, statement);
    case "loop":
      return runLoop(frame, statement);
    case "for-each":
      return runForEach(frame, statement);
    case "labelled":
      return landed(execute(frame, statement.body), `break ${statement.label}`);
    case "switch":
      return runSwitch(frame, statement);
    case "try":
      return runTry(frame, statement);
    case "construct":
      frame.construct?.(statement.target, evaluateAll(frame, statement.args));
      return undefined;
    case "class": {
      const type = frame.vm.declare(statement.declaration, frame.owner);
      frame.owner.extraTypes.set(type.simpleName, type);
      frame.declare(localClassKey(type), null, undefined);
      return undefined;
    }
  }
}

/** Runs a statement. Where it gives up halfway, the statement counts as passed over. */
export function execute(frame: Frame, statement: Statement): Completion {
  frame.site = statement.site;
  frame.vm.journal.step(1);
  try {
    return run(frame, statement);
  } catch (error) {
    const cause = frame.vm.journal.recover(error);
    const completion = skipped(frame, [statement], cause);
    return statement.kind === "throw" ? doubtful(cause, new Set(["return"])) : completion;
  }
}
