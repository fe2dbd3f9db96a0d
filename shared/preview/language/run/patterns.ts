import { SourceClass } from "../classes/source-class";
import { once } from "../syntax/reader";
import { someReference } from "../types/generics";
import { patternVariables } from "../types/operations";
import type { TypedCase, TypedOf, TypedPattern, TypedSwitch } from "../types/typed-tree";
import { isNumber, toInt } from "../values/numbers";
import { GiveUp, known, nullPointer } from "../values/signals";
import { EnumConstant, Unknown, type Known, type Value } from "../values/value";
import { isOfType } from "./conversions";
import { anyOf } from "./doubts";
import type { Action, Code, Engine, Frame } from "./frame";
import { keepType } from "./late-types";

type Matcher = (frame: Frame, value: Value) => boolean;

export function bindUnknown(frame: Frame, pattern: TypedPattern, value: Unknown): void {
  for (const { slot } of patternVariables(pattern)) frame.locals[slot] = value;
}

/** Sets the pattern's variables if it matches (JLS 14.30.2). It may give up. */
function compilePattern(vm: Engine, pattern: TypedPattern, isComponent = false): Matcher {
  if (pattern.kind === "type") {
    const { of, variable } = pattern;
    return (frame, value) => {
      if (of && !(isComponent && value === null) && !isOfType(vm, known(value), of)) return false;
      frame.locals[variable.slot] = value;
      if (!of) keepType(frame.locals, variable, someReference(vm));
      return true;
    };
  }
  const { of } = pattern;
  const names = of instanceof SourceClass ? of.instanceFields.map(({ name }) => name) : [];
  const components = pattern.components.map((each) => compilePattern(vm, each, true));
  return (frame, value) => {
    if (!isOfType(vm, known(value), of)) return false;
    if (names.length !== components.length)
      throw new GiveUp(`The preview does not know the parts of ${of.simpleName}.`);
    return components.every((matches, index) =>
      matches(frame, vm.invoke(value, names[index] ?? "")),
    );
  };
}

/** JLS 15.20.2 */
export function compileInstanceof(vm: Engine, { operand, pattern }: TypedOf<"instanceof">): Code {
  const code = vm.compile(operand);
  const matches = compilePattern(vm, pattern);
  return (frame) => {
    const value = code(frame);
    try {
      return matches(frame, known(value));
    } catch (error) {
      const cause = vm.journal.recover(error);
      bindUnknown(frame, pattern, anyOf(cause, [value]));
      return cause;
    }
  };
}

/** JLS 14.11.1.2 */
function compileCase(
  vm: Engine,
  { labels, patterns, guard }: TypedCase,
): (frame: Frame, subject: Known) => boolean {
  const values = labels.map(({ value }) => once(() => vm.compile(value())));
  const names = labels.map(({ name }) => name);
  const takesNull = labels.some(({ isNull }) => isNull);
  const matchers = patterns.map((each) => compilePattern(vm, each));
  const test = guard && vm.compile(guard);
  return (frame, subject) => {
    if (subject === null) return takesNull;
    if (subject instanceof EnumConstant) {
      if (names.includes(subject.name)) return true;
    } else
      for (const value of values) {
        const label = known(value()(frame));
        if (
          label === subject ||
          (isNumber(subject) && isNumber(label) && toInt(subject) === toInt(label))
        )
          return true;
      }
    for (const matches of matchers)
      if (matches(frame, subject)) return !test || known(test(frame)) === true;
    return false;
  };
}

/** Runs the statements from the matching case on (JLS 14.11.3). If that cannot be told, it passes over all. */
export function compileSwitch(
  vm: Engine,
  node: TypedSwitch,
  isExpression: boolean,
): (frame: Frame) => ReturnType<Action> | Unknown {
  const { cases } = node;
  const subject = vm.compile(node.subject);
  const tests = cases.map((each) => compileCase(vm, each));
  const bodies = cases.map((_, start) =>
    vm.compileBlock(once(() => cases.slice(start).flatMap(({ body }) => body))),
  );
  const otherwise = bodies[cases.findIndex(({ isDefault }) => isDefault)];
  const find = (frame: Frame, value: Known): Action | undefined => {
    for (let index = 0; index < tests.length; index++)
      if (tests[index]?.(frame, value)) return bodies[index];
    if (value === null) throw nullPointer("The value of a switch is null.");
    return otherwise;
  };
  return (frame) => {
    const value = subject(frame);
    let body: Action | undefined;
    try {
      body = find(frame, known(value));
    } catch (error) {
      const cause = anyOf(vm.journal.recover(error), [value]);
      const rest = {
        kind: "switch",
        cases,
        subject: { kind: "unknown", reason: "", type: undefined },
      } as const;
      if (isExpression) {
        vm.skip(frame, { expressions: [{ ...rest, type: undefined }] }, cause);
        return cause;
      }
      return {
        cause,
        escapes: vm.skip(frame, { statements: [{ ...rest, site: frame.site }] }, cause),
      };
    }
    return body?.(frame);
  };
}
