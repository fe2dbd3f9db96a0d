import type { Expression, Pattern, Statement, SwitchCase } from "../syntax/ast";
import { isNumber } from "../values/numbers";
import { GiveUp, known } from "../values/signals";
import { EnumConstant, Unknown, type Known, type Value } from "../values/value";
import { isOfType, nullPointer } from "./conversions";
import { anyOf } from "./doubts";
import { SOME_REFERENCE, type Frame } from "./frame";
import { binaryOperation } from "./operators";

/** Declares the pattern's variables as unknown. */
export function bindUnknown(frame: Frame, pattern: Pattern, value: Unknown): void {
  if (pattern.kind === "type") frame.declare(pattern.name, value, undefined);
  else for (const component of pattern.components) bindUnknown(frame, component, value);
}

/** Declares the pattern's variables if it matches. It may give up. */
export function matches(
  frame: Frame,
  pattern: Pattern,
  value: Value,
  isComponent = false,
): boolean {
  const { vm, owner } = frame;
  const type = pattern.type && vm.resolve(pattern.type, owner).type;
  const isTotal = pattern.kind === "type" && (!type || (isComponent && value === null));
  if (type && !isTotal && !isOfType(vm, known(value), type)) return false;
  if (pattern.kind === "type") {
    frame.declare(pattern.name, value, type ?? SOME_REFERENCE);
    return true;
  }
  const fields = type?.declaredFields.filter(({ modifiers }) => !modifiers.has("static")) ?? [];
  if (fields.length !== pattern.components.length)
    throw new GiveUp(`The preview does not know the parts of ${type?.simpleName}.`);
  return pattern.components.every((component, index) =>
    matches(frame, component, vm.invoke(value, fields[index]?.name ?? ""), true),
  );
}

function isLabel(frame: Frame, label: Expression, subject: Known): boolean {
  if (subject instanceof EnumConstant && (label.kind === "name" || label.kind === "field"))
    return label.name === subject.name;
  if (subject === null) return label.kind === "literal" && label.value === null;
  const constant = known(frame.vm.evaluate(frame, label));
  return isNumber(subject) && isNumber(constant)
    ? binaryOperation("==", subject, constant) === true
    : subject === constant;
}

/** The statements that a switch runs, from the matching case on; unknown if that cannot be told. */
export function chosenStatements(
  frame: Frame,
  cases: readonly SwitchCase[],
  subject: Value,
): Statement[] | Unknown {
  const { vm } = frame;
  const found = vm.attempt(() => {
    const value = known(subject);
    const index = cases.findIndex(
      ({ constants, patterns, guard }) =>
        constants.some((label) => isLabel(frame, label, value)) ||
        (patterns.some((pattern) => matches(frame, pattern, value)) &&
          (!guard || known(vm.evaluate(frame, guard)) === true)),
    );
    if (index < 0 && value === null) throw nullPointer("The value of a switch is null.");
    return index < 0 ? cases.findIndex(({ isDefault }) => isDefault) : index;
  });
  if (found instanceof Unknown) return anyOf(found, [subject]);
  return found < 0 ? [] : cases.slice(found).flatMap(({ body }) => body);
}
