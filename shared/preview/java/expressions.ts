import { numberLiteralValue, stringLiteralValue } from "../../java/literals";

import { Sequence } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import { assign, slotOf, update } from "./assignment";
import { evaluateCall, methodReference } from "./calls";
import { ClassModel } from "./class-model";
import { typeName, type Code } from "./code";
import { instantiate } from "./instances";
import { lambdaOf } from "./invoke";
import { readMember, readName, typeNamed } from "./names";
import { binary, convert, defaultValue, integer, unary } from "./operators";
import { isInstance } from "./overloads";
import type { Run } from "./run";
import type { Scope } from "./scope";
import { forgetEffects } from "./skipping";
import { runSwitch } from "./switches";
import { Char, orUnknown, Real, TypeName, UNKNOWN, type Value } from "./values";

export function evaluateExpression(run: Run, code: Code, scope: Scope): Value {
  const inner = (name: string): Value => run.evaluate(code.field(name), scope);
  switch (code.type) {
    case "identifier":
      return readName(run, code.text, scope);
    case "method_invocation":
      return evaluateCall(run, code, scope);
    case "string_literal":
      run.spend(code.text.length >> 8);
      return stringLiteralValue(code.text);
    case "character_literal":
      return new Char(stringLiteralValue(code.text));
    case "true":
    case "false":
      return code.type === "true";
    case "null_literal":
      return null;
    case "decimal_floating_point_literal":
      return new Real(Number.parseFloat(code.text.replaceAll("_", "")));
    case "this":
    case "super":
      return scope.self ?? UNKNOWN;
    case "field_access":
      return readMember(run, code, scope);
    case "object_creation_expression":
      return create(run, code, scope);
    case "binary_expression":
      return operate(run, code, scope);
    case "unary_expression":
      return unary(code.field("operator")?.text ?? "", inner("operand"));
    case "parenthesized_expression":
      return run.evaluate(code.parts[0], scope);
    case "cast_expression":
      return convert(inner("value"), typeName(code.field("type")));
    case "ternary_expression": {
      const condition = inner("condition");
      if (typeof condition === "boolean") return inner(condition ? "consequence" : "alternative");
      forgetEffects(run, code, scope);
      return UNKNOWN;
    }
    case "assignment_expression":
      return assign(run, code, scope);
    case "update_expression":
      return update(run, code, scope);
    case "lambda_expression":
      return lambdaOf(run, code, scope);
    case "method_reference":
      return methodReference(run, code, scope);
    case "class_literal": {
      const { path, model } = typeNamed((code.parts[0] ?? code).dottedName, scope);
      return new TypeName(path, model, true);
    }
    case "instanceof_expression": {
      const value = inner("left");
      if (code.name !== "") scope.declare(code.name, "var", value);
      return code.field("right")
        ? orUnknown(isInstance(value, typeName(code.field("right"))))
        : UNKNOWN;
    }
    case "switch_expression": {
      const exit = runSwitch(run, code, scope);
      return exit?.kind === "yield" ? exit.value : UNKNOWN;
    }
    case "array_access":
      return orUnknown(slotOf(run, code, scope)?.read());
    case "array_initializer":
      return new Sequence(
        "Array",
        code.parts.map((part) => run.evaluate(part, scope)),
      );
    case "array_creation_expression":
      return code.field("value") ? inner("value") : emptyArray(run, code, scope);
    default:
      return code.type.endsWith("integer_literal")
        ? integer(numberLiteralValue(code.text))
        : UNKNOWN;
  }
}

/** Walks down the left side in a loop, as a long concatenation nests deeply there. */
function operate(run: Run, code: Code, scope: Scope): Value {
  const chain: Code[] = [];
  let first: Code | null = code;
  for (; first?.type === "binary_expression"; first = first.field("left")) chain.push(first);
  let value = run.evaluate(first, scope);
  for (const link of chain.toReversed()) {
    const operator = link.field("operator")?.text ?? "";
    if ((operator === "&&" && value === false) || (operator === "||" && value === true)) continue;
    value = binary(run, operator, value, run.evaluate(link.field("right"), scope));
  }
  return value;
}

function emptyArray(run: Run, code: Code, scope: Scope): Value {
  const [first, second] = code.partsOfType("dimensions_expr");
  const length = run.evaluate(first?.parts[0], scope);
  if (second || typeof length !== "number" || length < 0 || length > PREVIEW_LIMITS.items)
    return UNKNOWN;
  run.spend(length);
  const blank = defaultValue(typeName(code.field("type")));
  return new Sequence(
    "Array",
    Array.from({ length }, () => blank),
  );
}

const anonymousClasses = new WeakMap<Code, ClassModel>();

function create(run: Run, code: Code, scope: Scope): Value {
  const written = (code.field("type") ?? code).dottedName;
  const args = code.arguments.map((argument) => run.evaluate(argument, scope));
  if (run.frame) run.frame.site = code;
  const body = code.parts.at(-1);
  if (body?.type !== "class_body") return run.construct(typeNamed(written, scope), args, scope);
  const { index, source } = scope.model;
  const model =
    anonymousClasses.get(code) ?? new ClassModel(index, source, () => body.parts, written);
  anonymousClasses.set(code, model);
  return instantiate(run, model, args, scope);
}
