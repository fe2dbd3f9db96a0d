import { someReference, type Type } from "../types/generics";
import type { TypedStatement, TypedStatementOf } from "../types/typed-tree";
import { JavaArray, Unknown, type Value } from "../values/value";
import { landed, skipped, spreadDoubt } from "./blocks";
import { converterTo } from "./conversions";
import type { Action, Completion, Engine, Frame } from "./frame";
import { keepType } from "./late-types";
import { truthOf } from "./operations";

/** What a loop does after a round that jumped: goes on if this is `true`, or else ends as it says (JLS 14.15, 14.16). */
function afterJump(
  frame: Frame,
  round: Completion,
  ownContinue: string,
  rest: () => TypedStatement,
): Completion | true {
  const completion = landed(landed(round, "continue "), ownContinue);
  if (completion === undefined) return true;
  return landed(
    typeof completion === "string" ? completion : spreadDoubt(frame, completion, [rest()]),
    "break ",
  );
}

/** JLS 14.12, 14.13, 14.14.1 */
export function compileLoop(vm: Engine, loop: TypedStatementOf<"loop">): Action {
  const { journal } = vm;
  const { site, testsFirst } = loop;
  const condition = loop.condition && vm.compile(loop.condition);
  const updates = loop.updates.map((each) => vm.compile(each));
  const body = vm.compileBlock(loop.body);
  const ownContinue = `continue ${loop.label}`;
  const rest = (): TypedStatement => loop;
  return (frame) => {
    for (let tests = testsFirst; ; tests = true) {
      journal.step(2);
      const truth = tests && condition ? truthOf(vm, condition(frame)) : true;
      if (truth !== true)
        return truth instanceof Unknown ? skipped(frame, [loop], truth) : undefined;
      const round = body(frame);
      const next = round === undefined || afterJump(frame, round, ownContinue, rest);
      frame.site = site;
      if (next !== true) return next;
      for (const update of updates) update(frame);
    }
  };
}

/** JLS 14.14.2 */
export function compileForEach(vm: Engine, loop: TypedStatementOf<"for-each">): Action {
  const { variable, site } = loop;
  const code = vm.compile(loop.source);
  const body = vm.compileBlock(loop.body);
  const convertTo = converterTo(variable.type?.type);
  const ownContinue = `continue ${loop.label}`;
  const elementType = (source: Value): Type => {
    const element = source instanceof JavaArray ? vm.classOf(source).componentType : undefined;
    return element?.kind === "primitive" ? element.use : someReference(vm);
  };
  return (frame) => {
    const source = code(frame);
    // What is left of the loop when it is passed over. Its source must not be run twice.
    const rest = (): TypedStatement => ({
      ...loop,
      source: { kind: "constant", value: source as never, type: undefined },
    });
    if (!variable.type) keepType(frame.locals, variable, elementType(source));
    try {
      for (const item of vm.iterate(source)) {
        if (typeof item === "string") vm.identities.noteComputed(item);
        frame.locals[variable.slot] = convertTo ? convertTo(item) : item;
        const round = body(frame);
        const next = round === undefined || afterJump(frame, round, ownContinue, rest);
        frame.site = site;
        if (next !== true) return next;
      }
      return undefined;
    } catch (error) {
      return skipped(frame, [rest()], vm.journal.recover(error, "this loop"));
    }
  };
}
